import type { CommonResult } from "../../../contract/types.ts";
import type { FamilyIndependence, PresetMembers, SampledFamilyResult, TableReading } from "./forms.ts";
import type { FamilyPanels } from "./panels.ts";

export interface FamilyPair {
  x: string;
  y: string;
  /** The number of functions under which x and y get the same slot. */
  collisions: number;
  /** `collisions / count`, as a reduced fraction. */
  probability: string;
}

export interface SelectedPair extends FamilyPair {
  /** The parameters of the colliding functions. A long list is cut short; `collisions` is the full count. */
  functions: Record<string, number | string>[];
  /** The same functions by name, such as "4x+4". */
  labels: string[];
}

export interface FamilyFunction {
  label: string;
  /** One slot for each of the window's keys. */
  values: number[];
  /** On the selected pair. */
  collides: boolean;
}

/** All pairs of a large universe, in `side` × `side` squares of `block` keys. */
export interface FamilyOverview {
  block: number;
  side: number;
  /** For each square, row by row: the collisions of its worst pair, and that pair's places in `spellings`. */
  blocks: number[];
  spellings: string[];
  /** The row and column of the selected pair's square. */
  selected: [number, number];
}

/** A page of functions, on the worst pair and the keys round the selected one. */
export interface FamilyWindow {
  keys: string[];
  /** The same keys as they must be typed in a field. */
  spellings: string[];
  /** The same keys as they are shown, which may be as vectors. */
  labels: string[];
  functions: FamilyFunction[];
  /** The number, from 1, of the page's first function among the `listed`. */
  first: number;
  listed: number;
  pageSize: number;
  /** Under the whole family, by places in `keys`; null on the diagonal. */
  collisions: (number | null)[][];
}

/** The family with one parameter starting at 0 in place of 1, or the other way round. */
export interface FamilyVariant {
  parameter: string;
  allowsZero: boolean;
  /** The text of the `params` field that gives it. */
  params: string;
  universal: boolean;
}

/** See docs/reference/families.md. */
export interface FamilyResult extends CommonResult, FamilyPanels, PresetMembers {
  table?: TableReading;
  independence?: FamilyIndependence;
  count: number;
  size: number;
  keyCount: number;
  pairCount: number;
  universal: boolean;
  /** The least c with Pr[h(x) = h(y)] ≤ c/m for all pairs, as a reduced fraction. */
  c: string;
  /** The most collisions that a pair of a universal family may have. */
  allowed: number;
  pairsOver: number;
  worst: FamilyPair;
  pair: SelectedPair;
  window: FamilyWindow;
  overview: FamilyOverview | null;
  variant: FamilyVariant | null;
}

export type AnyResult = FamilyResult | SampledFamilyResult;
export type FamilyResultOf<S> = "samples" extends keyof S ? SampledFamilyResult : FamilyResult;

export interface FamilySolution {
  /** A row for each function, with the slots of the keys 1, 2, … */
  values: number[][];
  pairs: { x: number; y: number; collisions: number }[];
  allowed: number;
  universal: boolean;
}
