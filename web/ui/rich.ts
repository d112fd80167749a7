import { html, type TemplateResult } from "lit";
import type { MessageArgs, MessageId, Translator } from "../i18n/translator.ts";

/** A message with its emphasis. */
export function rich(t: Translator, id: MessageId, args: MessageArgs = {}): TemplateResult {
  return html`${t.phrases(id, args).map(({ text, strong }) => (strong ? html`<b>${text}</b>` : text))}`;
}
