import type { Timeline } from "../../ui/player/player.ts";
import { remembered } from "../../ui/remembered.ts";
import { type Frame, frameAt } from "./frame.ts";
import type { TableRun } from "./trace.ts";

function tablesOf(result: TableRun): TableRun[] {
  return result.versus ? [result, result.versus] : [result];
}

function stepsOf({ trace: { stops } }: TableRun, operation: number): number {
  return (stops[operation] ?? 0) - (stops[operation - 1] ?? 0);
}

/** Two tables start each operation together, and the quicker one waits. */
export const timelineOf = remembered((result: TableRun): Timeline => {
  let last = 0;
  const stops = result.ops.map((_, operation) => {
    last += Math.max(...tablesOf(result).map((table) => stepsOf(table, operation)));
    return last;
  });
  return { last, stops };
});

/** A frame for each table at a step of the common timeline. */
export function framesAt(result: TableRun, step: number): Frame[] {
  const { stops } = timelineOf(result);
  const operation = stops.findIndex((stop) => stop >= step);
  const into = step - (stops[operation - 1] ?? 0);
  return tablesOf(result).map((table) =>
    frameAt(table, (table.trace.stops[operation - 1] ?? 0) + Math.min(into, stepsOf(table, operation))),
  );
}
