/** What the core says of itself at build time, so that the forms list nothing by hand. */
export interface Catalog {
  strategies: StrategyInfo[];
}

/** What a strategy declares, so that nothing tests its name. */
export interface StrategyTraits {
  /** One key a slot, a chain under each slot, or two tables in which a key has one slot each. */
  layout: "slots" | "chains" | "pair";
  tables: number;
  /** The fields of the conventions that it follows. */
  follows: string[];
  /** Its probes work through runs of used slots, which the trace has as `clusters`. */
  showsClusters: boolean;
}

export interface StrategyInfo extends StrategyTraits {
  name: string;
  /** The fields that only some strategies take, with this one's defaults. */
  fields: Record<string, string>;
}
