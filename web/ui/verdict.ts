import { html, nothing, type TemplateResult } from "lit";

export interface Verdict {
  /** Undefined where the evidence leaves it open. */
  holds: boolean | undefined;
  answer: string;
  reason: unknown;
  heading?: string | undefined;
  /** Paragraphs under the finding, then small print, and a button beside them. */
  more?: unknown;
  footnote?: string;
  action?: unknown;
}

/** The answer first, in words, and then why. */
export function verdictCard({
  holds,
  answer,
  reason,
  heading,
  more,
  footnote,
  action,
}: Verdict): TemplateResult {
  const [kind, sign] = holds === undefined ? ["", "≈"] : holds ? ["holds", "✓"] : ["fails", "✗"];
  return html`<section class="card verdict ${kind}">
    <div role="status">
      ${heading ? html`<h2>${heading}</h2>` : nothing}
      <p class="finding"><b class="answer"><span aria-hidden="true">${sign}</span> ${answer}</b> ${reason}</p>
      ${more}${footnote ? html`<p class="footnote">${footnote}</p>` : nothing}
    </div>${action}
  </section>`;
}
