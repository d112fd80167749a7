import { subscript } from "../../scene/text-fit.ts";
import type { Timeline } from "../../ui/player/player.ts";
import type { Step, TracedQueue, TracedTree } from "./trace.ts";

/** A place in a tree. Swaps move items between nodes; `id` stays. */
export interface TreeNode {
  id: number;
  item: number;
  key: number;
  parent: TreeNode | undefined;
  children: TreeNode[];
  /** Of a root: which row of the addition it stands for. */
  role: "own" | "other" | "carry";
}

export interface Addition {
  own: number;
  added: number;
  /** The ranks that have received a carry. */
  carries: number[];
  /** The sum's digits below this rank are known. */
  known: number;
}

/** The queue as the steps so far have left it. It only copies what the core reports. */
export class Forest {
  roots: TreeNode[];
  min: number | null;
  size: number;
  step: Step | undefined;
  /** This operation's, once it has begun one. */
  addition: Addition | undefined;
  removed: TreeNode | undefined;
  readonly #nodes: TreeNode[] = [];

  constructor({ trees, min, size }: TracedQueue["trace"]["start"]) {
    this.roots = trees.map((tree) => this.#plant(tree, "own"));
    this.min = min;
    this.size = size;
  }

  nodeOf(item: number): TreeNode {
    return this.#nodes[item] as TreeNode;
  }

  get isAdding(): boolean {
    return Number.isFinite(this.addition?.known);
  }

  apply(step: Step): void {
    if (step.op !== this.step?.op) this.addition = this.removed = undefined;
    this.step = step;
    if ("own" in step) {
      this.addition = { own: step.own, added: step.added, carries: [], known: 0 };
      this.size = step.own + step.added;
      this.min = null;
    }
    if ("min" in step) this.#settle(step.min);
    else if (step.fact === "new") this.roots.push(this.#plant({ ...step, children: [] }, "other"));
    else if (step.fact === "second") this.roots.push(...step.trees.map((tree) => this.#plant(tree, "other")));
    else if (step.fact === "link") this.#link(step);
    else if (step.fact === "remove") this.#remove(this.nodeOf(step.item));
    else if (step.fact === "lower") this.#lower(step.item, step.key);
    else if ("other" in step) this.#swap(this.nodeOf(step.item), this.nodeOf(step.other));
  }

  #plant({ item, key, children }: TracedTree, role: TreeNode["role"], parent?: TreeNode): TreeNode {
    const node: TreeNode = { id: item, item, key, parent, children: [], role };
    node.children = children.map((child) => this.#plant(child, role, node));
    this.#nodes[item] = node;
    return node;
  }

  #settle(min: number | null): void {
    this.min = min;
    if (this.addition) this.addition.known = Infinity;
    for (const root of this.roots) root.role = "own";
  }

  #link({ roots, winner, rank }: Step & { fact: "link" }): void {
    const [upper, lower] = [this.nodeOf(winner), this.nodeOf(roots[roots[0] === winner ? 1 : 0])];
    upper.children.unshift(lower);
    lower.parent = upper;
    this.roots = this.roots.filter((root) => root !== lower);
    for (const root of this.roots) if (root.children.length <= rank) root.role = "own";
    upper.role = "carry";
    if (!this.addition) return;
    this.addition.carries.push(rank + 1);
    this.addition.known = rank + 1;
  }

  #remove(root: TreeNode): void {
    for (const child of root.children) Object.assign(child, { parent: undefined, role: "other" });
    this.roots = [...this.roots.filter((other) => other !== root), ...root.children];
    this.removed = root;
  }

  // The min pointer is out of date until the key has come to rest.
  #lower(item: number, key: number): void {
    this.nodeOf(item).key = key;
    this.min = null;
  }

  #swap(one: TreeNode, other: TreeNode): void {
    [one.item, one.key, other.item, other.key] = [other.item, other.key, one.item, one.key];
    this.#nodes[one.item] = one;
    this.#nodes[other.item] = other;
    this.min = null;
  }
}

export function forestAt({ trace }: TracedQueue, position: number): Forest {
  const forest = new Forest(trace.start);
  for (const step of trace.steps.slice(0, position)) forest.apply(step);
  return forest;
}

export const timelineOf = ({ trace }: TracedQueue): Timeline => ({
  last: trace.steps.length,
  stops: trace.stops,
});

export const rankOf = (node: TreeNode): number => node.children.length;

export const treeName = (rank: number): string => `B${subscript(rank)}`;

/** The items that a step is about: the one that leads, then the one it meets. */
export function actors(step: Step | undefined): number[] {
  if (step?.fact === "link") return [step.winner, ...step.roots.filter((root) => root !== step.winner)];
  if (!step || !("item" in step) || step.item === null) return [];
  return "other" in step ? [step.item, step.other] : [step.item];
}
