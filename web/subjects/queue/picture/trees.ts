// The queue at one step: its trees under the digits of its size.
import type { Translator } from "../../../i18n/translator.ts";
import { label, token } from "../../../scene/parts.ts";
import type { Box, Drawing, Group, Scene } from "../../../scene/shapes.ts";
import { box, group, line, path, segment, text } from "../../../scene/shapes.ts";
import { actors, type Forest, rankOf, type TreeNode, treeName } from "../forest.ts";
import { addition } from "./addition.ts";
import { edgeBetween, idOf, type Pose, pathOf, type Spot } from "./layout.ts";
import { pointers } from "./pointers.ts";
import type { Scale } from "./scale.ts";

const SPOKEN_RANK = 4;
/** Half the width of the longest word over a root. */
const TAG_REACH = 27;
const ORIGIN = { x: 0, y: 0 };
/** The steps that a swap may follow. */
const RISING = ["found", "lower", "swap", "lift"];

/** The last class names the spot that it travels with. */
const movedWith = ({ id, x, y }: Spot, role: string): Partial<Group> => ({
  key: id,
  at: { x, y },
  role: `moved ${role} ${id}`,
});

function item(spot: Spot, key: string, [leads, meets]: number[], isGone: boolean, scale: Scale): Group {
  const { node, depth } = spot;
  const { box: size, fontSize } = scale;
  let root = node;
  while (depth > 0 && root.parent) root = root.parent;
  const look = isGone ? "removed" : node.item === leads ? "flying" : "stored";
  const isAdded = root.role === "other" && !isGone;
  const radius = isAdded ? 3 : size.height / 2.4;
  const outline: Partial<Box> =
    node.item === meets
      ? { radius, tone: "focus", weight: 2.5 }
      : { radius, ...(isAdded && look === "stored" && { tone: "good" }) };
  return token(
    key,
    { ...size, look, outline, fontSize, padding: 1.5 },
    { ...movedWith(spot, "item"), key: node.item },
  );
}

function triangle(t: Translator, spot: Spot, { box: { width, height } }: Scale): Group {
  const [top, base] = [-height / 2, height / 2 - 11];
  const drawing = [
    path([[{ x: 0, y: top }, ...segment(width / 2, base, -width / 2, base)]], "unused", { closed: true }),
    label({ x: 0, y: base + 8 }, `+${spot.hidden}`),
  ];
  return group(drawing, { ...movedWith(spot, "fold"), title: t.text("queue.folded") });
}

function name(t: Translator, spot: Spot, min: number | null, scale: Scale): Group {
  const { band, width } = scale;
  const { node, x } = spot;
  const tag = node.item === min ? "min" : node.role === "carry" && "carry";
  const y = -scale.box.height / 2 - 9;
  const hasTwoRows = band > 16;
  const reach = tag === "min" ? TAG_REACH / 2 : TAG_REACH;
  const inside = Math.max(reach - x, Math.min(0, width - reach - x));
  const drawing = [
    (hasTwoRows || !tag) && text({ x: 0, y }, treeName(rankOf(node)), 13, { tone: "quiet" }),
    tag &&
      text({ x: inside, y: hasTwoRows ? y - 14 : y }, t.text(`queue.${tag}`), 12, {
        tone: "focus",
        strong: true,
      }),
  ];
  return group(drawing, movedWith(spot, "label"));
}

/** The trees alone. */
export function trees(
  t: Translator,
  forest: Forest,
  keys: string[],
  pose: Pose,
  scale: Scale,
  showsPointers = false,
): Drawing {
  const { width, height } = scale.box;
  const spots = [...pose.spots.values()].sort((one, other) => one.node.item - other.node.item);
  const nodes = spots.filter(({ hidden }) => hidden === 0);
  const acting = actors(forest.step);
  const edges = spots.flatMap((spot) => {
    const above = spot.above && pose.spots.get(idOf(spot.above));
    if (!above) return [];
    const [at, reach] = edgeBetween(spot, above, height);
    const edge = line([ORIGIN, reach], "quiet", {
      weight: 1.3,
      dotted: !spot.hidden && above.node !== spot.node.parent,
      opacity: showsPointers && !spot.hidden ? 0.25 : undefined,
    });
    return group(edge, { ...movedWith(spot, "edge"), at });
  });
  // The edges keep hold of these while two keys change places.
  const rising = RISING.includes(forest.step?.fact ?? "") ? pathOf(forest) : [];
  const socket = box(ORIGIN, width - 2, height - 2, "slot", { radius: height / 2.4 });
  return [
    edges,
    nodes.filter(({ node }) => rising.includes(node)).map((spot) => group(socket, movedWith(spot, "socket"))),
    showsPointers && pointers(pose, !forest.isAdding && pose.roots.length === forest.roots.length, scale),
    pose.roots.map((spot) => name(t, spot, forest.min, scale)),
    spots.filter(({ hidden }) => hidden > 0).map((spot) => triangle(t, spot, scale)),
    nodes.map((spot) => item(spot, keys[spot.node.key] ?? "", acting, spot === pose.gone, scale)),
  ];
}

function spoken(node: TreeNode, keys: string[]): string {
  const below =
    rankOf(node) > SPOKEN_RANK
      ? node.children.map(({ key }) => `${keys[key]} …`)
      : node.children.map((child) => spoken(child, keys));
  return `${keys[node.key]}${below.length > 0 ? ` (${below.join(", ")})` : ""}`;
}

export function queueScene(
  t: Translator,
  forest: Forest,
  keys: string[],
  pose: Pose,
  scale: Scale,
  showsPointers: boolean,
  hidesSum = false,
): Scene {
  const { width } = scale;
  const height = Math.max(scale.height, scale.sumHeight, pose.bottom);
  const [shown, count] = [pose.roots.length, forest.roots.length];
  const drawing = [
    !hidesSum && addition(t, forest, pose, scale, height),
    trees(t, forest, keys, pose, scale, showsPointers),
    shown < count && label({ x: width / 2, y: height - 8 }, t.text("queue.window", { shown, count })),
  ];
  const description = forest.roots
    .toSorted((one, other) => rankOf(other) - rankOf(one))
    .map((root) => `${treeName(rankOf(root))}: ${spoken(root, keys)}`);
  return { label: description.join("; ") || t.text("queue.no-keys"), role: "forest", width, height, drawing };
}
