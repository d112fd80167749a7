import { html, type SVGTemplateResult, svg, type TemplateResult } from "lit";

export interface Position {
  x: number;
  y: number;
}

// Each series has a shape as well as a colour. All are about 8 units across, centred on the origin.
const SHAPES = [
  "M-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0-7.2 0",
  "M-3.2-3.2h6.4v6.4h-6.4z",
  "M0-4.4L4.2 3H-4.2z",
  "M0-4.5L4.5 0L0 4.5L-4.5 0z",
  "M0 4.4L4.2-3H-4.2z",
  "M-3.5-3.5l7 7m0-7l-7 7",
  "M-4.5 0h9M0-4.5v9",
  "M-4.4 0L3-4.2V4.2z",
  "M4.4 0L-3-4.2V4.2z",
];

/** Sets `color` for the series with this look. */
export function lookClass(look: number): string {
  return `look-${look % SHAPES.length}`;
}

export function marker(look: number, { x, y }: Position, zoom = 1): SVGTemplateResult {
  return svg`<path class="marker" d=${SHAPES[look % SHAPES.length] ?? ""} transform="translate(${x} ${y}) scale(${zoom})" />`;
}

export function intervalBar(x: number, low: number, high: number): SVGTemplateResult {
  return svg`<path class="interval" d="M${x - 3} ${low}h6m-3 0V${high}m-3 0h6" />`;
}

/** Stands for a value above the plot; its tip is at the position. */
export function overflowArrow({ x, y }: Position): SVGTemplateResult {
  return svg`<path class="overflow" d="M${x} ${y + 11}v-11m-3 4l3-4l3 4" />`;
}

export function curve(line: readonly Position[], dashed: boolean): SVGTemplateResult {
  const points = line.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
  return svg`<polyline class="curve ${dashed ? "dashed" : ""}" points=${points} />`;
}

/** Marks drawn round the origin, as an icon in running text. */
export function swatch(content: unknown, look?: number): TemplateResult {
  const colour = look === undefined ? "" : lookClass(look);
  return html`<svg class="plot swatch ${colour}" viewBox="-10 -8 20 16" aria-hidden="true">${content}</svg>`;
}
