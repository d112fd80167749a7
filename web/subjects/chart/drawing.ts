import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Translator } from "../../i18n/translator.ts";
import { axes, type Frame } from "../../scene/plot/axes.ts";
import { directLabels, type Label } from "../../scene/plot/labels.ts";
import { curve, intervalBar, lookClass, marker, overflowArrow } from "../../scene/plot/marks.ts";
import type { Layout } from "./layout.ts";
import { lookOf } from "./page/series.ts";
import type { Plot } from "./plots.ts";
import { type Dot, type Trace, traceOf } from "./traces.ts";
import { nameOf } from "./wording.ts";

const ARROW_SPACING = 7;

/** Where the curve leaves by the top; failing that, the last dot; before there is one, the curve's end. */
function labelOf(t: Translator, { strategy, line, dots }: Trace, top: number): Label | [] {
  const lineEnd = line.at(-1);
  const leaves = lineEnd && lineEnd.y <= top && (dots.at(-1)?.clipped ?? true);
  const end = leaves ? lineEnd : (dots.at(-1) ?? lineEnd);
  return end ? { text: nameOf(t, strategy), look: lookOf(strategy), end } : [];
}

function dotMarks(trace: Trace, dot: Dot, all: readonly Trace[], zoom: number): SVGTemplateResult {
  if (!dot.clipped) {
    const bar = dot.low === dot.high ? nothing : intervalBar(dot.x, dot.low, dot.high);
    return svg`<g class="dot">${bar}${marker(lookOf(trace.strategy), dot, zoom)}</g>`;
  }
  const sharing = all.filter(({ dots }) => dots.some(({ x, clipped }) => clipped && x === dot.x));
  // To the right, because the curves leave on the left.
  const shift = sharing.indexOf(trace) * ARROW_SPACING;
  return svg`<g class="dot">${overflowArrow({ x: dot.x + shift, y: dot.y })}</g>`;
}

/** The inside of one panel's SVG. */
export function drawing(t: Translator, plot: Plot, frame: Frame, layout: Layout): SVGTemplateResult {
  const traces = plot.lines.map((line) => traceOf(line, frame));
  const labels = traces.flatMap((trace) => labelOf(t, trace, frame.y(frame.y.max)));
  const zoom = layout.width < 400 ? 0.8 : frame.em / 13;
  const layer = (draw: (trace: Trace) => unknown): SVGTemplateResult[] =>
    traces.map((trace) => svg`<g class=${lookClass(lookOf(trace.strategy))}>${draw(trace)}</g>`);
  return svg`${axes(t, frame, plot.xTitle, plot.yTitle)}
    ${layer(({ line, dashed, isJoined }) => svg`<g class=${isJoined ? "joined" : ""}>${curve(line, dashed)}</g>`)}
    ${directLabels(labels, frame, layout.wrap)}
    ${layer((trace) => trace.dots.map((dot) => dotMarks(trace, dot, traces, zoom)))}`;
}
