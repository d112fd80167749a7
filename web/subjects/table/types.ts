import type { CommonResult, Practisable } from "../../contract/types.ts";

/** Empty, a key, a chain of keys, or a tombstone. */
export type Cell = null | string | string[] | { deleted: true };

export interface OperationResult {
  op: "insert" | "search" | "delete";
  key: string;
  outcome: "inserted" | "present" | "found" | "missing" | "deleted" | "failed";
  visited: number[];
  probes: number;
  value: string | null;
  /** Keys moved into a new table. */
  moved: number;
  cost: number;
}

export interface TableResult extends Practisable {
  strategy: string;
  /** Slots at the end. */
  size: number;
  tables: Cell[][];
  values: Record<string, string>;
  ops: OperationResult[];
  /** Reduced fractions. */
  mean: { hit: string | null; miss: string | null };
  /** Coalesced hashing: the slot that each slot links to. */
  links?: (number | null)[];
  /** The functions at the end, as they could be typed. */
  functions: { hash: string; hash2?: string };
  rehashes: number;
  resizes: number;
  /** The same for the strategy that `versus` names. */
  versus?: Omit<TableResult, keyof CommonResult>;
  /** What the page animates. Its shape is not part of the contract and may change. */
  trace: unknown;
}
