import { html, nothing, svg, type TemplateResult } from "lit";
import type { MessageId, Translator } from "../../../i18n/translator.ts";
import { curve, intervalBar, marker, overflowArrow, swatch } from "../../../scene/plot/marks.ts";
import { rich } from "../../../ui/rich.ts";
import type { Layout } from "../layout.ts";
import type { Plot } from "../plots.ts";
import type { ChartResult } from "../types.ts";
import { failureArgs, methodText, theoryKinds } from "../wording.ts";

const STROKE = [
  { x: -10, y: 0 },
  { x: 10, y: 0 },
];

/** Explains the kinds of mark that this chart has. */
function key(t: Translator, plots: readonly Plot[], { frames }: Layout): TemplateResult {
  const lines = plots.flatMap((plot) => plot.lines);
  const measures = lines.flatMap(({ readings }) => readings.map(({ measure }) => measure));
  const clipped = plots.some((plot, index) =>
    plot.lines.some(({ readings }) =>
      readings.some(({ measure }) => (measure.mean ?? 0) > (frames[index]?.y.max ?? 0)),
    ),
  );
  const entry = (shown: boolean, marks: unknown, id: MessageId): unknown =>
    shown ? html`<span>${swatch(marks)} ${t.text(id)}</span>` : nothing;
  const hasIntervals = measures.some(({ error, high }) => error !== null || high !== undefined);
  const { hasExact, dashed } = theoryKinds(lines);
  const dot = marker(0, { x: 0, y: 0 });
  return html`<p class="footnote key">
    ${hasIntervals ? entry(true, svg`${intervalBar(0, 7, -7)}${dot}`, "chart.key.interval") : entry(true, dot, "chart.key.measured")}
    ${entry(hasExact, curve(STROKE, false), "chart.key.exact")}
    ${dashed ? entry(true, curve(STROKE, true), dashed) : nothing}
    ${entry(
      lines.some(({ theory }) => theory.length === 0),
      svg`<g class="joined">${curve(STROKE, false)}</g>`,
      "chart.key.joined",
    )}
    ${entry(clipped, overflowArrow({ x: 0, y: -6 }), "chart.key.clipped")}
  </p>`;
}

export function caption(
  t: Translator,
  result: ChartResult,
  plots: readonly Plot[],
  layout: Layout,
): TemplateResult {
  const failures = result.measure === "cuckoo" ? [] : result.series.flatMap((one) => failureArgs(t, one));
  return html`${key(t, plots, layout)}
    <p class="footnote method">${methodText(t, result, plots, layout.frames[0]?.y.min !== 0)}</p>
    <div class="notes">${failures.map((args) => html`<p class="warning">${rich(t, "chart.failures", args)}</p>`)}</div>`;
}
