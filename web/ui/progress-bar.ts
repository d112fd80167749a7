import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../i18n/translator.ts";
import type { Computation } from "./computation.ts";

/** The bar and Cancel of a long run, or the offer to repeat a cancelled one. Nothing otherwise. */
export function progressBar<Result>(
  t: Translator,
  run: Computation<Result>,
): TemplateResult | typeof nothing {
  const percent = Math.floor((run.progress ?? 0) * 100);
  if (run.state === "cancelled") {
    return html`<div class="progress">
      <span role="status">${t.text("run.cancelled", { percent })}</span>
      <button @click=${() => run.restart()}>${t.text("run.again")}</button>
    </div>`;
  }
  if (run.progress === undefined) return nothing;
  return html`<div class="progress">
    <progress max="100" value=${percent} aria-label=${t.text("run.progress")}></progress>
    <span>${percent}%</span>
    <button @click=${() => run.cancel()}>${t.text("run.cancel")}</button>
  </div>`;
}
