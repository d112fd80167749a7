/** What the student is handed. */
export interface Pieces {
  keys: string[];
  /** The deleted keys, where a delete leaves a tombstone. */
  tombstones: string[];
}

/** Slots are positions, as in a trace. */
export interface KeyMark {
  key: string;
  verdict: "right" | "mistake" | "follow-on";
  /** Where the student has it, and where the solution has it. */
  slot: number | null;
  wanted: number | null;
  /** The solution has its tombstone. */
  isBuried: boolean;
}

export interface Marking {
  correct: number;
  total: number;
}

export interface TableMarking extends Marking {
  marks: KeyMark[];
}

/** The first key of an order that ends elsewhere than it should. */
export interface Stray {
  key: string;
  reason: "early" | "ends" | "stuck" | "ahead" | "behind";
  slot: number | null;
  wanted: number | null;
  other: string | null;
}

export interface OrderMarking extends Marking {
  stray: Stray | null;
}
