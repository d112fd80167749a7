import { type Drawing, group, type Line, line, type Point, segment } from "../../../scene/shapes.ts";
import type { TreeNode } from "../forest.ts";
import type { Scale } from "./layout.ts";

const ARROW = { arrow: true, weight: 1.3 };

/** From box to box. */
function between(from: Point, to: Point, { box }: Scale): Point[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const inside = Math.min(box.width / 2 / Math.abs(dx), box.height / 2 / Math.abs(dy));
  return [inside, 1 - inside].map((share) => ({ x: from.x + dx * share, y: from.y + dy * share }));
}

// Over the top, since neighbours may stand too close for an arrow between them.
function hop(from: Point, to: Point, { box }: Scale): Point[] {
  const [x, y] = [to.x - box.width / 4, to.y - box.height / 2];
  return [
    ...segment(from.x + box.width / 4, y, from.x + box.width / 2, y - 9),
    ...segment(x - 7, y - 9, x, y),
  ];
}

// From the first root round the outside to the last.
function closing(left: Point, right: Point, { box, aligned, width }: Scale): Point[] {
  const [from, to] = [left.x - box.width / 2, right.x + box.width / 2];
  const [top, back] = [left.y - box.height / 2 - 34, aligned ? to + 12 : width + 6];
  return [
    ...segment(from, left.y, from - 12, left.y),
    ...segment(from - 12, top, back, top),
    ...segment(back, right.y, to, right.y),
  ];
}

/** What is really stored. `roots` are from left to right, and empty while the root list is being rebuilt. */
export function pointers(points: Map<TreeNode, Point>, roots: Point[], scale: Scale): Drawing {
  const arrows: Record<"child" | "sibling" | "ring", Line[]> = { child: [], sibling: [], ring: [] };
  for (const [node, from] of points) {
    const siblings = node.parent?.children ?? [];
    const child = points.get(node.children[0] as TreeNode);
    const next = points.get(siblings[siblings.indexOf(node) + 1] as TreeNode);
    if (child) arrows.child.push(line(between(from, child, scale), "link", ARROW));
    if (next) arrows.sibling.push(line(hop(from, next, scale), "good", { ...ARROW, curved: true }));
  }
  for (const [index, root] of roots.entries()) {
    const next = roots[index + 1];
    const way = next ? between(root, next, scale) : closing(roots[0] as Point, root, scale);
    arrows.ring.push(
      ...[way, way.toReversed()].map((each) => line(each, "focus", { ...ARROW, weight: 1.8 })),
    );
  }
  return Object.entries(arrows).map(([kind, lines]) => group(lines, { role: `stored ${kind}` }));
}
