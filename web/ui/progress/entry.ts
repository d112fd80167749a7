// One record and its row of JSON. Rows are released: see docs/teach/progress.md before changing them.
import { LONGEST_RECORD } from "../../contract/limits.ts";
import type { Finished, LessonRecord, PageRecord, ProgressRow, RunRecord } from "../../contract/progress.ts";
import type { Fields } from "../../contract/types.ts";

/** How the first go at an exercise ended. One that was given up has a total of 0. */
export type Outcome = Pick<Finished, "correct" | "total" | "form">;

export type Content =
  | { kind: "lesson"; id: string; record: LessonRecord }
  /** `exercise` is the id of the generated exercise that the run is a go at. */
  | { kind: "run"; id: string; record: RunRecord; exercise: string | undefined }
  | { kind: "exercise"; id: string; record: Outcome };

export type Kind = Content["kind"];

/** `line` is the row's JSON, by which entries are compared and measured. It is empty for one too long to keep. */
export type Entry<Of extends Kind = Kind> = Extract<Content, { kind: Of }> & { line: string };

/** The JSON is kept short, for course platforms that hold little. */
function withoutTrailing(row: unknown[], least: number): unknown[] {
  const last = row.findLastIndex((item) => item !== undefined && item !== 0);
  return row.slice(0, Math.max(least, last + 1));
}

function lessonRow({ page, share, pages }: LessonRecord, isBrief: boolean): unknown[] {
  const rows = Object.entries(pages).map(([number, { done, misses, given, changes }]) => {
    const inputs = isBrief ? [] : [given, changes && Object.keys(changes).length > 0 ? changes : undefined];
    return withoutTrailing([Number(number), Number(done), misses, ...inputs], 2);
  });
  // Rounding down keeps a lesson that is nearly done from counting as done.
  return [page, Math.floor(share * 1000 + 1e-9) / 1000, rows];
}

function contentRow(content: Content, isBrief: boolean): unknown[] {
  if (content.kind === "lesson") return lessonRow(content.record, isBrief);
  if (content.kind === "run") return withoutTrailing([content.record.answers, content.exercise], 1);
  const { correct, total, form } = content.record;
  return withoutTrailing([correct, total, form], 2);
}

export function entryOf(content: Content): Entry {
  const lineOf = (isBrief: boolean): string | undefined => {
    const line = JSON.stringify([content.kind, content.id, ...contentRow(content, isBrief)]);
    return line.length <= LONGEST_RECORD ? line : undefined;
  };
  return { ...structuredClone(content), line: lineOf(false) ?? lineOf(true) ?? "" };
}

export const rowOf = ({ line }: Entry): ProgressRow => JSON.parse(line) as ProgressRow;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isText = (value: unknown): value is string => typeof value === "string";
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
const isFields = (value: unknown): value is Fields => isObject(value) && Object.values(value).every(isText);
const isAnswers = (value: unknown): value is (string | null)[] =>
  Array.isArray(value) && value.every((answer) => answer === null || isText(answer));

function readPage(row: unknown): [number, PageRecord] | undefined {
  if (!Array.isArray(row)) return undefined;
  const [number, done, misses = 0, given = null, changes = null]: unknown[] = row;
  if (!isCount(number) || (done !== 0 && done !== 1) || !isCount(misses)) return undefined;
  if ((given !== null && !isText(given)) || (changes !== null && !isFields(changes))) return undefined;
  return [
    number,
    { done: done === 1, misses, ...(given !== null && { given }), ...(changes && { changes }) },
  ];
}

function readLesson(id: string, [page, share, rows]: unknown[]): Content | undefined {
  if (!isCount(page) || typeof share !== "number" || !(share >= 0 && share <= 1)) return undefined;
  const pages = Array.isArray(rows) ? rows.map(readPage) : undefined;
  if (!pages?.every((read) => read !== undefined)) return undefined;
  return { kind: "lesson", id, record: { page, share, pages: Object.fromEntries(pages) } };
}

function readRun(id: string, [answers, exercise]: unknown[]): Content | undefined {
  if (!Array.isArray(answers) || !answers.every(isAnswers)) return undefined;
  if (exercise !== undefined && !isText(exercise)) return undefined;
  return { kind: "run", id, record: { answers }, exercise };
}

function readExercise(id: string, [correct, total, form]: unknown[]): Content | undefined {
  if (!isCount(correct) || !isCount(total) || correct > total) return undefined;
  if (form !== undefined && !isText(form)) return undefined;
  return { kind: "exercise", id, record: { correct, total, ...(form !== undefined && { form }) } };
}

const READERS = new Map<unknown, typeof readRun>([
  ["lesson", readLesson],
  ["run", readRun],
  ["exercise", readExercise],
]);

/** Undefined for a row that is damaged, or of a kind that this release does not know. */
export function readRow(row: unknown): Entry | undefined {
  if (!Array.isArray(row)) return undefined;
  const [kind, id, ...rest]: unknown[] = row;
  const content = isText(id) ? READERS.get(kind)?.(id, rest) : undefined;
  const entry = content && entryOf(content);
  return entry?.line ? entry : undefined;
}
