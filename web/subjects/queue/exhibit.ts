import type { Fields } from "../../contract/types.ts";
import { resolve } from "../../engine/catalog.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { Draft } from "../../scene/export/exhibit.ts";
import { keyBox, label, note, SMALL, sizeFor, titled, WIDTH } from "../../scene/parts.ts";
import { box, circle, line, type Shape, text } from "../../scene/shapes.ts";
import { stepOf } from "../../ui/player/step.ts";
import { actors, forestAt, rankOf, type TreeNode, treeName } from "./forest.ts";
import { cutTree, LEVEL, TOP } from "./picture/cut-tree.ts";
import { arrange, type Point, type Scale, spotsOf } from "./picture/layout.ts";
import type { TracedQueue } from "./trace.ts";

function treeExhibit(t: Translator, fields: Fields, { tree }: TracedQueue): Draft {
  const { split, nodes, parts, leaves, pitch, x, y, facts } = cutTree(t, fields, tree, 640);
  const at = (node: TreeNode): Point => ({ x: x(node), y: y(node) });
  const frames = parts.flatMap(({ top, rank }) => {
    const width = Math.ceil(2 ** (rank - 1)) * pitch;
    const centre = { x: x(top) + (pitch - width) / 2, y: y(top) + (rank * LEVEL) / 2 };
    const isAbove = split === "depth" && rankOf(top) > 0;
    const name = isAbove
      ? { x: centre.x - width / 2 + 10, y: y(top) - 20 }
      : { ...centre, y: y(top) + rank * LEVEL + 21 };
    return [
      box(centre, width - 3, rank * LEVEL + 22, "faint", { radius: 6 }),
      text(name, treeName(rank), 12),
    ];
  });
  const edges = nodes.flatMap((node) =>
    node.parent
      ? line([at(node), at(node.parent)], "plain", { dashed: parts.some(({ top }) => top === node) })
      : [],
  );
  const counts = tree.depths.map((count, depth) =>
    label({ x: leaves * pitch + 8, y: TOP + depth * LEVEL }, `C(${tree.rank}, ${depth}) = ${count}`, "start"),
  );
  const grid = [[t.text("figure.depth"), t.text("figure.nodes")], ...tree.depths.entries()];
  return {
    title: facts.trim(),
    shapes: [...frames, ...edges, ...nodes.map((node) => circle(at(node), 4.5, "actor")), ...counts],
    tables: [{ title: treeName(tree.rank), grid }],
  };
}

/** First children, next siblings, and the ring of roots. */
function pointerShapes(points: Map<TreeNode, Point>, roots: Point[], { box: size }: Scale): Shape[] {
  const shifted = ({ x, y }: Point, right: number, down: number): Point => ({
    x: x + (right * size.width) / 2,
    y: y + (down * size.height) / 2,
  });
  const arrow = (...path: Point[]): Shape => line(path, "focus", { arrow: true });
  const inside = [...points].flatMap(([node, from]) => {
    const siblings = node.parent?.children ?? [];
    const child = points.get(node.children[0] as TreeNode);
    const next = points.get(siblings[siblings.indexOf(node) + 1] as TreeNode);
    return [
      child
        ? arrow(shifted(from, child.x < from.x ? -1 : 0, child.x < from.x ? 0.5 : 1), shifted(child, 0, -1))
        : [],
      next ? arrow(shifted(from, 1, 0), shifted(next, -1, 0)) : [],
    ].flat();
  });
  const ring = roots.flatMap((root, index) => {
    const next = roots[(index + 1) % roots.length] as Point;
    const [from, to] = [shifted(root, 1, 0), shifted(next, -1, 0)];
    const top = Math.min(from.y, to.y) - size.height / 2 - 34;
    const [out, back] = [from.x + 14, to.x - 14];
    const around = [
      { x: out, y: from.y },
      { x: out, y: top },
      { x: back, y: top },
      { x: back, y: to.y },
    ];
    const path = [from, ...(to.x > from.x && to.y === from.y ? [] : around), to];
    return [arrow(...path), arrow(...path.toReversed())];
  });
  return [...inside, ...ring];
}

