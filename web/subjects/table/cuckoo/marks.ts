import { badge } from "../../../scene/parts.ts";
import { type Drawing, type Line, type Look, line, type Point } from "../../../scene/shapes.ts";
import { type Frame, verdictOf } from "../frame.ts";
import { ring } from "../picture/boxes.ts";
import type { Step } from "../trace.ts";
import { towards } from "./graph-layout.ts";
import type { Pair } from "./pair.ts";
import { type Hand, swapsSoFar } from "./walk.ts";

/** A quadratic curve. */
export function bow(start: Point, control: Point, tip: Point, look: Look & { arrow: boolean }): Line {
  const handle = (end: Point): Point => ({ x: (end.x + 2 * control.x) / 3, y: (end.y + 2 * control.y) / 3 });
  return line([start, handle(start), handle(tip), tip], look.tone, { curved: true, ...look });
}

/** The numbers of some of the swaps. */
export function numbersAmong(swaps: Step[], isOwn: (swap: Step) => boolean): number[] {
  return swaps.flatMap((swap, index) => (isOwn(swap) ? index + 1 : []));
}

/** The first and the latest, if there are many. */
export function spelled(numbers: number[]): string {
  return numbers.length > 2 ? `${numbers[0]}…${numbers.at(-1)}` : numbers.join(",");
}

/** The slots of the walk, numbered, and an arrow from an evicted key to where it must go. */
export function walkMarks(frame: Frame, pair: Pair, hand: Hand | undefined): Drawing {
  const { step } = frame;
  const [grid] = pair.grids;
  const swaps = swapsSoFar(frame);
  const walked = new Set(swaps.map(({ slot }) => slot));
  const round = (slot: number | undefined, look: Parameters<typeof ring>[2]): Drawing =>
    pair.shows(slot) && ring(pair.centre(slot), grid, look);
  const inner = (slot: number, gap: number): Point => {
    const { x, y } = pair.centre(slot);
    return { x, y: y + (grid.boxHeight / 2 + gap) * (slot < pair.size ? 1 : -1) };
  };
  const numbered = (slot: number | undefined): Drawing =>
    pair.shows(slot) && [
      round(slot, "probed"),
      badge(inner(slot, 1), spelled(numbersAmong(swaps, (swap) => swap.slot === slot))),
    ];
  const aim = (slot: number | undefined): Drawing => {
    if (!hand || !pair.shows(slot)) return undefined;
    const [from, tip] = [pair.lane(hand.near), inner(slot, walked.has(slot) ? 10 : 3)];
    const control = tip.x === from.x ? towards(tip, from, 6) : { x: tip.x, y: from.y };
    const start = towards(from, control, (tip.x === from.x ? grid.boxHeight : grid.boxWidth) * 0.45);
    return [
      bow(start, control, tip, { tone: "focus", weight: 1.7, arrow: true, role: "arc" }),
      round(slot, "home"),
    ];
  };
  return [
    step?.fact === "hash"
      ? hand?.slots?.map((slot) => round(slot, "home"))
      : round(step?.slot, verdictOf(frame) ?? "current"),
    step?.fact.startsWith("evict") && aim(hand?.slots?.[1]),
    [...walked].map(numbered),
  ];
}
