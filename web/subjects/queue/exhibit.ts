import type { Fields } from "../../contract/types.ts";
import { resolve } from "../../engine/catalog.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { Draft } from "../../scene/export/exhibit.ts";
import { still } from "../../scene/parts.ts";
import { PAPER } from "../../scene/room.ts";
import { stepOf } from "../../ui/player/step.ts";
import { actors, forestAt, rankOf, type TreeNode, treeName } from "./forest.ts";
import { cutTree, isTreeAlone } from "./picture/cut-tree.ts";
import { arrange, scaleFor } from "./picture/layout.ts";
import { treesScene } from "./picture/trees.ts";
import type { TracedQueue } from "./trace.ts";

export function exhibit(t: Translator, fields: Fields, result: TracedQueue): Draft {
  const { tree, trace } = result;
  if (isTreeAlone(fields, result)) {
    const { scene, facts } = cutTree(t, tree, resolve(fields, "split"), PAPER);
    const grid = [[t.text("figure.depth"), t.text("figure.nodes")], ...tree.depths.entries()];
    return { title: facts, shapes: still(scene), tables: [{ title: treeName(tree.rank), grid }] };
  }
  const last = trace.steps.length;
  const step = stepOf(fields, last);
  const forest = forestAt(result, step);
  // The screen keeps room for other steps. A still needs only its own, and a line for a removed key.
  const showsPaths = actors(forest.step).some((item) => forest.nodeOf(item).parent?.parent);
  const scale = { ...scaleFor(result, PAPER), showsPaths };
  const { plots, bottom } = arrange(forest.roots, scale);
  scale.height = bottom + (forest.removed ? scale.box.height : 0);
  const scene = treesScene(t, forest, trace.keys, scale, resolve(fields, "pointers") === "on");

  const keyOf = (node: TreeNode): string => trace.keys[node.key] ?? "";
  const rowsOf = (node: TreeNode, name: string): string[][] => [
    [name, keyOf(node), node.parent ? keyOf(node.parent) : "", node.children.map(keyOf).join(", ")],
    ...node.children.flatMap((child) => rowsOf(child, name)),
  ];
  const roots = plots.flatMap(({ root }) => root ?? []);
  const rows = roots.flatMap((root) => rowsOf(root, treeName(rankOf(root))));
  const header = (["tree", "key", "parent", "children"] as const).map((id) => t.text(`figure.${id}`));
  const trees = roots.map(rankOf).map(treeName).join(", ");
  const title =
    rows.length > 0 ? t.text("figure.queue", { count: rows.length, trees }) : t.text("queue.no-keys");
  return {
    title: step < last ? `${title.slice(0, -1)}, ${t.text("player.position", { step, last })}.` : title,
    shapes: still(scene, "", rows.length > 0 ? "" : title),
    tables: [{ title: t.text("queue.tree"), grid: [header, ...rows] }],
  };
}
