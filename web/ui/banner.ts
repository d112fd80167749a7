// What stands in for a picture, or over it, where no form is on show.
import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../i18n/translator.ts";

/** With no field on show to stand beside, an error names its own. */
export function banner(note: unknown, field?: string): TemplateResult {
  return html`<div class="notices"><div class="card banner notes">${field === undefined ? nothing : html`<code>${field}</code>`}${note}</div></div>`;
}

export function placeholder(t: Translator, hasFailed = false): TemplateResult {
  return html`<p class="placeholder">${t.text(hasFailed ? "page.no-picture" : "page.loading")}</p>`;
}
