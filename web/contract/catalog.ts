/** What the core says of itself at build time, so that the forms list nothing by hand. */
export interface Catalog {
  /** The fields of each view. The first view is the default. */
  views: Record<string, FieldInfo[]>;
  /** In the order of the menu, with the fields that a lecturer can fix and the values of `form`. */
  topics: { name: string; view: string; fixable: string[]; forms: string[] }[];
  strategies: StrategyInfo[];
}

/** A name has several of these where its default or its bounds depend on other fields. */
export interface FieldInfo {
  name: string;
  kind: "text" | "choice" | "integer";
  default: string;
  choices: string[];
  /** A second spelling of each choice, and what any other text counts as. */
  aliases?: string[];
  other?: string;
  least?: number;
  most?: number;
  /** It applies where all hold: one of `fields` is among the values or, with none listed, is given. */
  where: { fields: string[]; among: string[]; not: boolean }[];
  drawingOnly?: boolean;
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
