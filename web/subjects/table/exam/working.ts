// What is said of one key of a marked answer.
import type { Translator } from "../../../i18n/translator.ts";
import { joined } from "../../../scene/shapes.ts";
import { slotNameIn, tableLine } from "../exercises.ts";
import { spansOf } from "../picture/sums.ts";
import type { Step, TableRun } from "../trace.ts";
import type { OperationResult } from "../types.ts";
import { finalFrame } from "./resting.ts";

/** The step that last put the key into a slot or took it out of one; failing that, its last step. */
function decidingStep({ trace }: TableRun, key: string): Step | undefined {
  const own = trace.steps.filter((step) => step.key === key);
  const movedAside = (step: Step): boolean => step.fact === "step-aside" && step.other === key;
  const places = (step: Step): boolean =>
    step.fact === "step-aside" ? movedAside(step) : step.key === key && step.writes !== undefined;
  return trace.steps.findLast(places) ?? own.at(-1);
}

/** The steps of the operation that decides where the key ends, or the one step of its move to a new table. */
export function stretchOf(run: TableRun, key: string): { from: number; to: number } {
  const { steps, stops } = run.trace;
  const step = decidingStep(run, key);
  const op = step?.op ?? 0;
  if (step?.fact === "move") return { from: steps.indexOf(step), to: steps.indexOf(step) + 1 };
  return { from: stops[op - 1] ?? 0, to: stops[op] ?? 0 };
}

/** How the key comes to its last place. */
export function workingFor(t: Translator, run: TableRun, key: string): string {
  const step = decidingStep(run, key);
  if (!step) return "";
  if (step.fact !== "move") return tableLine(t, run, run.ops[step.op] as OperationResult, step.op, true);
  const frame = finalFrame(run);
  const sums = (step.working ?? []).map((working) => joined(spansOf(t, step, working, frame)));
  const slots = (step.path ?? []).map((slot) => slotNameIn(frame, slot));
  const path = t.text("exercise.solution.slots", { slots: slots.join(", "), probes: slots.length });
  return `${t.text("exam.on-growth")}: ${[...sums, ...(slots.length > 1 ? [path] : [])].join("; ")}.`;
}
