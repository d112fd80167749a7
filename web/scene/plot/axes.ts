import { type SVGTemplateResult, svg } from "lit";
import type { Translator } from "../../i18n/translator.ts";
import type { Scale } from "./scale.ts";

/** The two scales of a plot, and its font size in pixels, which is the unit of all spacing. */
export interface Frame {
  x: Scale;
  y: Scale;
  em: number;
}

export function axes(
  t: Translator,
  { x, y, em }: Frame,
  xTitle: string,
  yTitle: string,
  left = x(0),
): SVGTemplateResult {
  const [right, bottom] = [x(x.max), y(0)];
  const label = (scale: Scale, tick: number): string => t.number(tick, scale.decimals(tick));
  const grid = y.ticks.map((tick) => `M${left} ${Math.round(y(tick)) + 0.5}H${right}`).join("");
  const marks = x.ticks.map((tick) => `M${Math.round(x(tick)) + 0.5} ${bottom}v4`).join("");
  return svg`<g class="axes">
    <path class="grid" d=${grid} />
    <path class="baseline" d="M${left} ${Math.round(bottom) + 0.5}H${right}${marks}" />
    ${y.ticks.map((tick) => svg`<text x=${left - 0.6 * em} y=${y(tick)} dy="0.35em" text-anchor="end">${label(y, tick)}</text>`)}
    ${x.ticks.map((tick) => svg`<text x=${x(tick)} y=${bottom + 1.5 * em} text-anchor="middle">${label(x, tick)}</text>`)}
    <text x=${(left + right) / 2} y=${bottom + 3 * em} text-anchor="middle">${xTitle}</text>
    <text transform="translate(${0.85 * em} ${(bottom + y(y.max)) / 2}) rotate(-90)" text-anchor="middle">${yTitle}</text>
  </g>`;
}
