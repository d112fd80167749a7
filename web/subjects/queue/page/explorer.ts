import { html, svg, type TemplateResult } from "lit";
import { declarationOf } from "../../../engine/catalog.ts";
import { zoomAt } from "../../../scene/room.ts";
import type { Host } from "../../../ui/host.ts";
import { rankOf, treeName } from "../forest.ts";
import { COUNTS_WIDTH, cutTree, LEVEL, TOP } from "../picture/cut-tree.ts";
import type { TracedQueue } from "../trace.ts";

const ALONE_ZOOM = 1.4;

/** One binomial tree, cut up by breadth or by depth, with its nodes per depth. */
export function explorer(host: Host, tree: TracedQueue["tree"], isAlone: boolean): TemplateResult {
  const { t } = host;
  const { rank, depths } = tree;
  const { split, nodes: all, parts, leaves, pitch, x, y, facts } = cutTree(t, host.fields, tree, host.width);
  const width = leaves * pitch + COUNTS_WIDTH;
  const zoom = zoomAt(host.width) * (isAlone ? ALONE_ZOOM : 1);
  const boxes = parts.map(({ top, rank: own }) => {
    const span = Math.ceil(2 ** (own - 1)) * pitch;
    const left = x(top) + pitch / 2 - span;
    const isAbove = split === "depth" && rankOf(top) > 0;
    return svg`<rect class="part" x=${left + 1} y=${y(top) - 11} width=${span - 2} height=${own * LEVEL + 22} rx="7"></rect>
      <text class="label" x=${isAbove ? left + Math.min(span / 2, 10) : left + span / 2} y=${y(top) + (isAbove ? -20 : own * LEVEL + 21)}>${treeName(own)}</text>`;
  });
  const nodes = all.map((node) => {
    const { parent = node } = node;
    return svg`<path class="branch ${parts.some(({ top }) => top === node) ? "cut" : ""}" d="M${x(node)} ${y(node)}L${x(parent)} ${y(parent)}"></path>
      <circle cx=${x(node)} cy=${y(node)} r=${Math.min(6, pitch / 3.5)}></circle>`;
  });
  const counts = depths.map(
    (count, depth) =>
      svg`<text class="label" x=${leaves * pitch + COUNTS_WIDTH / 2 + 4} y=${TOP + depth * LEVEL}>C(${rank}, ${depth}) = ${count}</text>`,
  );
  const ranks = Array.from({ length: (declarationOf(host.fields, "tree").most ?? 0) + 1 }, (_, each) => each);
  const chip = (field: string, value: string, text: string, isChosen: boolean): TemplateResult =>
    html`<button id="${field}-${value}" aria-pressed=${isChosen} @click=${() => host.look({ [field]: value })}>${text}</button>`;
  return html`<section class="card explorer">
    <h2>${t.text("queue.tree")}</h2>
    <div class="chips">${ranks.map((each) => chip("tree", String(each), treeName(each), each === rank))}
      ${declarationOf(host.fields, "split").choices.map((each) => chip("split", each, t.lookUp(`queue.split.${each}`), each === split))}</div>
    <svg class="forest" viewBox="0 0 ${width} ${TOP + rank * LEVEL + 32}" width=${width * zoom} aria-hidden="true">${boxes}${nodes}${counts}</svg>
    <p>${facts}</p>
  </section>`;
}
