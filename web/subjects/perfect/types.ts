import type { Practisable } from "../../contract/types.ts";

export interface PerfectLookup {
  key: string;
  bucket: number;
  /** Null if the bucket has no cells. */
  cell: number | null;
  /** The key in that cell. */
  resident: string | null;
  found: boolean;
}

/** `counts[i]` values lie from i·width to (i + 1)·width − 1. */
export interface Tally {
  mean: number;
  most: number;
  width: number;
  counts: number[];
}

/** One function: first drawn, then judged. Both steps carry all the facts. */
export interface TryStep {
  fact: "draw" | "judge";
  /** Absent on the first of two levels. */
  bucket?: number;
  try: number;
  fixed: boolean;
  function: string;
  /** Its a and b, unless it was typed as a formula. */
  line?: [string, string];
  size: number;
  /** Indices into the trace's keys, and where the function sends each. */
  keys: number[];
  slots: number[];
  /** Each bucket's share of the sum, on the first of two levels. */
  terms?: number[];
  sum: number;
  limit: number;
  accepted: boolean;
}

export interface LookupStep extends PerfectLookup {
  fact: "read" | "compare";
  lookup: number;
  working: string | null;
}

export type PerfectStep = TryStep | LookupStep | { fact: "allot" | "pack" };

export interface Subtable {
  keys: number;
  cells: number;
  offset: number;
  tries: number;
  a: string | null;
  b: string | null;
}

export interface PerfectTrace {
  keys: string[];
  subtables: Subtable[];
  steps: PerfectStep[];
}

/** See docs/reference/perfect.md. */
export interface PerfectResult extends Practisable {
  scheme: "fks" | "compact" | "single";
  count: number;
  size: number;
  p: string;
  /** False if a fixed function failed. */
  built: boolean;
  space: number | null;
  bound: number;
  tries: { first: number; buckets: number; drawing: number };
  verified: number;
  /** These two are absent under `list: none`. */
  buckets: string[][];
  positions: { key: string; cell: number }[];
  lookups: PerfectLookup[];
  seeds: { count: number; first: Tally; buckets: Tally | null; space: Tally | null } | null;
  trace: PerfectTrace | null;
}
