import { html, nothing, svg, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { rich } from "../../../ui/rich.ts";
import { estimateArgs } from "../labels.ts";
import type { FamilyEstimate, SampledFamilyResult } from "../types/forms.ts";
import { theoremLine } from "./theorem-line.ts";

/** The interval on an axis of c, against the bound c = 1. The sentence above it says the same. */
function intervalBar(t: Translator, { c, low, high }: FamilyEstimate, range: string): TemplateResult {
  const end = Math.max(2, high * 1.15);
  const at = (value: number): string => `${(100 * value) / end}%`;
  const middle = (low + high) / 2;
  return html`<svg class="interval" role="img" aria-label=${range}>
    <rect class="within" y="28" width=${at(1)} height="44" />
    <line class="limit" x1=${at(1)} x2=${at(1)} y1="28" y2="78" />
    <line x2="100%" y1="72" y2="72" />
    <line class="range" x1=${at(low)} x2=${at(high)} y1="50" y2="50" />
    <circle cx=${at(c)} cy="50" r="5" />
    <text x=${at(Math.max(middle, end / 4))} y="18" dx=${middle > 0.75 * end ? -40 : 0} text-anchor="middle">${range}</text>
    <text x=${at(1)} y="96" text-anchor=${end > 4 ? "start" : "middle"}>${t.text("family.estimate.bound")}</text>
    ${end > 4 ? nothing : svg`<text y="96">0</text>`}
  </svg>`;
}

export function estimate(t: Translator, result: SampledFamilyResult): TemplateResult {
  const { estimate: found } = result;
  const { pair, keys, universe } = found;
  const refuted = result.universal === false;
  const args = estimateArgs(t, result);
  const refutation = pair.exact ? "family.not-universal" : "family.estimate.refuted";
  const isWhole = keys === universe;
  return html`<section class="card verdict ${refuted ? "fails" : ""}">
      <div role="status">
        <p class="finding">
          <b class="answer"><span aria-hidden="true">${refuted ? "✗" : "≈"}</span>
            ${t.text(refuted ? refutation : "family.estimate.open", args)}</b>
          ${rich(t, pair.exact ? "family.estimate.counted" : "family.estimate.confirmed", args)}
          ${t.text(refuted ? "family.estimate.over" : "family.estimate.no-proof", args)}
        </p>
        ${theoremLine(t, result, t.text("family.estimate.about", args))}
      </div>
    </section>
    <section class="card estimate">
      <h2>${t.text(isWhole ? "family.estimate.title" : "family.estimate.title-some", args)}</h2>
      ${intervalBar(t, found, t.text("family.estimate.range", args))}
      <p class="footnote">
        ${t.text(keys > 2 ? "family.estimate.method" : "family.estimate.method-pair", args)}
        ${isWhole ? nothing : t.text("family.estimate.some-keys", args)}
      </p>
    </section>`;
}
