import { nothing, type SVGTemplateResult, svg } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { fitText } from "../../../scene/text-fit.ts";
import type { Frame } from "../frame.ts";
import type { Layer } from "../layers.ts";
import { airborneToken, storedTokens, type Token, valuesAt } from "../slots/keys.ts";
import { extentOf } from "./extent.ts";

function drawToken({ key, at, look, grid }: Token, value: string | undefined): SVGTemplateResult {
  const { boxWidth: width, boxHeight: height } = grid;
  const scale = look === "stored" || look === "settled" ? 1 : grid.hoverScale;
  const label = fitText(key, width - 8, grid.fontSize * (value === undefined ? 1 : 0.85));
  const note = value === undefined ? undefined : fitText(value, width - 8, Math.max(10, grid.fontSize * 0.6));
  return svg`<g class="token ${look}" data-key=${key} .style=${`transform:translate(${at.x}px,${at.y}px) scale(${scale})`}>
    <title>${value === undefined ? key : `${key} = ${value}`}</title>
    <rect x=${-width / 2} y=${-height / 2} width=${width} height=${height} rx="7"></rect>
    <text y=${note ? -height * 0.17 : 0} font-size=${label.fontSize}>${label.text}</text>
    ${note ? svg`<text class="value" y=${height * 0.25} font-size=${note.fontSize}>${note.text}</text>` : nothing}
  </g>`;
}

export function tokens(current: Layer, old: Layer | undefined): SVGTemplateResult {
  const { frame } = current;
  const airborne = airborneToken(current);
  return drawTokens(frame, [
    ...storedTokens(current),
    ...(old ? storedTokens(old) : []),
    ...(airborne ? [airborne] : []),
  ]);
}

export function drawTokens(frame: Frame, all: Token[]): SVGTemplateResult {
  // Some conventions let a key be stored twice.
  const ids = new Set<string>();
  for (const token of all) {
    while (ids.has(token.id)) token.id = `=${token.id}`;
    ids.add(token.id);
  }
  // A fixed order, because an element that is moved in the document loses its transition.
  const { order } = extentOf(frame.result);
  const rank = ({ id, key }: Token): number => (id.startsWith("?") ? order.size : (order.get(key) ?? 0));
  all.sort((left, right) => rank(left) - rank(right));
  const values = valuesAt(frame);
  const storedValue = ({ id, key }: Token): string | undefined =>
    id.startsWith("?") ? undefined : (values.get(key) ?? undefined);
  return svg`${repeat(
    all,
    ({ id }) => id,
    (token) => drawToken(token, storedValue(token)),
  )}`;
}
