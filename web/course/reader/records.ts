import type { LessonRecord, PageRecord } from "../../contract/progress.ts";
import { fingerprint } from "../../ui/progress/names.ts";
import type { Lesson } from "../lesson/types.ts";

export const UNTOUCHED: PageRecord = { done: false, misses: 0 };

/** Without the spaces, so that line ends do not matter. Stored progress has these ids. */
export const idOfText = (text: string): string => `text-${fingerprint(text.replace(/\s/g, ""))}`;

/** The numbers of the required pages that are not done. */
export function openPages({ pages }: Lesson, records: LessonRecord["pages"]): number[] {
  return pages.flatMap(({ isOptional }, at) => (isOptional || records[at + 1]?.done ? [] : at + 1));
}

export function withPage(
  lesson: Lesson,
  before: LessonRecord | undefined,
  index: number,
  record: PageRecord,
): LessonRecord {
  const pages = { ...before?.pages, [index + 1]: record };
  const required = lesson.pages.filter(({ isOptional }) => !isOptional).length;
  return { page: index + 1, pages, share: 1 - openPages(lesson, pages).length / (required || 1) };
}
