import packed from "hashlab:lesson-texts";
import { unpackJson } from "../engine/unpack.ts";
import type { Translator } from "../i18n/translator.ts";
import { readLesson } from "./lesson/read.ts";
import { plainText } from "./lesson/text.ts";

/** By language. */
type Texts = Record<string, string>;

const texts = unpackJson<{ lessons: Record<string, Texts>; starter: Texts }>(packed);

/** In the order of the course. */
export const lessonNames = Object.keys(texts.lessons);

const inLanguage = (t: Translator, each: Texts = {}): string => each[t.language] ?? each.en ?? "";

export const builtInText = (t: Translator, name: string): string => inLanguage(t, texts.lessons[name]);

/** What the editor has at first. */
export const starterText = (t: Translator): string => inLanguage(t, texts.starter);

export interface ListedLesson {
  name: string;
  title: string;
  summary: string;
  /** How many there are. */
  pages: number;
  /** What it offers for practice. */
  topics: string[];
}

const lists = new Map<Translator, ListedLesson[]>();

export function listOfLessons(t: Translator): ListedLesson[] {
  const list =
    lists.get(t) ??
    lessonNames.map((name) => {
      const { title, summary, pages, practice } = readLesson(builtInText(t, name));
      return { name, title, summary: plainText(summary), pages: pages.length, topics: practice.topics };
    });
  lists.set(t, list);
  return list;
}
