import type { Finished, LessonRecord, RunRecord } from "../../contract/progress.ts";
import type { Fields } from "../../contract/types.ts";
import { type Content, type Entry, entryOf, type Kind } from "./entry.ts";
import { exerciseId, exerciseIn, runId } from "./names.ts";
import {
  answerCount,
  entriesOf,
  keyOf,
  NO_RECORDS,
  type Records,
  recordsOf,
  sameRecords,
} from "./records.ts";

/** Why the browser's storage does not have the records. */
export type Fault = "blocked" | "full" | "damaged" | "newer";

/** What keeps the records beyond the visit. Only the playground page has one. */
export interface Keeper {
  readonly fault: Fault | undefined;
  /** Some stored records could not be read. */
  readonly hasLostSome: boolean;
  /** False while the draft is not in storage as it is in memory. */
  readonly isDraftKept: boolean;
  keep(): void;
  keepDraft(text: string | undefined): void;
  erase(): void;
}

/** What a reader has done in one element. It stores nothing itself. */
export class Progress {
  /** Changes whenever the records are replaced from outside, so that a view must read its own again. */
  generation = 0;
  /** The lesson editor's text. It is no record, and erasing leaves it. */
  draft: string | undefined;
  keeper: Keeper | undefined;
  readonly #onChange: () => void;
  #records = NO_RECORDS;

  constructor(onChange: () => void = () => {}) {
    this.#onChange = onChange;
  }

  get records(): Records {
    return this.#records;
  }

  /** `id` is a built-in lesson's name, or stands for a lesson's text. */
  lesson(id: string): LessonRecord | undefined {
    return this.#entry("lesson", id)?.record;
  }

  noteLesson(id: string, record: LessonRecord): void {
    this.#note({ kind: "lesson", id, record });
  }

  run(scenario: Fields): RunRecord | undefined {
    return this.#entry("run", runId(scenario))?.record;
  }

  /** Undefined forgets the run. */
  noteRun(scenario: Fields, record: RunRecord | undefined): void {
    const [id, name] = [runId(scenario), exerciseIn(scenario)];
    const exercise = name && exerciseId(name);
    const count = record ? answerCount(record) : 0;
    const isSecondGo = entriesOf(this.#records.values(), "run").some(
      (run) => run.exercise === exercise && (run.id === id ? count < answerCount(run.record) : count > 0),
    );
    if (exercise && isSecondGo) this.#noteOutcome(exercise, { correct: 0, total: 0 });
    if (record && count > 0) this.#note({ kind: "run", id, record, exercise });
    else this.#change(new Map([...this.#records].filter(([key]) => key !== keyOf({ kind: "run", id }))));
  }

  noteFinished(exercise: Finished): void {
    const { correct, total, form } = exercise;
    this.#noteOutcome(exerciseId(exercise), { correct, total, form });
  }

  noteDraft(text: string | undefined): void {
    this.draft = text;
    this.keeper?.keepDraft(text);
  }

  /** For records from outside: a file, the host, or another tab. */
  replace(records: Records): void {
    if (sameRecords(records, this.#records)) return;
    this.generation++;
    this.#change(records);
  }

  erase(): void {
    this.keeper?.erase();
    this.replace(NO_RECORDS);
  }

  #entry<Of extends Kind>(kind: Of, id: string): Entry<Of> | undefined {
    return this.#records.get(keyOf({ kind, id })) as Entry<Of> | undefined;
  }

  // Only the first go counts: after it, the answers have been seen.
  #noteOutcome(id: string, record: Entry<"exercise">["record"]): void {
    if (!this.#entry("exercise", id)) this.#note({ kind: "exercise", id, record });
  }

  #note(content: Content): void {
    const entry = entryOf(content);
    const key = keyOf(entry);
    // One with the same line may still differ, in what is too long to keep.
    if (this.#records.get(key)?.line === entry.line) this.#records = new Map(this.#records).set(key, entry);
    else this.#change(recordsOf([...this.#records.values(), entry]));
  }

  #change(records: Records): void {
    if (sameRecords(records, this.#records)) return;
    this.#records = records;
    this.keeper?.keep();
    this.#onChange();
  }
}
