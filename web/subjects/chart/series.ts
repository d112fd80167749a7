import catalog from "hashlab:catalog";
import type { Translator } from "../../i18n/translator.ts";

export function nameOf(t: Translator, strategy: string): string {
  return t.lookUp(`strategy.${strategy}`);
}

/** By the registry's order, so that a strategy looks the same in every chart. */
export function seriesOf(strategy: string): number {
  return catalog.strategies.findIndex(({ name }) => name === strategy);
}
