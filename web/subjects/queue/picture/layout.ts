import type { Size } from "../../../scene/parts.ts";
import { type Room, zoomAt } from "../../../scene/room.ts";
import type { Point } from "../../../scene/shapes.ts";
import { emsOf } from "../../../scene/text-fit.ts";
import { remembered } from "../../../ui/remembered.ts";
import { actors, Forest, rankOf, type TreeNode } from "../forest.ts";
import type { TracedQueue } from "../trace.ts";

/** Room on the left for the names of the addition's rows, and on top for the rows. */
export const MARGIN = 58;
export const SUM_HEIGHT = 92;
/** From the top of a line of trees to its roots, with room for their labels. */
const ROOT_DROP = 36;
const GAP = 12;
const NARROWEST = 26;
/** Room kept for taller steps, so that the player stays put. More would push it off a phone. */
const MOST_RESERVED = 720;
const ROLES = ["carry", "own", "other"];

/** What stays the same at every step, so that nothing changes size while it plays. */
export interface Scale {
  /** All other lengths are drawn this many times as large. */
  zoom: number;
  width: number;
  height: number;
  /** From leaf to leaf, and from depth to depth. */
  pitch: number;
  level: number;
  /** The size of a node. */
  box: Size;
  topRank: number;
  /** A tree of higher rank is folded: it shows its root's children, and the path to the key at work. */
  fullRank: number;
  showsPaths: boolean;
  /** Whether the trees always fit on one line, each under its digit. */
  aligned: boolean;
}

/** A tree's place, or the gap of a rank that has none. */
export interface Plot {
  rank: number;
  root: TreeNode | undefined;
  left: number;
  width: number;
  /** The root's. */
  x: number;
  y: number;
}

export interface Placed {
  node: TreeNode;
  /** In leaves to the left of the root, and in levels below it. */
  column: number;
  depth: number;
  /** Descendants that are folded away, and not counted further down. */
  hidden: number;
}

/** Each node stands over its smallest child, so a link moves both trees rigidly. */
export function placeTree(root: TreeNode, isShown: (node: TreeNode) => boolean = () => true): Placed[] {
  const placed: Placed[] = [];
  const place = (node: TreeNode, column: number, depth: number): number => {
    let [used, hidden] = [0, 0];
    for (const child of node.children.toReversed()) {
      if (isShown(child)) used += place(child, column + used, depth + 1);
      else hidden += 2 ** rankOf(child);
    }
    placed.push({ node, column, depth, hidden });
    return Math.max(1, used);
  };
  place(root, 0, 0);
  return placed;
}

const leavesOf = (rank: number, fullRank: number): number =>
  rank > fullRank ? rank : Math.ceil(2 ** (rank - 1));

function byRank(roots: TreeNode[], topRank: number): Pick<Plot, "rank" | "root">[] {
  const ordered = roots.toSorted((one, other) => ROLES.indexOf(one.role) - ROLES.indexOf(other.role));
  return Array.from({ length: topRank + 1 }, (_, index) => topRank - index).flatMap((rank) => {
    const trees = ordered.filter((root) => rankOf(root) === rank);
    return (trees.length > 0 ? trees : [undefined]).map((root) => ({ rank, root }));
  });
}

/** The highest rank stands on the left, as in a binary number. Trees that do not fit go on further lines. */
export function arrange(roots: TreeNode[], scale: Scale): { plots: Plot[]; bottom: number; lines: number } {
  const { pitch, level, fullRank, aligned } = scale;
  const start = aligned ? MARGIN : 0;
  const lines: Plot[][] = [];
  let used = Infinity;
  for (const { rank, root } of byRank(roots, scale.topRank)) {
    if (!root && !aligned) continue;
    const width = Math.max(NARROWEST, root ? leavesOf(rank, fullRank) * pitch : pitch) + GAP;
    if (used + width > scale.width + (aligned ? 0 : GAP)) {
      lines.push([]);
      used = start;
    }
    const x = used + width - (GAP + Math.max(pitch, NARROWEST)) / 2;
    lines.at(-1)?.push({ rank, root, left: used, width, x, y: 0 });
    used += width;
  }
  let bottom = SUM_HEIGHT;
  for (const line of lines) {
    const spare = (scale.width - line.reduce((sum, { width }) => sum + width, start)) / 2;
    const y = bottom + ROOT_DROP + scale.box.height / 2;
    for (const plot of line) {
      Object.assign(plot, { left: plot.left + spare, x: plot.x + spare, y });
      const depth = plot.rank > fullRank ? (scale.showsPaths ? plot.rank : 2) : plot.rank;
      bottom = Math.max(bottom, y + (plot.root ? depth : 0) * level + scale.box.height / 2 + 8);
    }
  }
  return { plots: lines.flat(), bottom, lines: lines.length };
}

