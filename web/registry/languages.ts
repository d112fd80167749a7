import { da } from "../i18n/da.ts";
import { de } from "../i18n/de.ts";
import { en } from "../i18n/en.ts";
import { type Language, Translator } from "../i18n/translator.ts";
import * as subjects from "./subjects.ts";

function translator(language: Language, common: object): Translator {
  const own = Object.values(subjects).map(({ messages }) => messages[language]);
  return new Translator(language, Object.assign({}, common, ...own));
}

export const english = translator("en", en);

export const LANGUAGES: Readonly<Record<string, { name: string; t: Translator }>> = {
  en: { name: "English", t: english },
  de: { name: "Deutsch", t: translator("de", de) },
  da: { name: "Dansk", t: translator("da", da) },
};

/** The first of these language tags that Hashlab speaks; otherwise English. */
export function translatorFor(...tags: (string | null | undefined)[]): Translator {
  const codes = tags.map((tag) => tag?.trim().toLowerCase().split(/[-_]/)[0] ?? "");
  return LANGUAGES[codes.find((code) => Object.hasOwn(LANGUAGES, code)) ?? "en"]?.t ?? english;
}
