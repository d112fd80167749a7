import { html, type TemplateResult } from "lit";
import type { Translator } from "../../i18n/translator.ts";
import { findTerms, type Piece, termsOf } from "./find.ts";
import { toggleTip } from "./tip.ts";

export function pressByKey(event: KeyboardEvent): void {
  if (event.key !== "Enter" && event.key !== " ") return;
  event.preventDefault();
  (event.currentTarget as HTMLElement).click();
}

/** Words that explain themselves when pressed. A button element would not break across lines. */
export function termButton(words: string, explanation: string, name = ""): TemplateResult {
  const toggle = (event: Event): void => toggleTip(event.currentTarget as HTMLElement, name, explanation);
  return html`<span class="term" role="button" tabindex="0" aria-expanded="false" @click=${toggle} @keydown=${pressByKey}>${words}</span>`;
}

/** Makes a button of each term that is not in `seen`, and adds it there. */
export function markedOnce(t: Translator, pieces: readonly Piece[], seen: Set<string>): unknown[] {
  return pieces.map(({ text, term: id }) => {
    const term = id && !seen.has(id) && termsOf(t).find((each) => each.id === id);
    if (!term) return text;
    seen.add(term.id);
    return termButton(text, term.means, term.name);
  });
}

/** For a lesson's text, in which the everyday words are terms too. */
export function withTerms(t: Translator, text: string, seen = new Set<string>()): TemplateResult {
  return html`${markedOnce(t, findTerms(t, text), seen)}`;
}

export function glossaryList(t: Translator): TemplateResult {
  const entries = termsOf(t).map(({ name, means }) => html`<div><dt>${name}</dt><dd>${means}</dd></div>`);
  return html`<dl class="glossary">${entries}</dl>`;
}
