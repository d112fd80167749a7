import { html, type TemplateResult } from "lit";

/** A panel's verdict in words. */
export function finding(holds: boolean, answer: string, reason: unknown, footnote: unknown): TemplateResult {
  return html`<section class="card verdict ${holds ? "holds" : "fails"}">
    <div role="status">
      <p class="finding"><b class="answer"><span aria-hidden="true">${holds ? "✓" : "✗"}</span> ${answer}</b> ${reason}</p>
      <p class="footnote">${footnote}</p>
    </div>
  </section>`;
}
