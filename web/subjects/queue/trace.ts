import type { QueueResult } from "./types.ts";

/** An item is one insertion of a key, and `key` an index into the trace's `keys`. */
export interface TracedTree {
  item: number;
  key: number;
  children: TracedTree[];
}

/** The sizes of the two queues of an addition. */
interface Terms {
  own: number;
  added: number;
}

type Pair = [number, number];

export type Step = { op: number } & (
  | ({ fact: "new"; item: number; key: number } & Terms)
  | ({ fact: "second"; trees: TracedTree[] } & Terms)
  | ({ fact: "remove"; item: number } & Terms)
  | { fact: "link"; rank: number; roots: Pair; keys: Pair; winner: number; stays: number | null }
  | { fact: "swap" | "lift"; item: number; other: number }
  | { fact: "lower"; item: number; key: number }
  | { fact: "found" | "missing"; item: number | null; key: number; slot: number; probes: number }
  | {
      fact: "sum" | "emptied" | "top" | "rest" | "min" | "empty";
      item: number | null;
      min: number | null;
      size: number;
    }
);

export interface TracedQueue extends QueueResult {
  tree: QueueResult["tree"] & { shape: TracedTree };
  trace: {
    keys: string[];
    start: { trees: TracedTree[]; min: number | null; size: number };
    steps: Step[];
    stops: number[];
    /** Of the dictionary. */
    slots: number;
    /** `bounded` while inserts alone have built the queue. */
    inserts: { op: number; cost: number; total: number; mean: number; bounded: boolean }[];
  };
}
