import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Translator } from "../../../i18n/translator.ts";
import { fitText } from "../../../scene/text-fit.ts";
import { actors, type Forest, rankOf, type TreeNode, treeName } from "../forest.ts";
import { addition, at } from "./addition.ts";
import type { Point } from "./layout.ts";
import { arrange, type Plot, type Scale, type Spot, spotsOf } from "./layout.ts";
import { pointers } from "./pointers.ts";

const SPOKEN_RANK = 4;

// A unit line that is stretched, so that it travels in step with both its ends. A root's has no length.
function edge(child: Point, parent: Point | undefined, { box }: Scale): SVGTemplateResult {
  // It ends on the child's top, so that it does not pass behind the child's siblings.
  const from = { x: child.x, y: child.y - box.height / 2 };
  const to = parent ?? from;
  return svg`<path class="moves branch" d="M0 0 1 1" .style=${`${at(from.x, from.y)} scale(${to.x - from.x || 0.01},${to.y - from.y || 0.01})`}></path>`;
}

function token(
  { x, y, hidden, role }: Spot,
  key: string,
  mark: string,
  { box, pitch }: Scale,
): SVGTemplateResult {
  const { text, fontSize } = fitText(key, box.width - 3, box.height * 0.55);
  const fold = svg`<path class="folded" d="M0 0l${pitch / 2 - 1} ${box.height / 2 + 22}H${1 - pitch / 2}z"></path>
    <text y=${box.height / 2 + 15} font-size="9">+${hidden}</text>`;
  return svg`<g class="moves item ${role} ${mark}" data-key=${key} .style=${at(x, y)}><title>${key}</title>${hidden > 0 ? fold : nothing}
    <rect x=${-box.width / 2} y=${-box.height / 2} width=${box.width} height=${box.height} rx=${role === "other" ? 3 : box.height / 2.4}></rect>
    <text class="key" font-size=${fontSize}>${text}</text></g>`;
}

function label(t: Translator, { root, rank, x, y }: Plot, min: number | null, { box }: Scale): unknown {
  if (!root) return nothing;
  const role = root.role === "own" ? "" : t.text(`queue.${root.role}`);
  return svg`<g class="moves" .style=${at(x, y - box.height / 2)}><text class="label" y="-24">${treeName(rank)}</text>
    <text class="tag" y="-9">${root.item === min ? t.text("queue.min") : role}</text></g>`;
}

function spoken(node: TreeNode, keys: string[]): string {
  const below =
    rankOf(node) > SPOKEN_RANK
      ? node.children.map(({ key }) => `${keys[key]} …`)
      : node.children.map((child) => spoken(child, keys));
  return `${keys[node.key]}${below.length > 0 ? ` (${below.join(", ")})` : ""}`;
}

export function queuePicture(
  t: Translator,
  forest: Forest,
  keys: string[],
  steady: Scale,
  showsPointers: boolean,
): TemplateResult {
  const { plots, bottom } = arrange(forest.roots, steady);
  const scale = { ...steady, height: Math.max(steady.height, bottom) };
  const trees = plots.filter((plot): plot is Plot & { root: TreeNode } => plot.root !== undefined);
  const spots = spotsOf(forest, plots, scale).sort((one, other) => one.node.id - other.node.id);
  const points = new Map<TreeNode, Point>(spots.map((spot) => [spot.node, spot]));
  const gone = forest.removed
    ? [
        {
          node: forest.removed,
          hidden: 0,
          role: "gone",
          x: scale.width - scale.box.width / 2,
          y: scale.height - scale.box.height / 2,
        },
      ]
    : [];
  // In a fixed order, because an element that is moved in the document loses its transition.
  const tokens = [...spots, ...gone].sort((one, other) => one.node.item - other.node.item);
  const acting = actors(forest.step);
  const markOf = ({ node, role }: Spot): string =>
    role === "gone" ? "" : (["leads", "meets"][acting.indexOf(node.item)] ?? "");
  const description = trees.map(({ root, rank }) => `${treeName(rank)}: ${spoken(root, keys)}`).join("; ");
  const notes = [
    showsPointers ? t.text("queue.pointers.legend") : "",
    scale.topRank > scale.fullRank ? t.text("queue.folded") : "",
  ]
    .join(" ")
    .trim();
  return html`<svg class="forest ${showsPointers ? "pointed" : ""}" width=${scale.width * scale.zoom} height=${scale.height * scale.zoom}
      viewBox="0 0 ${scale.width} ${scale.height}" role="img" aria-label=${description || t.text("queue.no-keys")}>
    ${addition(t, forest, plots, scale)}
    ${repeat(
      spots,
      ({ node }) => node.id,
      (spot) => edge(spot, points.get(spot.node.parent as TreeNode), scale),
    )}
    ${showsPointers ? pointers(points, forest.isAdding ? [] : trees, scale) : nothing}
    ${repeat(
      trees.toSorted((one, other) => one.root.id - other.root.id),
      ({ root }) => root.id,
      (plot) => label(t, plot, forest.min, scale),
    )}
    ${repeat(
      tokens,
      ({ node }) => node.item,
      (spot) => token(spot, keys[spot.node.key] ?? "", markOf(spot), scale),
    )}
  </svg>${notes ? html`<p class="footnote">${notes}</p>` : nothing}`;
}