// One list of roots for each combination of ranks that occurs. Only their ranks and roles are of use.
function silhouettes({ trace }: TracedQueue): TreeNode[][] {
  const forest = new Forest(trace.start);
  const seen = new Map<string, TreeNode[]>();
  for (const step of [undefined, ...trace.steps]) {
    if (step) forest.apply(step);
    const name = forest.roots.map(rankOf).sort().join();
    if (seen.has(name)) continue;
    const copies = forest.roots.map((root) => ({ ...root, children: [...root.children] }));
    seen.set(name, copies);
  }
  return [...seen.values()];
}

function scaleAt(result: TracedQueue, width: number, zoom: number): Scale {
  const { keys, steps } = result.trace;
  const forests = silhouettes(result);
  const topRank = forests.reduce((top, roots) => Math.max(top, ...roots.map(rankOf)), 0);
  const ems = keys.reduce((most, key) => Math.max(most, emsOf(key)), 1.2);
  const tightest = Math.floor(Math.min(ems * 10 + 7, 80, width / Math.max(1, topRank)));
  const fullRank = Math.min(6, Math.floor(Math.log2(width / tightest)) + 1);
  const showsPaths = steps.some(({ fact }) => fact === "found");
  const scaled = (pitch: number, aligned: boolean): Scale => {
    const box = {
      width: pitch - Math.max(2, Math.round(pitch * 0.4) - 10),
      height: Math.max(20, Math.min(zoom > 1 ? 34 : 42, pitch - 5)),
    };
    const level = box.height * 1.25 + 12;
    return { zoom, width, height: 0, pitch, level, box, topRank, fullRank, showsPaths, aligned };
  };
  const widest = Math.max(leavesOf(Math.min(topRank, fullRank), fullRank), topRank);
  let scale = scaled(Math.min(tightest + 10, Math.floor(width / widest)), false);
  for (let pitch = tightest + 54; pitch >= tightest; pitch -= 2) {
    const tried = scaled(pitch, true);
    if (!forests.every((roots) => arrange(roots, tried).lines === 1) || widest * pitch + GAP + MARGIN > width)
      continue;
    scale = tried;
    break;
  }
  const tallest = forests.reduce(
    (most, roots) => Math.max(most, arrange(roots, scale).bottom),
    SUM_HEIGHT + 60,
  );
  return { ...scale, height: Math.min(MOST_RESERVED, tallest) };
}

const scalesOf = remembered((_: TracedQueue): Record<number, Scale> => ({}));

/** Magnified on a projector, unless the trees would then leave their digits. */
export function scaleFor(result: TracedQueue, { width }: Room): Scale {
  const known = scalesOf(result);
  if (known[width]) return known[width];
  const zoom = zoomAt(width);
  const scale = scaleAt(result, width / zoom, zoom);
  known[width] = scale.aligned || zoom === 1 ? scale : scaleAt(result, width, 1);
  return known[width];
}

export type Spot = Pick<Placed, "node" | "hidden"> & Point & { role: string };

export function spotsOf(forest: Forest, plots: Plot[], { pitch, level, fullRank }: Scale): Spot[] {
  const path = new Set<TreeNode>();
  for (const item of actors(forest.step)) {
    for (let node: TreeNode | undefined = forest.nodeOf(item); node; node = node.parent) path.add(node);
  }
  return plots.flatMap(({ root, rank, x, y }) => {
    if (!root) return [];
    const placed = placeTree(root, (node) => rank <= fullRank || node.parent === root || path.has(node));
    return placed.map((each) => ({
      ...each,
      role: root.role,
      x: x - each.column * pitch,
      y: y + each.depth * level,
    }));
  });
}
