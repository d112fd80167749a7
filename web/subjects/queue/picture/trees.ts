// The queue at one step: its trees under the digits of its size.
import type { Translator } from "../../../i18n/translator.ts";
import { token } from "../../../scene/parts.ts";
import type { Box, Group, Line, Point, Scene } from "../../../scene/shapes.ts";
import { box, group, line, path, segment, text } from "../../../scene/shapes.ts";
import { actors, type Forest, rankOf, type TreeNode, treeName } from "../forest.ts";
import { addition } from "./addition.ts";
import { arrange, type Plot, type Scale, type Spot, spotsOf } from "./layout.ts";
import { pointers } from "./pointers.ts";

const SPOKEN_RANK = 4;
const ORIGIN = { x: 0, y: 0 };

type Tree = Plot & { root: TreeNode };

// It ends on the child's top, so that it does not pass behind the child's siblings.
// A root has one of no length, which grows when the root is linked.
function edge({ node, x, y }: Spot, parent: Point | undefined, scale: Scale, isFaded: boolean): Line {
  const from = { x, y: y - scale.box.height / 2 };
  return line([from, parent ?? from], "quiet", {
    key: node.id,
    weight: 1.3,
    opacity: isFaded ? 0.15 : undefined,
  });
}

function item(
  { node, x, y, hidden, role }: Spot,
  key: string,
  [leads, meets]: number[],
  scale: Scale,
): Group {
  const { width, height } = scale.box;
  const look = role === "gone" ? "removed" : node.item === leads ? "flying" : "stored";
  const radius = role === "other" ? 3 : height / 2.4;
  const outline: Partial<Box> = role === "other" && look === "stored" ? { radius, tone: "good" } : { radius };
  const own = token(
    key,
    { width, height, look, outline, fontSize: height * 0.55, padding: 1.5 },
    { key: node.item, at: { x, y }, role: "item" },
  );
  const [side, base] = [scale.pitch / 2 - 1, height / 2 + 22];
  const fold = hidden > 0 && [
    path([[ORIGIN, ...segment(side, base, -side, base)]], "slot", { closed: true }),
    text({ x: 0, y: base - 7 }, `+${hidden}`, 9, { mono: true }),
  ];
  const ring =
    node.item === meets && box(ORIGIN, width, height, "focus", { radius, hollow: true, weight: 2.5 });
  return fold || ring ? { ...own, drawing: [fold, own.drawing, ring] } : own;
}

function name(t: Translator, { root, rank, x, y }: Tree, min: number | null, scale: Scale): Group {
  const tag = root.item === min ? "min" : root.role;
  const drawing = [
    text({ x: 0, y: -24 }, treeName(rank), 13, { tone: "quiet" }),
    tag !== "own" && text({ x: 0, y: -9 }, t.text(`queue.${tag}`), 12, { tone: "focus", strong: true }),
  ];
  return group(drawing, { key: root.id, at: { x, y: y - scale.box.height / 2 } });
}

function spoken(node: TreeNode, keys: string[]): string {
  const below =
    rankOf(node) > SPOKEN_RANK
      ? node.children.map(({ key }) => `${keys[key]} …`)
      : node.children.map((child) => spoken(child, keys));
  return `${keys[node.key]}${below.length > 0 ? ` (${below.join(", ")})` : ""}`;
}

export function treesScene(
  t: Translator,
  forest: Forest,
  keys: string[],
  steady: Scale,
  showsPointers: boolean,
): Scene {
  const { plots, bottom } = arrange(forest.roots, steady);
  const scale = { ...steady, height: Math.max(steady.height, bottom) };
  const { width, height, zoom } = scale;
  const trees = plots.filter((plot): plot is Tree => plot.root !== undefined);
  const spots = spotsOf(forest, plots, scale).sort((one, other) => one.node.id - other.node.id);
  const points = new Map<TreeNode, Point>(spots.map((spot) => [spot.node, spot]));
  const corner = { x: width - scale.box.width / 2, y: height - scale.box.height / 2 };
  const gone = forest.removed ? [{ ...corner, node: forest.removed, hidden: 0, role: "gone" }] : [];
  const acting = actors(forest.step);
  const drawing = [
    addition(t, forest, plots, scale),
    spots.map((spot) => edge(spot, points.get(spot.node.parent as TreeNode), scale, showsPointers)),
    showsPointers && pointers(points, forest.isAdding ? [] : trees, scale),
    trees
      .toSorted((one, other) => one.root.id - other.root.id)
      .map((tree) => name(t, tree, forest.min, scale)),
    [...spots, ...gone]
      .sort((one, other) => one.node.item - other.node.item)
      .map((spot) => item(spot, keys[spot.node.key] ?? "", acting, scale)),
  ];
  const description = trees.map(({ root, rank }) => `${treeName(rank)}: ${spoken(root, keys)}`).join("; ");
  const notes = [
    showsPointers && t.text("queue.pointers.legend"),
    scale.topRank > scale.fullRank && t.text("queue.folded"),
  ];
  const label = description || t.text("queue.no-keys");
  return { label, role: "forest", width, height, zoom, drawing, notes };
}
