import { type Frame, focusOf, isOperationOver, looksOf, slotOf } from "../frame.ts";
import { chainStart, MOST_CHAIN_BOXES } from "../layers.ts";
import type { Grid, Point } from "../picture/grid.ts";
import type { Step } from "../trace.ts";

const MOST_ARCS = 48;

interface Hop {
  from: number;
  to: number;
  look: string;
}

interface Probed {
  at: Point;
  probe: number | undefined;
}

/** An arrow between rows joins the edges that face each other, passing right of the slot's number. */
function acrossRows(grid: Grid, source: Point, target: Point): [Point, Point, Point, Point] {
  const down = Math.sign(target.y - source.y);
  const rim = grid.boxHeight / 2 + 3;
  const underside = grid.boxWidth * 0.4;
  const start = { x: source.x + (down > 0 ? underside : 0), y: source.y + down * rim };
  const tip = { x: target.x + (down > 0 ? 0 : underside), y: target.y - down * rim };
  const reach = down * Math.min(64, Math.abs(tip.y - start.y) * 0.7);
  return [start, { x: start.x, y: start.y + reach }, { x: tip.x, y: tip.y - reach }, tip];
}

/** The Bézier curve of an arrow over the slots, from one to another. */
export function arcPoints(grid: Grid, from: number, to: number): [Point, Point, Point, Point] {
  const [source, target] = [grid.centre(from), grid.centre(to)];
  if (source.y !== target.y) return acrossRows(grid, source, target);
  const direction = target.x < source.x ? -1 : 1;
  const inset = Math.min(grid.boxWidth * 0.16, 10) * (from === to ? -1 : direction);
  const rim = grid.boxHeight / 2 + 4;
  const start = { x: source.x + inset, y: source.y - rim };
  const tip = { x: target.x - inset, y: target.y - rim };
  // Longer arcs rise higher, so that they pass over shorter ones.
  const span = Math.abs(tip.x - start.x);
  const rise = grid.arcRoom * (from === to ? 1 : 1.2 - 0.55 / (1 + span / (3 * grid.pitch)));
  const reach = from === to ? -8 : Math.min(span * 0.25, grid.pitch * 0.6) * direction;
  const leave = { x: start.x + reach, y: start.y - rise };
  const arrive = { x: tip.x - reach, y: tip.y - rise };
  return [start, leave, arrive, tip];
}

export function verdictOf(frame: Frame): string {
  if (!isOperationOver(frame)) return "";
  return ["missing", "failed"].includes(frame.operation?.outcome ?? "") ? "bad" : "good";
}

/** Brent's test, which looks at the next slot of the resident and not of the new key. */
export function asksResident({ fact }: Step): boolean {
  return fact === "can-move" || fact === "cannot-move";
}

export function hopsOf(frame: Frame, grid: Grid): Hop[] {
  if (frame.result.trace.layout === "chains") return [];
  const looks = looksOf(frame);
  const look = verdictOf(frame) === "bad" && frame.operation?.outcome === "failed" ? "bad" : "";
  const arcs = new Map<string, Hop>();
  const join = (from: number | undefined, to: number | undefined, style: string): void => {
    if (grid.shows(from) && grid.shows(to)) arcs.set(`${from} ${to}`, { from, to, look: style });
  };
  for (let index = Math.max(1, looks.length - MOST_ARCS); index < looks.length; index++) {
    const [from, to] = [looks[index - 1], looks[index]];
    if (to && (to.probe !== undefined || (to.key === from?.key && !asksResident(to))))
      join(from?.slot, to.slot, look);
  }
  if (frame.step && asksResident(frame.step))
    join(slotOf(frame, frame.step.other), frame.step.slot, "tentative");
  return [...arcs.values()];
}

function probedBox(frame: Frame, grid: Grid, { slot, other }: Step): Point | undefined {
  if (!grid.shows(slot)) return undefined;
  if (frame.result.trace.layout !== "chains") return grid.centre(slot);
  const place = (frame.cells[slot]?.keys.indexOf(other ?? "") ?? -1) - chainStart(frame, slot);
  return place >= 0 && place < MOST_CHAIN_BOXES ? grid.box(slot, place) : undefined;
}

/** The boxes probed, and where the operation is now. */
export function probedBoxes(frame: Frame, grid: Grid): { marks: Probed[]; current: Point | undefined } {
  const { step } = frame;
  const boxes = new Map<string, Probed>();
  for (const probe of looksOf(frame)) {
    const at = probedBox(frame, grid, probe);
    const id = `${at?.x} ${at?.y}`;
    if (at && (!boxes.has(id) || (probe === step && probe.probe !== undefined)))
      boxes.set(id, { at, probe: probe.probe });
  }
  const focus = focusOf(frame);
  const onSlot = grid.shows(focus) && step?.slot !== undefined ? grid.centre(focus) : undefined;
  const current = step?.probe === undefined || step.fact === "null" ? onSlot : probedBox(frame, grid, step);
  return { marks: [...boxes.values()], current };
}
