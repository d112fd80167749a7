import catalog from "hashlab:catalog";
import type { StrategyInfo } from "../../../contract/catalog.ts";
import type { Fields } from "../../../contract/types.ts";

export function strategyNamed(name: string | undefined): StrategyInfo | undefined {
  return (
    catalog.strategies.find((strategy) => strategy.name === name?.trim().toLowerCase()) ??
    catalog.strategies[0]
  );
}

/** The fields that only some strategies take, with this one's defaults. */
export function defaultsOf(name: string | undefined): Record<string, string> {
  return strategyNamed(name)?.fields ?? {};
}

/** Whether either table of the scenario takes the field. */
export function takes({ strategy, versus }: Fields, field: string): boolean {
  return field in defaultsOf(strategy) || (versus !== undefined && field in defaultsOf(versus));
}
