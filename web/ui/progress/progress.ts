import type { Finished, LessonRecord, RunRecord } from "../../contract/progress.ts";
import type { Fields } from "../../contract/types.ts";

const keyOf = (scenario: Fields): string => JSON.stringify(Object.entries(scenario).sort());

/** What a reader has done in one element. It stores nothing itself. */
export class Progress {
  readonly #lessons = new Map<string, LessonRecord>();
  readonly #runs = new Map<string, RunRecord>();
  readonly #finished: Finished[] = [];

  /** `id` is a built-in lesson's name, or stands for a lesson's text. */
  lesson(id: string): LessonRecord | undefined {
    return this.#lessons.get(id);
  }

  noteLesson(id: string, record: LessonRecord): void {
    this.#lessons.set(id, record);
  }

  run(scenario: Fields): RunRecord | undefined {
    return this.#runs.get(keyOf(scenario));
  }

  /** Undefined forgets the run. */
  noteRun(scenario: Fields, record: RunRecord | undefined): void {
    if (record) this.#runs.set(keyOf(scenario), record);
    else this.#runs.delete(keyOf(scenario));
  }

  noteFinished(exercise: Finished): void {
    this.#finished.push(exercise);
  }

  /** Changes whenever the records are replaced from outside, so that a view must read its own again. */
  generation = 0;
}
