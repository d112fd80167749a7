import { html, svg, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { axes } from "../../../scene/plot/axes.ts";
import { linearScale } from "../../../scene/plot/scale.ts";
import { rich } from "../../../ui/rich.ts";
import type { Distribution } from "../types/panels.ts";

const EM = 12;
const HEIGHT = 270;
const MARKS = ["mean", "bound", "markov"] as const;

/** How many functions give each value, under lines at the mean, the bound and twice the bound. */
export function distribution(
  t: Translator,
  name: "delta" | "ordered" | "squares",
  data: Distribution,
  count: number,
  width: number,
): TemplateResult {
  const { bars, step, markov, within } = data;
  const tallest = Math.max(...bars.map((bar) => bar.functions));
  const reach = Math.max(bars.at(-1)?.to ?? 0, markov.value) + step / 2;
  const left = (2.6 + 0.7 * String(tallest).length) * EM;
  // The bar at 0 reaches half a step to the left of the axis' start.
  const inset = ((width - left) * step) / (2 * reach + step);
  const x = linearScale(reach, left + inset, width - EM, Math.min(Math.ceil(reach), width / 60));
  const y = linearScale(tallest, HEIGHT - 3.4 * EM, 4.4 * EM, Math.min(tallest, 4));
  const sentences = bars.map(({ from, to, functions }) =>
    t.text("theorems.bar", { range: from === to ? from : `${from}–${to}`, functions }),
  );
  const rects = bars.map(({ from, to, functions }, index) => {
    const height = Math.max(1.5, y(0) - y(functions));
    return svg`<rect class=${from > markov.value ? "beyond" : ""} x=${x(from - 0.4 * step)} y=${y(0) - height}
      width=${x(to + 0.4 * step) - x(from - 0.4 * step)} height=${height}><title>${sentences[index]}</title></rect>`;
  });
  const lines = MARKS.map((mark, index) => {
    const at = x(data[mark].value);
    const top = (0.9 + 1.25 * index) * EM;
    const flip = at > width - 9 * EM;
    return svg`<g class=${mark}><path d="M${at} ${top - 0.8 * EM}V${y(0)}"/>
      <text class="label" x=${at + (flip ? -4 : 4)} y=${top} text-anchor=${flip ? "end" : "start"}>
        ${t.text(`theorems.${mark}`, { value: data[mark].exact })}</text></g>`;
  });
  const frame = { x, y, em: EM };
  return html`<div>
    <h2>${t.text(`theorems.${name}`)}</h2>
    <svg class="plot" viewBox="0 0 ${width} ${HEIGHT}" font-size=${EM} role="img" aria-label=${sentences.join(" ")}>
      ${axes(t, frame, t.text(`theorems.${name}.axis`), t.text("theorems.functions"), left)}${rects}${lines}
    </svg>
    <p class="footnote">${rich(t, "theorems.within", { within, count, markov: markov.exact })}</p>
  </div>`;
}