export function exhibit(t: Translator, fields: Fields, result: TracedQueue): Draft {
  const { keys, steps } = result.trace;
  if (keys.length + result.ops.length === 0 && ("tree" in fields || "split" in fields)) {
    return treeExhibit(t, fields, result);
  }
  const [step, last] = [stepOf(fields, steps.length), steps.length];
  const forest = forestAt(result, step);
  const showsPointers = resolve(fields, "pointers") === "on";
  const size = { ...sizeFor([...keys, "00"]), height: 24 };
  const pitch = size.width + (showsPointers ? 18 : 4);
  const width = 1.2 * WIDTH;
  const topRank = Math.max(0, ...forest.roots.map(rankOf));
  const fullRank = Math.floor(Math.log2(width / pitch)) + 1;
  const scale = {
    width,
    height: 0,
    pitch,
    level: 44,
    box: size,
    topRank,
    fullRank,
    showsPaths: actors(forest.step).some((item) => forest.nodeOf(item).parent?.parent),
    aligned: false,
    zoom: 1,
  };
  const { plots } = arrange(forest.roots, scale);
  const spots = spotsOf(forest, plots, scale);
  const points = new Map<TreeNode, Point>(spots.map((spot) => [spot.node, spot]));
  const acting = step < last ? actors(forest.step) : [];
  const keyOf = (node: TreeNode): string => keys[node.key] ?? "";

  const edges = spots.flatMap(({ node, x, y }) => {
    const parent = points.get(node.parent as TreeNode);
    const hasArrow = showsPointers && node.parent?.children[0] === node;
    return parent && !hasArrow
      ? line([{ x, y: y - size.height / 2 }, parent], showsPointers ? "faint" : "plain")
      : [];
  });
  const nodes = spots.flatMap(({ node, role, hidden, x, y }) => {
    const tone = (["actor", "focus"] as const)[acting.indexOf(node.item)] ?? "key";
    const look = { radius: role === "other" ? 0 : 10, dashed: role === "carry" };
    const fold = [0, 1, -1, 0].map((side) => ({ x: x + (side * pitch) / 2.1, y: y + (side ? 38 : 0) }));
    const folded = hidden > 0 ? [line(fold, "quiet"), text({ x, y: y + 31 }, `+${hidden}`, 9)] : [];
    return [...folded, ...keyBox({ x, y }, keyOf(node), size, tone, look)];
  });
  const names = plots.flatMap(({ root, rank, x, y }) => {
    const role = !root || root.role === "own" ? "" : t.text(`queue.${root.role}`);
    const tag = root?.item === forest.min ? t.text("queue.min") : role;
    return [
      text({ x, y: y - (tag ? 35 : 23) }, treeName(rank), 13),
      text({ x, y: y - 21 }, tag, SMALL, { tone: "focus" }),
    ];
  });
  const pointers = showsPointers ? pointerShapes(points, forest.isAdding ? [] : plots, scale) : [];

  const rowsOf = (node: TreeNode, tree: string): string[][] => [
    [tree, keyOf(node), node.parent ? keyOf(node.parent) : "", node.children.map(keyOf).join(", ")],
    ...node.children.flatMap((child) => rowsOf(child, tree)),
  ];
  const rows = plots.flatMap(({ root, rank }) => rowsOf(root as TreeNode, treeName(rank)));
  const header = (["tree", "key", "parent", "children"] as const).map((id) => t.text(`figure.${id}`));
  const trees = plots.map(({ rank }) => treeName(rank)).join(", ");
  const title =
    rows.length > 0 ? t.text("figure.queue", { count: rows.length, trees }) : t.text("queue.no-keys");
  const notes = [
    showsPointers ? t.text("queue.pointers.legend") : "",
    topRank > fullRank ? t.text("queue.folded") : "",
  ];
  return {
    title: step < last ? `${title.slice(0, -1)}, ${t.text("player.position", { step, last })}.` : title,
    shapes: rows.length > 0 ? titled("", [...edges, ...pointers, ...nodes, ...names], ...notes) : note(title),
    tables: [{ title: t.text("queue.tree"), grid: [header, ...rows] }],
  };
}
