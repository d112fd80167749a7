import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Frame } from "../frame.ts";
import type { Grid, Point } from "../picture/grid.ts";
import { arcPoints, hopsOf, probedBoxes, verdictOf } from "./arcs.ts";

/** Arrows before the latest few are faded, so that a long path can still be followed. */
const CLEAR_ARCS = 3;

function arrowhead(tip: Point, from: Point): SVGTemplateResult {
  const degrees = (Math.atan2(tip.y - from.y, tip.x - from.x) * 180) / Math.PI;
  return svg`<path class="arrowhead" d="M1 0l-8 4v-8z" transform="translate(${tip.x} ${tip.y}) rotate(${degrees.toFixed(1)})"></path>`;
}

export function arc(grid: Grid, from: number, to: number, look: string): SVGTemplateResult {
  const [start, leave, arrive, tip] = arcPoints(grid, from, to);
  return svg`<g class="arc ${look}">
    <path d="M${start.x} ${start.y}C${leave.x} ${leave.y} ${arrive.x} ${arrive.y} ${tip.x} ${tip.y}"></path>
    ${arrowhead(tip, arrive)}
  </g>`;
}

export function probeArcs(frame: Frame, grid: Grid): SVGTemplateResult[] {
  return hopsOf(frame, grid).map(({ from, to, look }, index, { length }) =>
    arc(grid, from, to, look || (index < length - CLEAR_ARCS ? "earlier" : "")),
  );
}

function ring({ x, y }: Point, grid: Grid, look: string): SVGTemplateResult {
  return svg`<rect class="ring ${look}" x=${x - grid.boxWidth / 2} y=${y - grid.boxHeight / 2}
    width=${grid.boxWidth} height=${grid.boxHeight} rx="7"></rect>`;
}

/** `side` is −1 for the upper corner and 1 for the lower. */
function badge({ x, y }: Point, grid: Grid, probe: number, side: number): SVGTemplateResult {
  const radius = grid.boxHeight < 50 ? 7.5 : 10;
  const halfWidth = Math.max(radius, String(probe).length * radius * 0.42 + 2);
  return svg`<g class="badge" transform="translate(${x - grid.boxWidth / 2 + radius * 0.5} ${y + side * (grid.boxHeight / 2 - radius * 0.35)})">
    <rect x=${-halfWidth} y=${-radius} width=${2 * halfWidth} height=${2 * radius} rx=${radius}></rect>
    <text font-size=${radius * 1.3}>${probe}</text>
  </g>`;
}

/** A numbered ring on each box probed, and a heavy one where the operation is now. */
export function probeMarks(frame: Frame, grid: Grid): SVGTemplateResult {
  const { step } = frame;
  const { marks, current } = probedBoxes(frame, grid);
  // On a small box the arrows need all of the upper edge.
  const side = grid.boxWidth < 64 && frame.result.trace.layout !== "chains" ? 1 : -1;
  return svg`${marks.map(({ at }) => ring(at, grid, ""))}
    ${current ? ring(current, grid, step?.fact === "hash" ? "home" : `current ${verdictOf(frame)}`) : nothing}
    ${marks.map(({ at, probe }) => (probe === undefined ? nothing : badge(at, grid, probe, side)))}`;
}
