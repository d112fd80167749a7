import {
  LONGEST_PROGRESS,
  MOST_EXERCISE_RECORDS,
  MOST_LESSON_RECORDS,
  MOST_RUN_RECORDS,
} from "../../contract/limits.ts";
import type { LessonRecord, RunRecord } from "../../contract/progress.ts";
import { type Entry, entryOf, type Kind, type Outcome } from "./entry.ts";

/** By `keyOf`, the one changed longest ago first. */
export type Records = ReadonlyMap<string, Entry>;

export const NO_RECORDS: Records = new Map();

export const keyOf = ({ kind, id }: { kind: Kind; id: string }): string => `${kind} ${id}`;

export function entriesOf<Of extends Kind>(entries: Iterable<Entry>, kind: Of): Entry<Of>[] {
  return [...entries].filter((entry) => entry.kind === kind) as Entry<Of>[];
}

export const isFlawless = ({ correct, total }: Outcome): boolean => total > 0 && correct === total;

export const answerCount = ({ answers }: RunRecord): number => answers.flat().length;

/** The topic and the level in an exercise's id, which ends in its seed. */
export const levelIn = (id: string): string => id.slice(0, id.lastIndexOf(" "));

/** In the order in which they are given up. */
function byWorth(entries: Entry[]): [Entry[], most: number][] {
  const exercises = entriesOf(entries, "exercise");
  const flawless = exercises.filter(({ record }) => isFlawless(record));
  const ticks = new Set(new Map(flawless.map((entry) => [levelIn(entry.id), entry])).values());
  // The lesson in hand has only just begun, and so must not go for being the least done.
  const lessons = entriesOf(entries, "lesson");
  const earlier = lessons.slice(0, -1).sort((one, other) => one.record.share - other.record.share);
  return [
    [entriesOf(entries, "run"), MOST_RUN_RECORDS],
    [
      exercises.sort((one, other) => Number(ticks.has(one)) - Number(ticks.has(other))),
      MOST_EXERCISE_RECORDS,
    ],
    [[...earlier, ...lessons.slice(-1)], MOST_LESSON_RECORDS],
  ];
}

/** Within the limits. Of two entries with one key, the later counts. */
export function recordsOf(entries: Iterable<Entry>): Records {
  const records = new Map<string, Entry>();
  for (const entry of entries) {
    records.delete(keyOf(entry));
    records.set(keyOf(entry), entry);
  }
  const kinds = byWorth([...records.values()]);
  for (const entry of kinds.flatMap(([all, most]) => all.slice(0, -most))) records.delete(keyOf(entry));
  let length = [...records.values()].reduce((sum, { line }) => sum + line.length, 0);
  for (const entry of kinds.flatMap(([all]) => all)) {
    if (length > LONGEST_PROGRESS && records.delete(keyOf(entry))) length -= entry.line.length;
  }
  return records;
}

export function sameRecords(one: Records, other: Records): boolean {
  if (one === other) return true;
  return one.size === other.size && [...one].every(([key, { line }]) => other.get(key)?.line === line);
}

function bothLessons(ours: LessonRecord, theirs: LessonRecord): LessonRecord {
  const pages = Object.entries({ ...theirs.pages, ...ours.pages }).map(([number, page]) => {
    const other = theirs.pages[number] ?? page;
    const further = other.done && !page.done ? other : page;
    return [number, { ...further, misses: Math.max(page.misses, other.misses) }];
  });
  return { ...(theirs.share > ours.share ? theirs : ours), pages: Object.fromEntries(pages) };
}

/** All that either has achieved. */
function both(ours: Entry, theirs: Entry | undefined): Entry {
  if (ours.kind === "lesson" && theirs?.kind === "lesson")
    return entryOf({ kind: "lesson", id: ours.id, record: bothLessons(ours.record, theirs.record) });
  if (ours.kind === "run" && theirs?.kind === "run")
    return answerCount(theirs.record) > answerCount(ours.record) ? theirs : ours;
  return theirs?.kind === "exercise" && isFlawless(theirs.record) ? theirs : ours;
}

export function merged(ours: Records, theirs: Records): Records {
  return recordsOf([...theirs.values(), ...[...ours].map(([key, entry]) => both(entry, theirs.get(key)))]);
}

/** `theirs`, with what `ours` has changed since both were `base`. What they removed stays removed. */
export function rebased(ours: Records, base: Records, theirs: Records): Records {
  const isAsItWas = (records: Records, key: string): boolean =>
    records.get(key)?.line === base.get(key)?.line;
  const left = [...theirs].filter(([key]) => ours.has(key) || !isAsItWas(theirs, key));
  const changed = [...ours].filter(([key]) => !isAsItWas(ours, key) && (theirs.has(key) || !base.has(key)));
  return recordsOf([
    ...left.map(([, entry]) => entry),
    ...changed.map(([key, entry]) => (isAsItWas(theirs, key) ? entry : both(entry, theirs.get(key)))),
  ]);
}
