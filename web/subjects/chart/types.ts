import type { CommonResult } from "../../contract/types.ts";

/** `exact` holds for this very size, `limit` as the size grows, `model` for an idealised strategy. */
export type ChartBasis = "exact" | "limit" | "model";

export interface ChartMeasure {
  /** Null for successful search in an empty table. */
  mean: number | null;
  /** Half the width of the 95% interval over trials; null with fewer than two. */
  error: number | null;
  theory: number | null;
  basis: ChartBasis | null;
  /** The ends of the interval, where it is not symmetric. */
  low?: number;
  high?: number;
}

/** What a point can hold; `measure` decides which beyond `hit` and `miss`. */
export type ChartMember =
  "hit" | "miss" | "insert" | "longest" | "hitLines" | "missLines" | "evictions" | "failureRate";

export interface ChartPoint extends Partial<Record<ChartMember, ChartMeasure>> {
  /** As asked for. The table's own load is `keyCount / size`. */
  load: number;
  keyCount: number;
  /** The trials behind this point so far. */
  trials: number;
  /** Inserts that found no slot, over all trials. Their keys are not in the table. */
  failures: number;
  hit: ChartMeasure;
  miss: ChartMeasure;
}

export interface ChartCurvePoint {
  load: number;
  theory: number;
  basis: ChartBasis;
}

export interface ChartSeries {
  strategy: string;
  points: ChartPoint[];
  curves: Record<"hit" | "miss", ChartCurvePoint[]> & Partial<Record<ChartMember, ChartCurvePoint[]>>;
  /** The share of stored keys that are found in exactly so many probes. */
  distribution?: { probes: number; orMore?: true; share: ChartMeasure }[];
  /** `replaced` is the delete-and-insert pairs so far, per slot. */
  churn?: {
    replaced: number;
    failures: number;
    hit: ChartMeasure;
    miss: ChartMeasure;
    tombstones: ChartMeasure;
  }[];
}

/** See docs/reference/charts.md. */
export interface ChartResult extends CommonResult {
  size: number;
  trials: number;
  measure: "probes" | "insert" | "longest" | "distribution" | "cache" | "churn" | "cuckoo";
  family:
    | "random"
    | "tabulation"
    | "carter-wegman"
    | "polynomial"
    | "multiply-shift"
    | "division"
    | "formula";
  keys: "random" | "consecutive" | "strided" | "colliding" | "list";
  /** The distinct keys of a list. */
  keyCount?: number;
  at?: number;
  line?: number;
  series: ChartSeries[];
}
