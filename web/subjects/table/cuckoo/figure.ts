import type { Translator } from "../../../i18n/translator.ts";
import { flow } from "../../../scene/layout.ts";
import { badge, keyBox, label, sizeFor, titled, WIDTH } from "../../../scene/parts.ts";
import { box, line, type Shape, text } from "../../../scene/shapes.ts";
import { emsOf } from "../../../scene/text-fit.ts";
import { LARGEST_BOX, ring, slotShape, tokenShapes, windowNote } from "../figure-parts.ts";
import type { Frame } from "../frame.ts";
import { extentOf } from "../picture/extent.ts";
import type { Point } from "../picture/grid.ts";
import { verdictOf } from "../slots/arcs.ts";
import type { Content } from "../trace.ts";
import { curveOf, excerptOf } from "./excerpt.ts";
import { cycleEdges, edgesOf, TABLE_NAMES } from "./graph.ts";
import { Pair } from "./pair.ts";
import { currentSteps, type Hand, handOf, slotsMet, swapNumbers, swapsSoFar } from "./walk.ts";

const RADIUS = 11;

function swapBadge(frame: Frame, at: Point, member: "key" | "slot", value: string | number): Shape[] {
  const numbers = swapsSoFar(frame).flatMap((swap, index) => (swap[member] === value ? index + 1 : []));
  return numbers.length > 0 ? badge(at, swapNumbers(numbers)) : [];
}

function pairShapes(t: Translator, frame: Frame, cells: Content[], wanted: number[], hand?: Hand): Shape[] {
  const { keyEms } = extentOf(frame.result);
  const wishes = { cells, keyEms, wanted, width: WIDTH, corner: { x: 0, y: 0 }, largestBox: LARGEST_BOX };
  const pair = new Pair({ ...wishes, hasLane: hand !== undefined });
  const { size, grids } = pair;
  const [grid] = grids;
  const inner = (slot: number): Point => {
    const { x, y } = pair.centre(slot);
    return { x, y: y + (grid.boxHeight / 2) * (slot < size ? 1 : -1) };
  };
  const slots = pair.slots().flatMap((slot) => {
    const at = pair.centre(slot);
    const table = slot < size ? 0 : 1;
    const name = text({ x: at.x - grid.boxWidth / 2 - 16, y: at.y }, TABLE_NAMES[table] ?? "", 15);
    const index = label({ x: at.x, y: at.y + (grid.boxHeight / 2 + 9) * (table ? 1 : -1) }, slot % size);
    return [slotShape(at, grid), index, ...(slot % size === grids[table].first ? [name] : [])];
  });
  const tokens = pair
    .slots()
    .flatMap((slot) =>
      (cells[slot]?.keys ?? []).map((key) => ({ key, at: pair.centre(slot), look: "stored" as const, grid })),
    );
  const marks = (cells === frame.cells ? pair.slots() : []).flatMap((slot) => {
    const swaps = swapBadge(frame, inner(slot), "slot", slot);
    const isCurrent = slot === frame.step?.slot || slot === frame.step?.second;
    const around = ring(pair.centre(slot), grid, isCurrent ? verdictOf(frame) : undefined);
    return isCurrent || swaps.length > 0 ? [around, ...swaps] : [];
  });
  const held: Shape[] = [];
  if (hand) {
    const at = pair.lane(hand.near);
    const goal = frame.step?.fact.startsWith("evict") ? hand.slots?.[1] : undefined;
    if (pair.shows(goal)) {
      const bend = { x: inner(goal).x, y: at.y };
      held.push(line([at, bend, bend, inner(goal)], "focus", { curved: true, arrow: true }));
    }
    held.push(...tokenShapes(frame, [{ ...hand, at, grid }]));
  }
  const notes = grids.map((each, table) =>
    each.isWindow ? `${TABLE_NAMES[table]}: ${windowNote(t, each, size)}` : "",
  );
  return titled("", [...slots, ...tokenShapes(frame, tokens), ...held, ...marks], ...notes);
}

function graphShapes(t: Translator, frame: Frame, hand: Hand | undefined): Shape[] {
  const { size, cells, step } = frame;
  const all = edgesOf(frame, hand);
  const height = Math.min(420, 110 + 26 * all.length);
  // Room on each edge for its key.
  const leastUnit = Math.min(90, extentOf(frame.result).keyEms * 10 + 2 * RADIUS + 18);
  const excerpt = excerptOf(frame, all, Math.min(WIDTH, 340 + 30 * all.length), height, leastUnit);
  const { edges, places, scope } = excerpt;
  if (places.size === 0) return [];
  const onCycles = cycleEdges(frame, edges);
  const curves = edges.flatMap((edge) => {
    const { start, control, tip, middle } = curveOf(edge, excerpt, RADIUS);
    const handle = (end: Point): Point => ({
      x: (end.x + 2 * control.x) / 3,
      y: (end.y + 2 * control.y) / 3,
    });
    const look = { curved: true, arrow: !edge.inHand, dashed: edge.inHand, heavy: onCycles.includes(edge) };
    const width = Math.min(sizeFor([edge.key]).width - 8, Math.max(24, excerpt.unit - 2 * RADIUS - 16));
    return [
      line([start, handle(start), handle(tip), tip], "plain", look),
      ...keyBox(middle, edge.key, { width: width + 4, height: 19 }, edge.inHand ? "actor" : "key"),
      ...swapBadge(frame, { x: middle.x + width / 2 + 5, y: middle.y - 12 }, "key", edge.key),
    ];
  });
  const nodes = [...places].flatMap(([slot, at]) => {
    const name = String(slot % size);
    const look = { radius: slot < size ? RADIUS - 0.2 : 0, heavy: slot === step?.slot };
    const width = Math.max(2 * RADIUS, emsOf(name) * 11 + 4);
    return [
      box(at, width, 2 * RADIUS, cells[slot]?.keys.length ? "plain" : "quiet", look),
      text(at, name, 11),
    ];
  });
  const heading = t.text(`cuckoo.graph.${scope === "none" ? "whole" : scope}`);
  return titled(heading, [...curves, ...nodes], t.text("cuckoo.legend"));
}

/** Both tables, and the cuckoo graph or, while keys move, the old tables. */
export function cuckooShapes(t: Translator, frame: Frame): Shape[] {
  const hand = handOf(frame);
  const sources = currentSteps(frame).flatMap(({ from }) => from ?? []);
  const tables = pairShapes(t, frame, frame.cells, [hand?.slots ?? [], slotsMet(frame)].flat(), hand);
  const other = frame.old
    ? titled(t.text("cuckoo.old"), pairShapes(t, frame, frame.old, sources.reverse()))
    : graphShapes(t, frame, hand);
  return flow([tables, other], WIDTH, 18, 0.4);
}
