import { badge } from "../../../scene/parts.ts";
import type { Drawing, Point } from "../../../scene/shapes.ts";
import { type Frame, focusOf, isChained, looksOf, verdictOf } from "../frame.ts";
import { ring } from "../picture/boxes.ts";
import type { Grid } from "../picture/grid.ts";
import type { Step } from "../trace.ts";
import { chainStart, MOST_CHAIN_BOXES } from "./chains.ts";

function probedBox(frame: Frame, grid: Grid, { slot, other }: Step): Point | undefined {
  if (!grid.shows(slot)) return undefined;
  if (!isChained(frame)) return grid.centre(slot);
  const place = (frame.cells[slot]?.keys.indexOf(other ?? "") ?? -1) - chainStart(frame, slot);
  return place >= 0 && place < MOST_CHAIN_BOXES ? grid.box(slot, place) : undefined;
}

/** A numbered ring on each box probed, and a heavy one where the operation is now. */
export function probeMarks(frame: Frame, grid: Grid): Drawing {
  const { step } = frame;
  const boxes = new Map<string, Point & { probe: number | undefined }>();
  for (const look of looksOf(frame)) {
    const at = probedBox(frame, grid, look);
    const id = `${at?.x} ${at?.y}`;
    if (at && (!boxes.has(id) || (look === step && look.probe !== undefined)))
      boxes.set(id, { ...at, probe: look.probe });
  }
  const focus = focusOf(frame);
  const onSlot = grid.shows(focus) && step?.slot !== undefined ? grid.centre(focus) : undefined;
  const current = step?.probe === undefined || step.fact === "null" ? onSlot : probedBox(frame, grid, step);
  const radius = grid.boxHeight < 50 ? 7.5 : 10;
  // On a small box the arrows need all of the upper edge.
  const side = grid.boxWidth < 64 && !isChained(frame) ? 1 : -1;
  const [across, down] = [(radius - grid.boxWidth) / 2, side * (grid.boxHeight / 2 - radius * 0.35)];
  const marks = [...boxes.values()];
  return [
    marks.map((at) => ring(at, grid, "probed")),
    current && ring(current, grid, step?.fact === "hash" ? "home" : (verdictOf(frame) ?? "current")),
    marks.map(
      ({ x, y, probe }) => probe !== undefined && badge({ x: x + across, y: y + down }, probe, radius),
    ),
  ];
}
