// The fields of `view: lesson`.
import type { Fields, Notice } from "../contract/types.ts";
import type { MessageArgs, MessageId, Translator } from "../i18n/translator.ts";
import { builtInText, lessonNames, starterText } from "./built-in.ts";

const FIELDS = ["lesson", "text", "page", "editor", "view", "step", "v"];

export interface Chosen {
  /** Of a built-in lesson. */
  name: string | undefined;
  /** Undefined for the list of lessons. */
  text: string | undefined;
  isEdited: boolean;
}

const spelled = (text = ""): string => text.trim().toLowerCase();

export function chosenBy(t: Translator, fields: Fields): Chosen {
  const name = spelled(fields.lesson) || undefined;
  const isEdited = spelled(fields.editor) === "yes";
  const own = isEdited ? (fields.text ?? starterText(t)) : fields.text?.trim() && fields.text;
  return { name, text: name ? builtInText(t, name) : own || undefined, isEdited };
}

/** From 0. */
export const pageIn = ({ page }: Fields): number => Number(spelled(page) || 1) - 1;

function refusal(field: string, code: MessageId, args: MessageArgs = {}, cleared = [field]): Notice {
  const fixes = cleared.map((name) => ({
    code: "fix.lesson.without",
    args: { name },
    fields: { [name]: "" },
  }));
  return { field, code, args, fixes };
}

/** `pages` is undefined where the page's number does not matter. */
export function faultIn(fields: Fields, pages: number | undefined): Notice | undefined {
  const given = Object.keys(fields).filter((name) => fields[name]?.trim());
  const [lesson, page, version] = [spelled(fields.lesson), pageIn(fields), spelled(fields.v) || "1"];
  const unknown = given.find((name) => !FIELDS.includes(name));
  if (version !== "1") return refusal("v", "error.field.newer-version", { version, known: 1 }, []);
  if (unknown)
    return refusal(unknown, "error.lesson.field", { name: unknown, names: FIELDS.slice(0, 4).join(", ") });
  if (lesson && given.includes("text")) return refusal("text", "error.lesson.both", {}, ["lesson", "text"]);
  if (lesson && !lessonNames.includes(lesson))
    return refusal("lesson", "lesson.mistake.lesson", { name: lesson, names: lessonNames.join(", ") });
  if (!["", "no", "yes"].includes(spelled(fields.editor))) return refusal("editor", "error.lesson.editor");
  if (pages && !(Number.isInteger(page) && page >= 0 && page < pages))
    return refusal("page", "error.lesson.page", { pages, text: fields.page ?? "" });
  return undefined;
}
