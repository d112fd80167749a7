import texts, { type Texts } from "hashlab:lesson-texts";
import type { Translator } from "../i18n/translator.ts";
import { readLesson } from "./lesson/read.ts";
import { plainText } from "./lesson/text.ts";

/** In the order of the course. */
export const lessonNames = Object.keys(texts.lessons);

const inLanguage = (t: Translator, each: Texts = {}): string => each[t.language] ?? each.en ?? "";

export const builtInText = (t: Translator, name: string): string => inLanguage(t, texts.lessons[name]);

/** What the editor has at first. */
export const starterText = (t: Translator): string => inLanguage(t, texts.starter);

export interface Listed {
  name: string;
  title: string;
  summary: string;
  pages: number;
  topics: string[];
}

const lists = new Map<Translator, Listed[]>();

export function listOfLessons(t: Translator): Listed[] {
  const list =
    lists.get(t) ??
    lessonNames.map((name) => {
      const { title, summary, pages, practice } = readLesson(builtInText(t, name));
      return { name, title, summary: plainText(summary), pages: pages.length, topics: practice.topics };
    });
  lists.set(t, list);
  return list;
}
