import type { Fields } from "./types.ts";

/** What a reader did on one page of a lesson. */
export interface PageRecord {
  /** The task was solved or shown, or the page has none. It stays so, whatever the reader changes. */
  done: boolean;
  /** Wrong answers and calls for the solution. */
  misses: number;
  /** The last answer to its question. */
  given?: string;
  /** The slider, the text box and what links have set. */
  changes?: Fields;
}

export interface LessonRecord {
  /** The page last seen, from 1. */
  page: number;
  /** By their numbers. */
  pages: Record<string, PageRecord>;
  /** The share of the required pages that are done, from 0 to 1. */
  share: number;
}

/** What a student did with the questions of one scenario. */
export interface RunRecord {
  /** For each question reached, the answers in turn as the question spells them. `null` is a call for help. */
  answers: (string | null)[][];
}

/** A generated exercise that was finished. */
export interface Finished {
  topic: string;
  difficulty: string;
  seed: string;
  /** Questions answered rightly at the first try. */
  correct: number;
  total: number;
  form?: string;
}

/** One record, as JSON: its kind, its name, and what it holds. */
export type ProgressRow = [kind: string, id: string, ...content: unknown[]];

/** What is stored and saved, and with `scenario` an element's `state`. See docs/teach/progress.md. */
export interface ProgressState {
  format: "hashlab-progress";
  v: 1;
  scenario?: Fields;
  /** The oldest first. */
  records: ProgressRow[];
}
