import { isTemplateResult } from "lit/directive-helpers.js";
import type { Phrase, Translator } from "../../i18n/translator.ts";
import { Prose } from "../rich.ts";
import { findTerms } from "./find.ts";
import { markedOnce } from "./terms.ts";

/** Terms are sought in the wording alone, so a user's key is never one. */
function withOwnTerms(t: Translator, { text, wording }: Phrase, seen: Set<string>): unknown {
  if (!wording) return text;
  let end = 0;
  const pieces = findTerms(t, wording, { everyday: false }).map((piece) => {
    end += piece.text.length;
    return { ...piece, text: text.slice(end - piece.text.length, end) };
  });
  return markedOnce(t, pieces, seen);
}

/** A part of a view with the terms marked in each message that `rich` or `prose` made. */
export function explained(t: Translator, part: unknown, seen: Set<string>): unknown {
  const each = (parts: unknown[]): unknown[] => parts.map((inner) => explained(t, inner, seen));
  if (part instanceof Prose) return part.written((phrase) => withOwnTerms(t, phrase, seen));
  if (Array.isArray(part)) return each(part);
  return isTemplateResult(part) ? { ...part, values: each(part.values) } : part;
}
