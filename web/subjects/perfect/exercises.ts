import type { Exercise } from "../../contract/practice.ts";
import type { Translator } from "../../i18n/translator.ts";
import { subscript } from "../../scene/text-fit.ts";
import { typeset } from "../../scene/typeset.ts";
import type { Exercises } from "../../ui/subject.ts";
import { timelineOf } from "./phases.ts";
import type { PerfectResult, TryStep } from "./types.ts";

const triesOf = ({ trace }: PerfectResult): TryStep[] =>
  (trace?.steps ?? []).filter((step): step is TryStep => step.fact === "judge");

// The list gives a and b alone: a function's range would give away the size of its bucket.
function task(t: Translator, { scenario, solution: perfect }: Exercise<PerfectResult>): string[] {
  const drawn = triesOf(perfect).filter(({ fixed }) => !fixed);
  const pairs = drawn.map(({ line }) => `(${line?.join(", ")})`).join(", ");
  const keys = perfect.trace?.keys.join(", ") ?? "";
  // As it is tried: a function whose values are not all buckets is reduced once more.
  const hash = perfect.readAs.hash && triesOf(perfect)[0]?.function;
  const fixed = hash ? ` ${t.text("exercise.task.fks-fixed", { hash: typeset(hash, t) })}` : "";
  return [
    t.text("exercise.task.fks", { keys, count: perfect.count, size: perfect.size }) + fixed,
    t.text("exercise.task.fks-draws", { p: perfect.p, pairs }),
    t.text("exercise.task.show-fks", { key: scenario.lookup ?? "" }),
  ];
}

function solution(t: Translator, result: Exercise<PerfectResult>): string[] {
  const perfect = result.solution;
  const tries = triesOf(perfect).map((attempt) => {
    const { bucket, keys, slots, sum, limit, accepted } = attempt;
    const values = keys.map((key, place) => `${perfect.trace?.keys[key]} → ${slots[place]}`).join(", ");
    const test = bucket === undefined ? `; Σ|B|² = ${sum} ${accepted ? "<" : "≥"} ${limit}` : "";
    const verdict = t.text(accepted ? "exercise.solution.accepted" : "exercise.solution.rejected");
    return `h${bucket === undefined ? "" : subscript(bucket)}(k) = ${typeset(attempt.function, t)}: ${values}${test}; ${verdict}.`;
  });
  const cells = perfect.positions.toSorted((one, other) => one.cell - other.cell);
  return [
    ...tries,
    t.text("exercise.solution.cells", {
      space: perfect.space ?? 0,
      cells: cells.map(({ key, cell }) => `${cell}: ${key}`).join(", "),
    }),
    ...perfect.lookups.map(({ key, bucket, cell }) =>
      t.text("exercise.solution.lookup", { key, bucket, cell: cell ?? "" }),
    ),
  ];
}

export const exercises: Exercises<PerfectResult> = {
  task,
  // The questions name each function when its turn comes.
  setting: (t, exercise) => task(t, exercise).slice(0, 1),
  premise: (t, { solution }) => [t.text("exercise.premise.fks", { count: solution.count })],
  solution,
  timeline: timelineOf,
};
