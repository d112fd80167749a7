import { emsOf } from "../../../scene/text-fit.ts";
import { remembered } from "../../../ui/remembered.ts";
import { type Frame, isChained } from "../frame.ts";
import type { Canvas } from "../picture/canvas.ts";
import { extentOf, type Stage } from "../picture/extent.ts";
import { type SieveLayout, sieveLayout } from "../picture/sieve.ts";
import type { TableRun } from "../trace.ts";
import { keyInAir } from "./keys.ts";
import { type Plan, planOf, type Wishes } from "./plan.ts";

export const CAPTION_HEIGHT = 20;
const LONGEST_KEY_EMS = emsOf("0".repeat(14));
/** What the tables ask of a host that sets no height, at most. */
const AMPLE_HEIGHT = 400;

/** A table that is about to be given up is small, and stands above the sieve or the new table. */
export interface Arrangement {
  old?: Plan;
  /** One of these begins at `top`. */
  table?: Plan;
  sieve?: SieveLayout;
  top: number;
  height: number;
}

function arrange(
  frame: Frame,
  { size, oldSize, sieve }: Stage,
  { width, isStill, isAtRest }: Canvas,
  height: number,
): Arrangement {
  const { result } = frame;
  const { keyEms, valueEms, longestChainAt, has } = extentOf(result);
  const chained = isChained(frame);
  const plan = (count: number, room: number, headroom: Wishes["headroom"], cells = frame.cells): Plan => {
    const chainAt = (slot: number): number =>
      (isStill ? cells[slot]?.keys.length : longestChainAt.get(`${count} ${slot}`)) ?? 0;
    const number = String(count - 1 + result.trace.firstSlot);
    return planOf({
      size: count,
      width,
      height: room,
      keyEms: Math.min(LONGEST_KEY_EMS, Math.max(keyEms, valueEms * 0.8, 1)),
      labelEms: emsOf(has.link ? `${number}→${number}` : number),
      hasValues: valueEms > 0,
      chainAt: chained ? chainAt : undefined,
      headroom,
      isTouched: isAtRest,
      below: chained ? 4 : has.distance && headroom !== "none" ? 35 : 20,
      foot: result.trace.clusters.length > 0 && !oldSize && !sieve && height > 130 ? 26 : 0,
    });
  };
  const isIdle = isAtRest || (isStill && keyInAir(frame) === undefined);
  if (oldSize === undefined && !sieve) {
    const table = plan(size, height, result.analysis?.next ? "bars" : isIdle ? "arcs" : "key");
    return { table, top: 0, height: table.height + table.mapHeight };
  }
  const old = plan(oldSize ?? size, height * (chained ? 0.47 : 0.4) - CAPTION_HEIGHT, "none", frame.old);
  const top = old.height + 2 * CAPTION_HEIGHT + (height > 260 ? 14 : 4);
  if (sieve) {
    const layout = sieveLayout(sieve, width, height - top);
    return { old, sieve: layout, top, height: top + layout.height };
  }
  const table = plan(size, height - top, "arcs");
  return { old, table, top, height: top + table.height + table.mapHeight };
}

interface Arrangements {
  byStage: Map<string, Arrangement>;
  height: number;
  suitedHeight: number;
}

const MOST_CANVASES = 8;
const byCanvas = remembered((_: TableRun) => new Map<string, Arrangements>());
const nameOf = ({ size, oldSize, sieve }: Stage): string => `${size} ${oldSize} ${sieve?.root}`;
const tallest = (all: Arrangement[]): number => Math.max(...all.map(({ height }) => height));

/** That of this stage, and the height of the tallest, which the picture keeps at every step. */
export function arrangementOf(
  frame: Frame,
  stage: Stage,
  canvas: Canvas,
): { own: Arrangement; height: number; suitedHeight: number } {
  const at = (each: Stage, height = canvas.height): Arrangement => arrange(frame, each, canvas, height);
  if (canvas.isStill) {
    const own = at(stage);
    return { own, height: own.height, suitedHeight: own.height };
  }
  const known = byCanvas(frame.result);
  const name = `${canvas.width} ${canvas.height}`;
  let all = known.get(name);
  if (!all) {
    const { stages } = extentOf(frame.result);
    const byStage = new Map(stages.map((each) => [nameOf(each), at(each)]));
    const suitedHeight = tallest(stages.map((each) => at(each, AMPLE_HEIGHT)));
    all = { byStage, height: tallest([...byStage.values()]), suitedHeight };
    if (known.size >= MOST_CANVASES) known.clear();
    known.set(name, all);
  }
  return { ...all, own: all.byStage.get(nameOf(stage)) ?? at(stage) };
}
