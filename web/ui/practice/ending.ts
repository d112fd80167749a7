import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../i18n/translator.ts";
import { rich } from "../rich.ts";

/** Something that was not right at the first try. */
export interface Slip {
  /** With a number, a low screen leaves out what was asked. */
  number?: number;
  asked: unknown;
  /** The first wrong answer, unless there were only calls for help. */
  given: string | undefined;
  replay(event?: MouseEvent): void;
}

export interface Ending {
  correct: number;
  total: number;
  slips: readonly Slip[];
  /** In place of the count of first tries. */
  score?: unknown;
  again(event?: MouseEvent): void;
  /** After "Try again": the way on, or a moral. */
  more?: unknown;
}

/** The end of a run: its score, and its mistakes to go back to. */
export function ending(t: Translator, { correct, total, score, slips, again, more }: Ending): TemplateResult {
  const buttons = slips.map(
    ({ number, asked, given, replay }) =>
      html`<button class="slip" @click=${replay}><span>${number ? html`${number}. <span class="asked">${asked}</span>` : asked}</span> <b class="given">✗ ${given ?? t.text("practice.help")}</b></button>`,
  );
  return html`<div class="predict summary" part="feedback">
    <p id="score" tabindex="-1" data-focus>${score ?? rich(t, "practice.score", { correct, total })}</p>
    <button id="try-again" @click=${again}>${t.text("practice.again")}</button>${more}
    ${
      slips.length > 0
        ? html`<div class="slips" role="group" aria-labelledby="slips">
          <p id="slips">${t.text("practice.mistakes")}</p><div>${buttons}</div></div>`
        : nothing
    }
  </div>`;
}
