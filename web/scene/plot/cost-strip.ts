import { html, type TemplateResult } from "lit";
import type { Translator } from "../../i18n/translator.ts";

const HEIGHT = 96;
const MARGIN = 34;

export interface Costs {
  each: readonly number[];
  /** The mean up to each operation. */
  means: readonly number[];
  /** Operations whose bar stands out. */
  isSpecial(index: number): boolean;
  /** How many operations have happened. */
  done: number;
}

/** A bar for each operation's cost, under the line of the amortised mean. */
export function costStrip(t: Translator, costs: Costs, width: number, legend: string): TemplateResult {
  const { each, means, done } = costs;
  const most = each.reduce((highest, cost) => Math.max(highest, cost), 1);
  const pitch = Math.min(56, (width - MARGIN) / Math.max(1, each.length));
  const barWidth = Math.max(1, pitch * 0.75).toFixed(1);
  const x = (index: number): string => (MARGIN + index * pitch).toFixed(1);
  const y = (cost: number): string => (HEIGHT - (cost / most) * (HEIGHT - 8)).toFixed(1);
  const bars = (special: boolean): string =>
    each
      .slice(0, done)
      .map((cost, index) =>
        costs.isSpecial(index) === special ? `M${x(index)} ${HEIGHT}V${y(cost)}h${barWidth}V${HEIGHT}z` : "",
      )
      .join("");
  const line = means.slice(0, done).map((mean, index) => `${x(index + 0.375)},${y(mean)}`);
  const title =
    done > 0
      ? t.text("cost.mean", { count: done, mean: t.number(means[done - 1] ?? 0, 2) })
      : t.text("cost.title");
  return html`<section class="card cost-strip">
    <h2>${title}</h2>
    <svg width=${width} height=${HEIGHT + 6} role="img" aria-label=${title}>
      <text x=${MARGIN - 6} y="12">${most}</text><text x=${MARGIN - 6} y=${HEIGHT + 4}>0</text>
      <path class="axis" d="M${MARGIN} ${HEIGHT}H${x(each.length)}"></path>
      <path class="plain" d=${bars(false)}></path><path class="special" d=${bars(true)}></path>
      <polyline points=${line.join(" ")}></polyline>
    </svg>
    <p class="footnote">${legend}</p>
  </section>`;
}
