import { html, nothing, type TemplateResult } from "lit";

export interface Verdict {
  /** Undefined where the evidence leaves it open. */
  holds: boolean | undefined;
  answer: unknown;
  reason: unknown;
  heading?: string | undefined;
  /** Paragraphs under the finding, then small print, and a button beside them. Present shows the finding alone. */
  more?: unknown;
  footnote?: string;
  action?: unknown;
}

/** The answer first, in words, and then why. */
export function verdictLine(verdict: Verdict, isNarration = false): TemplateResult {
  const { holds, answer, reason, heading, more, footnote, action } = verdict;
  const [kind, sign] = holds === undefined ? ["", "≈"] : holds ? ["holds", "✓"] : ["fails", "✗"];
  return html`<section class="verdict ${kind}" part=${isNarration ? "narration" : nothing}>
    <div role="status">
      ${heading ? html`<h2>${heading}</h2>` : nothing}
      <p class="finding"><b class="answer"><span aria-hidden="true">${sign}</span> ${answer}</b> ${reason}</p>
      <div class="more">${more}${footnote ? html`<p class="footnote">${footnote}</p>` : nothing}</div>
    </div>${action}
  </section>`;
}
