import { html } from "lit";
import { show } from "../../../scene/screen.ts";
import type { Host } from "../../../ui/host.ts";
import { rich } from "../../../ui/rich.ts";
import type { Showing } from "../../../ui/stage/showing.ts";
import { estimateNotes, estimateTitle, INTERVAL_HEIGHT, intervalScene } from "../interval.ts";
import { estimateArgs, presetNote } from "../labels.ts";
import type { SampledFamilyResult } from "../types/forms.ts";
import { BAR } from "./pane.ts";
import { theoremLine } from "./theorem-line.ts";

export function estimate(host: Host, result: SampledFamilyResult): Showing {
  const { t, room } = host;
  const { pair } = result.estimate;
  const refuted = result.universal === false;
  const args = estimateArgs(t, result);
  const refutation = pair.exact ? "family.not-universal" : "family.estimate.refuted";
  const [method, someKeys] = estimateNotes(t, result);
  const scene = intervalScene(t, result, { width: room.width, height: room.height - 2 * BAR });
  return {
    verdict: {
      holds: refuted ? false : undefined,
      answer: rich(t, refuted ? refutation : "family.estimate.open", args),
      reason: html`${rich(t, pair.exact ? "family.estimate.counted" : "family.estimate.confirmed", args)}
        ${t.text(refuted ? "family.estimate.over" : "family.estimate.no-proof", args)}`,
      more: theoremLine(t, result, t.text("family.estimate.about", args)),
    },
    picture: html`<h2 class="centred">${estimateTitle(t, result)}</h2>${show(scene)}`,
    height: INTERVAL_HEIGHT + 2 * BAR,
    notes: someKeys,
    controls: html`<div class="chips"><button @click=${() => host.edit({ samples: undefined })}>${t.text("family.count-exactly")}</button></div>`,
    details: () =>
      html`<section class="card"><p>${method}</p><p class="footnote">${presetNote(t, result)}</p></section>`,
  };
}
