import type { Practisable } from "../../contract/types.ts";

export interface QueueTree {
  key: string;
  /** The largest first. */
  children: QueueTree[];
}

export interface QueueOperation {
  op: "insert" | "find-min" | "extract-min" | "decrease" | "delete" | "contains" | "merge";
  keys: string[];
  outcome: "done" | "empty" | "missing";
  /** The minimum, or the answer of `contains`. */
  result: string | boolean | null;
  links: number;
}

export interface QueueResult extends Practisable {
  /** By rising rank. */
  forest: QueueTree[];
  size: number;
  ops: QueueOperation[];
  /** The binomial tree that the field `tree` names, with its nodes per depth. */
  tree: { rank: number; size: number; depths: number[] };
  /** What the page animates. Its shape is not part of the contract and may change. */
  trace: unknown;
}
