import type { Fields } from "../../contract/types.ts";
import { declarationOf } from "../../engine/catalog.ts";
import { exerciseId, runId } from "./names.ts";
import { entriesOf, isFlawless, keyOf, levelIn, type Records } from "./records.ts";

export interface Level {
  difficulty: string;
  /** One of its exercises was solved at the first go, without a mistake. */
  isPassed: boolean;
}

/** From the easiest. A topic is mastered when all are passed. */
export function levelsOf(records: Records, topic: string): Level[] {
  const flawless = entriesOf(records.values(), "exercise").filter(({ record }) => isFlawless(record));
  const passed = new Set(flawless.map(({ id }) => levelIn(id)));
  return declarationOf({ view: "exercise" }, "difficulty").choices.map((difficulty) => ({
    difficulty,
    isPassed: passed.has(`${topic} ${difficulty}`),
  }));
}

/** One that can still count, at the first level that is not passed or else the last. A half-done one goes on. */
export function nextExercise(records: Records, topic: string): Fields {
  const levels = levelsOf(records, topic);
  const difficulty = (levels.find(({ isPassed }) => !isPassed) ?? levels.at(-1))?.difficulty ?? "";
  const runs = entriesOf(records.values(), "run");
  const numbered = (seed: number) => ({ view: "exercise", topic, difficulty, seed: String(seed) });
  const isSpent = (scenario: ReturnType<typeof numbered>): boolean => {
    const id = exerciseId(scenario);
    const wasBegunOtherwise = runs.some((run) => run.exercise === id && run.id !== runId(scenario));
    return wasBegunOtherwise || records.has(keyOf({ kind: "exercise", id }));
  };
  let seed = 1;
  while (seed <= records.size && isSpent(numbered(seed))) seed++;
  return numbered(seed);
}
