import { html, type TemplateResult } from "lit";
import type { MessageArgs, MessageId, Phrase, Translator } from "../i18n/translator.ts";

export function emphasised(phrases: readonly Phrase[]): TemplateResult {
  return html`${phrases.map(({ text, strong }) => (strong ? html`<b>${text}</b>` : text))}`;
}

/** A message with its emphasis. */
export function rich(t: Translator, id: MessageId, args: MessageArgs = {}): TemplateResult {
  return emphasised(t.phrases(id, args));
}
