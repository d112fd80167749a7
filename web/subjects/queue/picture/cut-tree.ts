// One binomial tree, the smaller trees that it falls into, and its nodes per depth.
import type { Fields } from "../../../contract/types.ts";
import type { Translator } from "../../../i18n/translator.ts";
import type { Room } from "../../../scene/room.ts";
import { box, circle, line, type Point, type Scene, type Shape, text } from "../../../scene/shapes.ts";
import { Forest, rankOf, type TreeNode, treeName } from "../forest.ts";
import type { TracedQueue } from "../trace.ts";
import { type Placed, placeTree } from "./layout.ts";

const LEVEL = 42;
const TOP = 32;
const COUNTS_WIDTH = 84;

interface Part {
  top: TreeNode;
  rank: number;
}

const label = (at: Point, words: string): Shape => text(at, words, 13, { tone: "quiet" });

// Cutting the edges of the spine leaves each of its nodes with all but its largest child.
function alongSpine(top: TreeNode): Part[] {
  const [largest] = top.children;
  return largest ? [{ top, rank: rankOf(largest) }, ...alongSpine(largest)] : [{ top, rank: 0 }];
}

/** Whether the scenario asks for this picture and has no queue. */
export const isTreeAlone = (fields: Fields, { trace, ops }: TracedQueue): boolean =>
  trace.keys.length + ops.length === 0 && ("tree" in fields || "split" in fields);

/** The scene, and the same in a few sentences. */
export function cutTree(
  t: Translator,
  { rank, size, depths, shape }: TracedQueue["tree"],
  split: string,
  room: Room,
): { scene: Scene; facts: string } {
  const root = new Forest({ trees: [shape], min: null, size }).roots[0] as TreeNode;
  const places = new Map(placeTree(root).map((placed) => [placed.node, placed]));
  const leaves = Math.ceil(size / 2);
  const pitch = Math.min(44, (room.width - COUNTS_WIDTH) / leaves);
  const width = leaves * pitch + COUNTS_WIDTH;
  const at = (node: TreeNode): Point => {
    const { column, depth } = places.get(node) as Placed;
    return { x: (leaves - column - 0.5) * pitch, y: TOP + depth * LEVEL };
  };
  const parts =
    split === "depth" ? alongSpine(root) : root.children.map((top) => ({ top, rank: rankOf(top) }));
  const frames = parts.map(({ top, rank: own }) => {
    const span = Math.ceil(2 ** (own - 1)) * pitch;
    const [x, { y }] = [at(top).x + (pitch - span) / 2, at(top)];
    const isAbove = split === "depth" && rankOf(top) > 0;
    const name = isAbove ? { x: Math.min(x, x - span / 2 + 10), y: y - 20 } : { x, y: y + own * LEVEL + 21 };
    return [
      box({ x, y: y + (own * LEVEL) / 2 }, span - 2, own * LEVEL + 22, "key", { radius: 7 }),
      label(name, treeName(own)),
    ];
  });
  const nodes = [...places.keys()].map((node) => [
    node.parent &&
      line([at(node), at(node.parent)], "quiet", {
        weight: 1.3,
        dashed: parts.some(({ top }) => top === node),
      }),
    circle(at(node), Math.min(6, pitch / 3.5), "actor"),
  ]);
  const counts = depths.map((count, depth) =>
    label({ x: width - COUNTS_WIDTH / 2 + 4, y: TOP + depth * LEVEL }, `C(${rank}, ${depth}) = ${count}`),
  );
  const names = parts.map((part) => treeName(part.rank)).join(", ");
  const args = { tree: treeName(rank), size, rank, depths: depths.join(", "), parts: names };
  const height = TOP + rank * LEVEL + 32;
  return {
    scene: { label: args.tree, width, height, drawing: [frames, nodes, counts] },
    facts: t.text("queue.tree.facts", args) + (rank > 0 ? ` ${t.lookUp(`queue.tree.${split}`, args)}` : ""),
  };
}
