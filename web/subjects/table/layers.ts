import { type Frame, focusOf } from "./frame.ts";
import type { Grid } from "./picture/grid.ts";

export const MOST_CHAIN_BOXES = 8;

/** The first place shown of a chain. A long one scrolls to where the operation is looking. */
export function chainStart(frame: Frame, slot: number): number {
  const length = frame.cells[slot]?.keys.length ?? 0;
  const place =
    focusOf(frame) === slot ? (frame.walk.findLast(({ index }) => index !== undefined)?.index ?? 0) : 0;
  return Math.max(0, Math.min(place + 2, length) - MOST_CHAIN_BOXES);
}

/** One table of a picture. */
export interface Layer {
  frame: Frame;
  grid: Grid;
}
