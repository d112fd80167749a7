import { nothing, type SVGTemplateResult, svg } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Translator } from "../../../i18n/translator.ts";
import { emsOf, fitText } from "../../../scene/text-fit.ts";
import type { Frame } from "../frame.ts";
import { extentOf } from "../picture/extent.ts";
import type { Point } from "../picture/grid.ts";
import { curveOf, type Excerpt, excerptOf } from "./excerpt.ts";
import { cycleEdges, type Edge, edgesOf, slotName } from "./graph.ts";
import { arrow, numberBadge, placed } from "./marks.ts";
import { plannedGraph } from "./plan.ts";
import { type Hand, swapsSoFar } from "./walk.ts";

function drawEdge(
  edge: Edge,
  excerpt: Excerpt,
  swaps: number[],
  radius: number,
  isOnCycle: boolean,
): SVGTemplateResult {
  const { unit } = excerpt;
  const { start, control, tip, middle } = curveOf(edge, excerpt, radius);
  const label = fitText(edge.key, Math.max(20, unit - 2 * radius - 20), unit < 80 ? 11 : 14);
  // On a short edge a cut key would only hide the arrow.
  const isLabelled = label.text === edge.key || unit >= 80;
  const half = (emsOf(label.text) * label.fontSize) / 2 + 3;
  const looks = `${isOnCycle ? "cycle" : ""} ${swaps.length > 0 ? "walked" : ""} ${edge.inHand ? "in-hand" : ""}`;
  const isSteep = Math.abs(tip.y - start.y) > Math.abs(tip.x - start.x);
  const name = svg`<rect .style=${placed(middle)} x=${-half} y="-8" width=${2 * half} height="16" rx="4"></rect>
    <text .style=${placed(middle)} font-size=${label.fontSize}>${label.text}</text>`;
  const numbers = unit < 80 ? swaps.slice(-1) : swaps;
  const badge = isSteep
    ? numberBadge({ x: middle.x + (isLabelled ? half : 4), y: middle.y }, numbers, 1)
    : numberBadge({ x: middle.x, y: middle.y - 16 }, numbers, 0);
  return svg`<g class="edge ${looks}">
    ${arrow(start, control, tip, !edge.inHand)}
    <title>${edge.key}</title>${isLabelled ? name : nothing}
    ${badge}
  </g>`;
}

/** Slots are nodes and keys are edges. Each edge carries the numbers of the swaps that placed its key. */
export function graphPicture(
  t: Translator,
  frame: Frame,
  hand: Hand | undefined,
  width: number,
  height: number,
): { drawing: SVGTemplateResult; title: string; description: string } {
  const all = edgesOf(frame, hand);
  const excerpt = plannedGraph(frame, all, width, height) ?? excerptOf(frame, all, width, height);
  // A fixed order, because an element that is moved in the document loses its transition.
  const { order } = extentOf(frame.result);
  const edges = excerpt.edges.toSorted(
    (left, right) => (order.get(left.key) ?? 0) - (order.get(right.key) ?? 0),
  );
  const nodes = [...excerpt.places].sort(([left], [right]) => left - right);
  const { size, cells, step } = frame;
  const radius = excerpt.unit < 80 ? 11 : 15;
  const swaps = swapsSoFar(frame);
  const onCycles = cycleEdges(frame, edges);
  const numbersOf = ({ key }: Edge): number[] =>
    swaps.flatMap((swap, index) => (swap.key === key ? index + 1 : []));
  const node = ([slot, at]: [number, Point]): SVGTemplateResult => {
    const name = String(slot % size);
    const half = Math.max(radius, emsOf(name) * 5.5 + 3);
    return svg`<g class="node ${cells[slot]?.keys.length ? "taken" : ""} ${slot === step?.slot ? "current" : ""}" .style=${placed(at)}>
      <rect x=${-half} y=${-radius} width=${2 * half} height=${2 * radius} rx=${slot < size ? radius : 2}></rect>
      <text font-size=${half > radius ? 11 : radius}>${name}</text>
    </g>`;
  };
  const sentence = ({ key, from, to, inHand }: Edge): string =>
    t.text(inHand ? "cuckoo.edge.in-hand" : "cuckoo.edge", {
      key,
      from: slotName(from, size),
      to: slotName(to, size),
    });
  const hint = svg`<text class="index" x=${width / 2} y=${height / 2}>${t.text(excerpt.scope === "none" ? "cuckoo.graph.large" : "cuckoo.graph.empty")}</text>`;
  return {
    drawing: svg`${repeat(
      edges,
      ({ key }) => key,
      (edge) => drawEdge(edge, excerpt, numbersOf(edge), radius, onCycles.includes(edge)),
    )}
      ${repeat(nodes, ([slot]) => slot, node)}${excerpt.places.size === 0 ? hint : nothing}`,
    title: t.text(`cuckoo.graph.${excerpt.scope === "none" ? "whole" : excerpt.scope}`),
    description: excerpt.edges.map(sentence).join(" "),
  };
}
