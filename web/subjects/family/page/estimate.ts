import { html, type TemplateResult } from "lit";
import { show } from "../../../scene/screen.ts";
import type { Host } from "../../../ui/host.ts";
import { rich } from "../../../ui/rich.ts";
import { verdictCard } from "../../../ui/verdict.ts";
import { estimateTitle, intervalScene } from "../interval.ts";
import { estimateArgs } from "../labels.ts";
import type { SampledFamilyResult } from "../types/forms.ts";
import { theoremLine } from "./theorem-line.ts";

export function estimate({ t, room }: Host, result: SampledFamilyResult): TemplateResult {
  const { pair } = result.estimate;
  const refuted = result.universal === false;
  const args = estimateArgs(t, result);
  const refutation = pair.exact ? "family.not-universal" : "family.estimate.refuted";
  return html`${verdictCard({
    holds: refuted ? false : undefined,
    answer: t.text(refuted ? refutation : "family.estimate.open", args),
    reason: html`${rich(t, pair.exact ? "family.estimate.counted" : "family.estimate.confirmed", args)}
      ${t.text(refuted ? "family.estimate.over" : "family.estimate.no-proof", args)}`,
    more: theoremLine(t, result, t.text("family.estimate.about", args)),
  })}
    <section class="card estimate">
      <h2>${estimateTitle(t, result)}</h2>${show(intervalScene(t, result, room))}
    </section>`;
}
