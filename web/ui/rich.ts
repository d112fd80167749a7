import { html, type TemplateResult } from "lit";
import type { MessageArgs, MessageId, Phrase, Translator } from "../i18n/translator.ts";

/** Phrases in a template. Lit draws it as any iterable, and the stage can find it there to mark its terms. */
export class Prose {
  readonly #phrases: readonly Phrase[];

  constructor(phrases: readonly Phrase[]) {
    this.#phrases = phrases;
  }

  written(write: (phrase: Phrase) => unknown): unknown[] {
    return this.#phrases.map((phrase) => (phrase.strong ? html`<b>${write(phrase)}</b>` : write(phrase)));
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.written(({ text }) => text).values();
  }
}

export function emphasised(phrases: readonly Phrase[]): TemplateResult {
  return html`${new Prose(phrases)}`;
}

/** A message with its emphasis. */
export function rich(t: Translator, id: MessageId, args: MessageArgs = {}): TemplateResult {
  return emphasised(t.phrases(id, args));
}

/** Finished text in which no word is a user's. */
export function prose(text: string): TemplateResult {
  return emphasised([{ text, strong: false, wording: text }]);
}
