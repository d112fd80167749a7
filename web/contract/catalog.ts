/** What the core says of itself at build time, so that the forms list nothing by hand. */
export interface Catalog {
  strategies: StrategyInfo[];
}

export interface StrategyInfo {
  name: string;
  /** The fields that only some strategies take, with this one's defaults. */
  fields: Record<string, string>;
}
