import type { CommonResult } from "../../../contract/types.ts";

/** What a preset adds to a result. */
export interface PresetMembers {
  /** The values of its knobs, and the fields that give the same family as a formula. */
  preset?: { name: string; knobs: Record<string, string>; hash: string; params: string; universe: string };
  theorem?: {
    /** Null unless all its conditions hold. */
    c: string | null;
    /** Its c for the k of `independence`, if it has one. */
    independence: string | null;
    unmet: string[];
    /** It is about the keys from 0 to this. */
    lastKey: string;
  };
}

/** How `functions` was read. Slots in results always count from 0. */
export interface TableReading {
  header: boolean;
  firstSlot: number;
  slotNames: string[];
}

export interface FamilyIndependence {
  k: number;
  /** The least c with Pr[k keys take k given values] ≤ c/m^k. */
  c: string;
  sets: number;
  witness: { keys: string[]; labels: string[]; values: number[]; count: number };
}

export interface FamilyEstimate {
  /** m times the share of `pair.trials` in which the pair collides. */
  c: number;
  /** The interval for the least c on the keys examined. */
  low: number;
  high: number;
  confidence: number;
  samples: number;
  /** The sizes of the family and the universe: from 10^15 on, text such as "4.6·10^18". */
  functions: number | string;
  universe: number | string;
  /** How many were examined. */
  keys: number;
  pair: {
    x: string;
    y: string;
    labels: [string, string];
    collisions: number;
    trials: number;
    exact: boolean;
  };
}

/** The result of a run with `samples`. See docs/reference/families.md. */
export interface SampledFamilyResult extends CommonResult, PresetMembers {
  universal: false | null;
  size: number;
  estimate: FamilyEstimate;
}
