import { type SVGTemplateResult, svg } from "lit";
import type { TreeNode } from "../forest.ts";
import type { Point, Scale } from "./layout.ts";

/** An arrow from box to box. */
function arrow(from: Point, to: Point, { box }: Scale, both = false): string {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const inside = Math.min(box.width / 2 / Math.abs(dx), box.height / 2 / Math.abs(dy));
  const [start, end] = [inside, 1 - inside].map((share) => ({
    x: from.x + dx * share,
    y: from.y + dy * share,
  })) as [Point, Point];
  const angle = Math.atan2(dy, dx);
  return `M${start.x} ${start.y}L${end.x} ${end.y}${head(end, angle)}${both ? head(start, angle + Math.PI) : ""}`;
}

// Over the top, since neighbours may stand too close for an arrow between them.
function hop(from: Point, to: Point, { box }: Scale): string {
  const end = { x: to.x - box.width / 4, y: to.y - box.height / 2 };
  return `M${from.x + box.width / 4} ${end.y}C${from.x + box.width / 2} ${end.y - 9} ${end.x - 7} ${end.y - 9} ${end.x} ${end.y}${head(end, 0.8)}`;
}

function head({ x, y }: Point, angle: number): string {
  return [-0.5, 0.5]
    .map((turn) => `M${x} ${y}l${-5 * Math.cos(angle + turn)} ${-5 * Math.sin(angle + turn)}`)
    .join("");
}

// From the last root round the outside to the first.
function closing(left: Point, right: Point, { box, aligned, width }: Scale): string {
  const [from, to] = [left.x - box.width / 2, right.x + box.width / 2];
  const top = left.y - box.height / 2 - 34;
  return `M${from} ${left.y}h-9V${top}H${aligned ? to + 9 : width + 6}V${right.y}H${to}${head({ x: from, y: left.y }, 0)}${head({ x: to, y: right.y }, Math.PI)}`;
}

/** What is really stored. `roots` are from left to right, and empty while the root list is being rebuilt. */
export function pointers(points: Map<TreeNode, Point>, roots: Point[], scale: Scale): SVGTemplateResult {
  const paths = { child: "", sibling: "", ring: "" };
  for (const [node, from] of points) {
    const siblings = node.parent?.children ?? [];
    const targets = { child: node.children[0], sibling: siblings[siblings.indexOf(node) + 1] };
    for (const kind of ["child", "sibling"] as const) {
      const to = points.get(targets[kind] as TreeNode);
      if (to) paths[kind] += (kind === "child" ? arrow : hop)(from, to, scale);
    }
  }
  for (const [index, root] of roots.entries()) {
    const next = roots[index + 1];
    paths.ring += next ? arrow(root, next, scale, true) : closing(roots[0] as Point, root, scale);
  }
  return svg`${Object.entries(paths).map(([kind, path]) => svg`<path class="stored ${kind}" d=${path}></path>`)}`;
}
