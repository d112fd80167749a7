import type { Room } from "../room.ts";
import { line, path, type Scene, type Shape, segment, text } from "../shapes.ts";

const HEIGHT = 96;
const MARGIN = 34;

export interface Costs {
  each: readonly number[];
  /** The mean up to each operation. */
  means: readonly number[];
  /** Operations whose bar stands out. */
  isSpecial(index: number): boolean;
  /** How many operations have happened. */
  done: number;
}

/** A bar for each operation's cost, under the line of the amortised mean. */
export function costStrip(
  { each, means, isSpecial, done }: Costs,
  label: string,
  { width, em }: Room,
): Scene {
  const most = each.reduce((highest, cost) => Math.max(highest, cost), 1);
  const pitch = Math.min(56, (width - MARGIN) / Math.max(1, each.length));
  const weight = Math.max(1, pitch * 0.75);
  const x = (index: number): number => MARGIN + index * pitch + weight / 2;
  const y = (cost: number): number => HEIGHT - (cost / most) * (HEIGHT - 8);
  // Strokes of one path, because there may be thousands.
  const strokes = each.slice(0, done).map((cost, index) => segment(x(index), HEIGHT, x(index), y(cost)));
  const bars = (special: boolean): Shape =>
    path(
      strokes.filter((_, index) => isSpecial(index) === special),
      special ? "actor" : "amount",
      { weight },
    );
  const drawing = [
    [most, 0].map((cost) =>
      text({ x: MARGIN - 6, y: y(cost) }, cost, 0.8 * em, { tone: "quiet", anchor: "end" }),
    ),
    line(segment(MARGIN, HEIGHT, MARGIN + each.length * pitch, HEIGHT), "slot"),
    bars(false),
    bars(true),
    done > 1 &&
      line(
        means.slice(0, done).map((mean, index) => ({ x: x(index), y: y(mean) })),
        "focus",
        { weight: 2 },
      ),
  ];
  return { label, width, height: HEIGHT + 6, drawing };
}
