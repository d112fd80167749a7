import { html, nothing, svg, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { axes } from "../../../scene/plot/axes.ts";
import { linearScale } from "../../../scene/plot/scale.ts";
import { zoomAt } from "../../../scene/room.ts";
import { rich } from "../../../ui/rich.ts";
import { EXPECTED_TRIES, rounded } from "../frame.ts";
import type { PerfectResult, Tally } from "../types.ts";

const EM = 12;
const HEIGHT = 210;

type Measure = "first" | "buckets" | "space";

function histogram(
  t: Translator,
  measure: Measure,
  tally: Tally,
  bound: number,
  width: number,
): TemplateResult {
  const { counts, most, mean } = tally;
  const total = counts.reduce((sum, count) => sum + count);
  const shares = counts.map((count) => (100 * count) / total);
  const x = linearScale(Math.max(bound, most + 1, 4), 4 * EM, width - 2 * EM, 5);
  const y = linearScale(Math.max(...shares), HEIGHT - 3.5 * EM, 2 * EM, 5);
  const bars = shares.map((share, bin) => {
    const [from, to] = [bin * tally.width, (bin + 1) * tally.width - 1];
    const text = t.text("perfect.seeds.bar", {
      range: from === to ? from : `${from}–${to}`,
      count: counts[bin] ?? 0,
    });
    const height = Math.max(1, y(0) - y(share));
    return share === 0
      ? nothing
      : svg`<rect x=${x(from - 0.4)} y=${y(0) - height} width=${x(to + 0.4) - x(from - 0.4)} height=${height}><title>${text}</title></rect>`;
  });
  const args = { mean: t.number(mean, 2), most, bound: rounded(t, bound) };
  const isSpace = measure === "space";
  return html`<div><p>${rich(t, `perfect.seeds.${measure}`, args)}</p>
    <svg class="plot" viewBox="0 0 ${width} ${HEIGHT}" font-size=${EM} role="img" aria-label=${t.text(`perfect.seeds.${measure}`, args)}>
      ${axes(t, { x, y, em: EM }, t.text(isSpace ? "perfect.column.cells" : "perfect.column.tries"), t.text("perfect.seeds.share"))}${bars}
      <g class="look-1"><path class="dashed" d="M${x(bound)} ${y(0)}V${1.4 * EM}"></path>
      <text class="label" x=${x(bound)} y=${EM} text-anchor=${isSpace ? "end" : "middle"}>${t.text(isSpace ? "perfect.seeds.bound" : "perfect.seeds.mean-bound", args)}</text></g>
    </svg></div>`;
}

/** Tries and space over many seeds, against their bounds. */
export function seedCharts(t: Translator, { seeds, bound }: PerfectResult, width: number): unknown {
  if (!seeds) return nothing;
  const each = width > 980 ? width / 3 / zoomAt(width) : Math.min(width, 480);
  const charts = (["first", "buckets", "space"] as const).map((measure) => {
    const tally = seeds[measure];
    return tally ? histogram(t, measure, tally, measure === "space" ? bound : EXPECTED_TRIES, each) : nothing;
  });
  return html`<section class="card seeds"><h2>${t.text("perfect.seeds.title", { count: seeds.count })}</h2>
    <div class="cards">${charts}</div><p class="footnote">${t.text("perfect.seeds.note")}</p></section>`;
}
