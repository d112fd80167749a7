import { html, type TemplateResult } from "lit";
import { marker } from "../../../scene/plot/marks.ts";
import { draw } from "../../../scene/screen.ts";
import type { Drawing } from "../../../scene/shapes.ts";
import { seriesOf } from "../series.ts";

/** Marks drawn round the origin, as an icon in running text. */
export function swatch(marks: Drawing): TemplateResult {
  return html`<svg class="drawn swatch" viewBox="-10 -8 20 16" aria-hidden="true">${draw(marks)}</svg>`;
}

export function iconOf(strategy: string): TemplateResult {
  return swatch(marker(seriesOf(strategy), { x: 0, y: 0 }, 1.15));
}
