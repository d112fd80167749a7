// A table at rest, whatever is in it, for the picture that draws the frames of a run.
import { remembered } from "../../../ui/remembered.ts";
import { type Frame, frameAt } from "../frame.ts";
import type { Content, Step, TableRun } from "../trace.ts";

export const finalFrame = (run: TableRun): Frame => frameAt(run, run.trace.steps.length);

/**
 * A table like the run's last one, with these cells and nothing else that tells of the run. It keeps room for
 * all of `keys`, and for chains of `chainRoom` keys, so that it holds still while it is filled in.
 */
export function restingFrame(run: TableRun, cells: Content[], keys: string[], chainRoom = 0): Frame {
  const size = cells.length / run.trace.tables;
  const start = cells.map((cell, slot) => ({ ...cell, slot }));
  const writes = start.map(({ slot }) => ({ slot, keys: keys.slice(0, chainRoom) }));
  const steps = keys.map((key): Step => ({ fact: "asked", op: 0, key, writes }));
  const trace = { ...run.trace, size, start, steps, stops: [], clusters: [], cycles: [] };
  return frameAt({ ...run, ops: [], trace }, 0);
}

/** The final table. Its keys are drawn in the order of their slots, which is no hint of how they came. */
export const finishedFrame = remembered((run: TableRun): Frame => {
  const { cells } = finalFrame(run);
  const keys = cells.flatMap((cell) => cell.keys);
  return restingFrame(run, cells, keys);
});

/** With a stored key in the strong colour. */
export function pointingAt(frame: Frame, key: string | undefined): Frame {
  const slot = frame.cells.findIndex(({ keys }) => key !== undefined && keys.includes(key));
  if (key === undefined || slot < 0) return frame;
  const step = { fact: "asked", op: 0, key, slot, writes: [{ slot, keys: [key] }] };
  return { ...frame, step, next: step };
}
