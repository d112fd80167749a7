import type { TemplateResult } from "lit";
import type { Translator } from "../i18n/translator.ts";
import type { Form } from "./form.ts";

const CODES = ["bytes", "letters", "java", "sum", "first", "length"] as const;

/** The `code` field: how a word becomes a number. */
export function wordCodeField(t: Translator, form: Form): TemplateResult {
  const choices = CODES.map((value) => ({ value, label: t.text(`field.code.${value}`) }));
  return form.select("code", t.text("field.code"), choices, (code) => ({
    code: code === CODES[0] ? undefined : code,
  }));
}
