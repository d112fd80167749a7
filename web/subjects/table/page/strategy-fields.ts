import catalog from "hashlab:catalog";
import type { StrategyInfo } from "../../../contract/catalog.ts";

export const strategyNamed = (name: string): StrategyInfo | undefined =>
  catalog.strategies.find((strategy) => strategy.name === name);

/** The fields that only some strategies take, with this one's defaults. */
export const defaultsOf = (name: string): Record<string, string> => strategyNamed(name)?.fields ?? {};
