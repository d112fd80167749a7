import { type Frame, focusOf, isOperationOver, slotOf } from "../frame.ts";
import type { Layer } from "../layers.ts";
import { chainStart, MOST_CHAIN_BOXES } from "../layers.ts";
import type { Grid, Point } from "../picture/grid.ts";
import { asksResident } from "./arcs.ts";

/** A key on screen. One that keeps its id from step to step travels to its new place. */
export interface Token {
  id: string;
  key: string;
  at: Point;
  grid: Grid;
  look: "stored" | "settled" | "flying" | "removed" | "rejected";
}

/** Where a key waits, beside the working, until it has a slot to go to. */
function dock(grid: Grid): Point {
  return { x: (grid.boxWidth * grid.hoverScale) / 2 + 2, y: -grid.boxHeight / 2 };
}

export function storedTokens({ frame, grid }: Layer): Token[] {
  const settled = frame.step?.writes ? frame.step.key : undefined;
  return grid.slots().flatMap((slot) => {
    const start = chainStart(frame, slot);
    const keys = frame.cells[slot]?.keys.slice(start, start + MOST_CHAIN_BOXES) ?? [];
    return keys.map(
      (key, place): Token => ({
        id: `=${key}`,
        key,
        at: grid.box(slot, place),
        grid,
        look: key === settled ? "settled" : "stored",
      }),
    );
  });
}

function hoverSlot(frame: Frame): number | undefined {
  const { step, next } = frame;
  if (step && asksResident(step)) return slotOf(frame, step.other);
  return step?.fact === "step-aside" ? next?.slot : focusOf(frame);
}

function airborneAt(frame: Frame, grid: Grid): Point {
  const slot = hoverSlot(frame);
  if (frame.step?.fact === "hash" || !grid.shows(slot)) return dock(grid);
  const place = frame.step?.index;
  const fitsBeside = frame.result.trace.layout === "chains" && grid.pitch >= grid.boxWidth * 2 + 8;
  if (!fitsBeside || place === undefined || frame.cells[slot]?.keys.length === 0) return grid.above(slot);
  const lastPlace = (frame.cells[slot]?.keys.length ?? 0) - 1;
  const { x, y } = grid.box(slot, Math.min(place, lastPlace) - chainStart(frame, slot));
  return { x: x + (slot === grid.first ? 1 : -1) * (grid.pitch / 2), y };
}

export function airborneToken({ frame, grid }: Layer): Token | undefined {
  const { step, operation } = frame;
  const key = step?.fact === "rob" ? step.other : step?.key;
  if (!step || key === undefined || !operation || step.fact === "merge") return undefined;
  if (step.writes?.some(({ keys, slot }) => slot === step.slot && keys.includes(key))) return undefined;
  const at = airborneAt(frame, grid);
  const isOwn = key === operation.key;
  if (step.writes && isOwn && operation.op === "delete")
    return { id: `=${key}`, key, at, grid, look: "removed" };
  // Only a key that is on its way in is the key itself; otherwise it is a question about one.
  const entering = operation.outcome === "inserted" || !isOwn;
  const turnedAway = isOperationOver(frame) && ["missing", "failed"].includes(operation.outcome);
  return {
    id: entering ? `=${key}` : `?${step.op}`,
    key,
    at,
    grid,
    look: turnedAway ? "rejected" : "flying",
  };
}

export function valuesAt({ result, step }: Frame): Map<string, string> {
  const values = new Map(Object.entries(result.trace.startValues));
  for (const { key, value, outcome } of result.ops.slice(0, (step?.op ?? -1) + 1)) {
    if (outcome !== "inserted") continue;
    if (value === null) values.delete(key);
    else values.set(key, value);
  }
  return values;
}
