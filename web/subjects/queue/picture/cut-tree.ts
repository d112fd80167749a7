import type { Fields } from "../../../contract/types.ts";
import { resolve } from "../../../engine/catalog.ts";
import type { Translator } from "../../../i18n/translator.ts";
import { Forest, rankOf, type TreeNode, treeName } from "../forest.ts";
import type { TracedQueue } from "../trace.ts";
import { type Placed, placeTree } from "./layout.ts";

export const LEVEL = 42;

export const TOP = 32;

export const COUNTS_WIDTH = 84;

interface Part {
  top: TreeNode;
  rank: number;
}

interface CutTree {
  split: string;
  nodes: TreeNode[];
  parts: Part[];
  leaves: number;
  pitch: number;
  x(node: TreeNode): number;
  y(node: TreeNode): number;
  facts: string;
}

// Cutting the edges of the spine leaves each of its nodes with all but its largest child.
function alongSpine(top: TreeNode): Part[] {
  const [largest] = top.children;
  return largest ? [{ top, rank: rankOf(largest) }, ...alongSpine(largest)] : [{ top, rank: 0 }];
}

/** Where the nodes of one binomial tree go, and the smaller trees that it falls into. */
export function cutTree(
  t: Translator,
  fields: Fields,
  { rank, size, depths, shape }: TracedQueue["tree"],
  width: number,
): CutTree {
  const split = resolve(fields, "split");
  const root = new Forest({ trees: [shape], min: null, size }).roots[0] as TreeNode;
  const places = new Map(placeTree(root).map((placed) => [placed.node, placed]));
  const leaves = Math.ceil(size / 2);
  const pitch = Math.min(44, (width - COUNTS_WIDTH) / leaves);
  const x = (node: TreeNode): number => (leaves - (places.get(node) as Placed).column - 0.5) * pitch;
  const y = (node: TreeNode): number => TOP + (places.get(node) as Placed).depth * LEVEL;
  const parts =
    split === "depth" ? alongSpine(root) : root.children.map((top) => ({ top, rank: rankOf(top) }));
  const args = {
    tree: treeName(rank),
    size,
    rank,
    depths: depths.join(", "),
    parts: parts.map((part) => treeName(part.rank)).join(", "),
  };
  const facts = `${t.text("queue.tree.facts", args)} ${rank > 0 ? t.lookUp(`queue.tree.${split}`, args) : ""}`;
  return { split, nodes: [...places.keys()], parts, leaves, pitch, x, y, facts };
}
