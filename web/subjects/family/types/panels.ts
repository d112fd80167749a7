export interface GridCell {
  /** How many functions land here. */
  functions: number;
  /** r ≡ s (mod m). */
  collides: boolean;
  /** The first of the functions, in a small grid. */
  label?: string;
}

/** The cells (r, s) = (ax + b, ay + b) mod p of the selected pair. */
export interface ResidueGrid {
  p: number;
  /** Each cell off the diagonal has one function, and the diagonal none. */
  oneToOne: boolean;
  /** Functions. */
  onDiagonal: number;
  /** Cells off the diagonal with no function, and with several. */
  empty: number;
  shared: number;
  flaws: ("congruent" | "factor" | "composite" | "zero" | "no-b" | "ranges")[];
  /** gcd(x − y, p). */
  factor: number;
  /** ⌈p/m⌉ − 1, p times that, and |H|/m as a decimal. */
  rowBound: number;
  gridBound: number;
  share: string;
  rowsOver: number;
  collisions: number;
  /** The first rows and columns. `collisions` counts the whole row. */
  rows: { cells: GridCell[]; collisions: number }[];
}

export interface WhyPanel {
  /** Null unless the family is ((ax + b) mod p) mod m with p up to `largestModulus`. */
  grid: ResidueGrid | null;
  largestModulus: number;
}

export interface Fraction {
  /** Reduced. */
  exact: string;
  value: number;
}

/** Of one quantity over all functions. */
export interface Distribution {
  bars: { from: number; to: number; functions: number }[];
  /** Between the values that the quantity can take. */
  step: number;
  mean: Fraction;
  bound: Fraction;
  /** Twice the bound, and the number of functions that do not pass it. */
  markov: Fraction;
  within: number;
}

export interface Inequality {
  id: "stored" | "absent" | "pairs" | "squares" | "injective" | "linear" | "ordered" | "markov" | "half";
  value: Fraction;
  relation: "≤" | "≥" | ">";
  bound: Fraction;
  holds: boolean;
  /** A condition of the theorem that is not met. */
  unmet: "universal" | "room" | "positive" | null;
}

export interface TheoremsPanel {
  /** S and x, as they must be typed. */
  keys: string[];
  key: string;
  /** x as it is shown, which may be as a vector. */
  label: string;
  stored: boolean;
  /** δ(x, S, h), C(h) and Σ|B_i|². */
  delta: Distribution;
  ordered: Distribution;
  squares: Distribution;
  inequalities: Inequality[];
}

/** Two keys survive t rounds, so a universal family has at least m·t functions. */
export interface SizeBound {
  t: number;
  least: number;
  met: boolean;
}

export interface ShrinkingRound {
  label: string;
  /** Keys are places in the universe. */
  buckets: { slot: number; keys: number[] }[];
  /** A place in `buckets`, and the size that the pigeonhole principle promises it. */
  kept: number;
  promised: number;
}

export interface BoundPanel {
  /** Both are null if m = 1. */
  lecture: SizeBound | null;
  sharp: SizeBound | null;
  keys: string[];
  rounds: ShrinkingRound[];
  /** Two keys that survive all rounds. */
  witness: [number, number];
}

/** The member that the `show` field names. See docs/reference/theorems.md. */
export interface FamilyPanels {
  why?: WhyPanel;
  theorems?: TheoremsPanel;
  bound?: BoundPanel;
}
