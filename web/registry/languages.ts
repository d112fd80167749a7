import packed from "hashlab:messages";
import { unpackJson } from "../engine/unpack.ts";
import { type Catalogue, type Language, Translator } from "../i18n/translator.ts";

/** Packed lists: the messages' ids, and each language's texts in the same order. */
export interface PackedMessages {
  ids: string;
  texts: Record<Language, string>;
}

function unpacked({ ids, texts }: PackedMessages, language: Language): Partial<Catalogue> {
  const worded = unpackJson<string[]>(texts[language]);
  return Object.fromEntries(unpackJson<string[]>(ids).map((id, at) => [id, worded[at]]));
}

/** Its messages stay packed until one is asked for. */
const translator = (language: Language): Translator =>
  new Translator(language, () => unpacked(packed, language));

export const english = translator("en");

export const LANGUAGES: Readonly<Record<string, { name: string; t: Translator }>> = {
  en: { name: "English", t: english },
  de: { name: "Deutsch", t: translator("de") },
  da: { name: "Dansk", t: translator("da") },
};

export function addMessages(more: PackedMessages): void {
  for (const { t } of Object.values(LANGUAGES)) t.add(() => unpacked(more, t.language as Language));
}

/** The first of these language tags that Hashlab speaks; otherwise English. */
export function translatorFor(...tags: (string | null | undefined)[]): Translator {
  const codes = tags.map((tag) => tag?.trim().toLowerCase().split(/[-_]/)[0] ?? "");
  return LANGUAGES[codes.find((code) => Object.hasOwn(LANGUAGES, code)) ?? "en"]?.t ?? english;
}
