import { circle, type Drawing, line, path, segment } from "../../../scene/shapes.ts";
import { type Frame, focusOf } from "../frame.ts";
import { type Canvas, label } from "../picture/canvas.ts";
import type { Grid } from "../picture/grid.ts";

export const MOST_CHAIN_BOXES = 8;

/** The first place shown of a chain. A long one scrolls to where the operation is looking. */
export function chainStart(frame: Frame, slot: number): number {
  const length = frame.cells[slot]?.keys.length ?? 0;
  const place =
    focusOf(frame) === slot ? (frame.walk.findLast(({ index }) => index !== undefined)?.index ?? 0) : 0;
  return Math.max(0, Math.min(place + 2, length) - MOST_CHAIN_BOXES);
}

/** The pointers of one chain, and how many of its keys are out of sight. */
export function chainLinks(frame: Frame, grid: Grid, slot: number, canvas: Canvas): Drawing {
  const length = frame.cells[slot]?.keys.length ?? 0;
  const { x, y } = grid.centre(slot);
  if (length === 0) return line(segment(x - 7, y + 7, x + 7, y - 7), "slot", { weight: 1.3 });
  const start = chainStart(frame, slot);
  const shown = Math.min(length - start, MOST_CHAIN_BOXES);
  const pointers = Array.from({ length: shown }, (_, place) => {
    const from = place === 0 ? y : grid.box(slot, place - 1).y + grid.boxHeight / 2;
    const to = grid.box(slot, place).y - grid.boxHeight / 2 - 1;
    return [segment(x, from, x, to), [...segment(x - 4, to - 5, x, to), { x: x + 4, y: to - 5 }]];
  });
  const hidden = (count: number, under: number): Drawing =>
    count > 0 && label(canvas, { x: x + 16, y: under + grid.chainPitch / 2 }, `+${count}`);
  return [
    circle({ x, y }, 3, "quiet", { shade: 1 }),
    path(pointers.flat(), "quiet", { weight: 1.3 }),
    hidden(start, y),
    hidden(length - start - shown, grid.box(slot, shown - 1).y),
  ];
}
