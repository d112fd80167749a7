import type { Exercise } from "../../contract/practice.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { Draft } from "../../scene/export/exhibit.ts";
import { matrix } from "../../scene/matrix.ts";
import { subscript } from "../../scene/text-fit.ts";
import type { Exercises } from "../../ui/subject.ts";
import type { FamilySolution } from "./types/count.ts";

/** A row of keys, then a row for each function. */
export function valueGrid({ values }: FamilySolution): (string | number)[][] {
  return [
    ["k", ...(values[0] ?? []).map((_, key) => key + 1)],
    ...values.map((row, index) => [`h${subscript(index + 1)}`, ...row]),
  ];
}

/** Without the functions, which the page shows as a table. */
function familySetting(t: Translator, { scenario, solution }: Exercise<FamilySolution>): string {
  const { values } = solution;
  const top = Number(scenario.size) - 1;
  return t.text("exercise.task.family", { count: values.length, keys: values[0]?.length ?? 0, top });
}

function task(t: Translator, result: Exercise<FamilySolution>): string[] {
  return [
    familySetting(t, result),
    ...result.solution.values.map((row, index) => `h${subscript(index + 1)}: ${row.join(", ")}`),
    t.text("exercise.task.show-family"),
  ];
}

export function conclusion(t: Translator, { pairs, allowed, universal }: FamilySolution): string {
  return t.text(
    universal ? "exercise.solution.universal" : "exercise.solution.not-universal",
    pairs.find(({ collisions }) => collisions > allowed),
  );
}

function solution(t: Translator, { scenario, solution }: Exercise<FamilySolution>): string[] {
  const { values, pairs, allowed } = solution;
  const counts = pairs.map(({ x, y, collisions }) => `{${x}, ${y}}: ${collisions}`).join("; ");
  return [
    t.text("exercise.solution.allowed", { count: values.length, size: scenario.size ?? "", allowed }),
    t.text("exercise.solution.pairs", { counts }),
    conclusion(t, solution),
  ];
}

function exhibit(t: Translator, result: Exercise<FamilySolution>): Draft {
  const grid = valueGrid(result.solution);
  return {
    title: familySetting(t, result),
    shapes: matrix(grid),
    tables: [{ title: t.text("exercise.topic.family"), grid }],
  };
}

export const exercises: Exercises<FamilySolution> = {
  task,
  setting: (t, exercise) => [familySetting(t, exercise)],
  premise: (t, exercise) => [familySetting(t, exercise)],
  solution,
  exhibit,
};
