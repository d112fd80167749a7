import { type SVGTemplateResult, svg } from "lit";
import type { Frame } from "./axes.ts";
import { lookClass, type Position } from "./marks.ts";

/** A series' name, and the point at which the series ends or leaves the plot. */
export interface Label {
  text: string;
  look: number;
  end: Position;
}

// In font sizes. A generous width per character spares measuring, so layout needs no DOM.
const CHARACTER = 0.62;
const LINE = 1.25;
const INDENT = 1;

function linesOf(text: string, wrap: boolean): string[] {
  return wrap ? text.split(" ") : [text];
}

/** The width that these names need to the right of a plot. */
export function labelMargin(texts: readonly string[], em: number, wrap: boolean): number {
  const lengths = texts.flatMap((text) => linesOf(text, wrap)).map((line) => line.length);
  return (Math.max(0, ...lengths) * CHARACTER + INDENT) * em;
}

/** The height that this many names need above a plot. */
export function labelHeadroom(count: number, em: number): number {
  return (count * LINE + 0.8) * em;
}

/** Centres for boxes, in order from the top, that are near where they want to be and do not overlap. */
function spread(boxes: readonly { wanted: number; height: number }[], top: number, bottom: number): number[] {
  let edge = top;
  const pushedDown = boxes.map(({ wanted, height }) => {
    edge = Math.max(wanted + height / 2, edge + height);
    return { lower: edge, height };
  });
  edge = bottom;
  const pushedUp = pushedDown.reverse().map(({ lower, height }) => {
    edge = Math.min(lower, edge) - height;
    return edge + height / 2;
  });
  return pushedUp.reverse();
}

// Rising to the right like stairs, so that no leader crosses a name.
function above({ text, look, end }: Label, row: number, em: number): SVGTemplateResult {
  const y = end.y - (row * LINE + 1) * em;
  return svg`<g class="label ${lookClass(look)}">
    <path class="leader" d="M${end.x} ${end.y}V${y}h${-0.4 * em}" />
    <text x=${end.x - 0.6 * em} y=${y} dy="0.35em" text-anchor="end">${text}</text>
  </g>`;
}

function beside({ text, look, end }: Label, at: Position, em: number, wrap: boolean): SVGTemplateResult {
  const lines = linesOf(text, wrap);
  const first = at.y - ((lines.length - 1) * 1.1 * em) / 2;
  return svg`<g class="label ${lookClass(look)}">
    <path class="leader" d="M${end.x} ${end.y}H${at.x}L${at.x + 0.6 * em} ${at.y}" />
    ${lines.map((line, index) => svg`<text x=${at.x + 0.8 * em} y=${first + index * 1.1 * em} dy="0.35em">${line}</text>`)}
  </g>`;
}

/** Names that never overlap: above the plot for series that leave by the top, if they fit, and otherwise beside it. */
export function directLabels(
  labels: readonly Label[],
  { x, y, em }: Frame,
  wrap: boolean,
): SVGTemplateResult[] {
  const top = y(y.max);
  const upper = labels
    .filter(({ text, end }) => end.y <= top && end.x > (text.length * CHARACTER + 0.7) * em)
    .sort((a, b) => a.end.x - b.end.x)
    .filter((_, row) => labelHeadroom(row + 1, em) <= top + 1);
  const rest = labels.filter((label) => !upper.includes(label)).sort((a, b) => a.end.y - b.end.y);
  const boxes = rest.map(({ text, end }) => ({
    wanted: end.y,
    height: (linesOf(text, wrap).length * 1.1 + 0.3) * em,
  }));
  const centres = spread(boxes, top - 0.4 * em, y(0) + 0.7 * em);
  return [
    ...upper.map((label, row) => above(label, row, em)),
    ...rest.map((label, index) => beside(label, { x: x(x.max), y: centres[index] ?? 0 }, em, wrap)),
  ];
}
