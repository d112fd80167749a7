import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { rich } from "../../../ui/rich.ts";
import { raised, slotName } from "../labels.ts";
import type { FamilyResult } from "../types/count.ts";

export function independenceCard(t: Translator, result: FamilyResult): TemplateResult | typeof nothing {
  if (!result.independence) return nothing;
  const { k, c, sets, witness } = result.independence;
  const { count, size, theorem } = result;
  // A vector brings its own brackets.
  const keys = witness.labels.map((label) => (label.startsWith("(") ? label : `(${label})`));
  const event = witness.values.map((slot, at) => `h${keys[at]}\u00a0=\u00a0${slotName(result, slot)}`);
  const outcomes = raised(`${size}^${k}`);
  const args = { k, c, sets, count, outcomes, hits: witness.count, event: event.join(", ") };
  return html`<section class="card verdict independence">
    <div role="status">
      <p class="finding">${rich(t, c === "1" ? "family.independent" : "family.independence", args)}</p>
      <p>${rich(t, "family.independence.witness", args)}</p>
      ${theorem?.independence ? html`<p>${rich(t, "family.promise", { c: theorem.independence, measured: c })}</p>` : nothing}
      <p class="footnote">${t.text("family.independence.checked", args)}</p>
    </div>
  </section>`;
}
