import catalog from "hashlab:catalog";
import type { Fields } from "../../../contract/types.ts";

/** The fields that only some strategies take, with this one's defaults. */
export function defaultsOf(name: string | undefined): Record<string, string> {
  const named = catalog.strategies.find((strategy) => strategy.name === name?.trim().toLowerCase());
  return (named ?? catalog.strategies[0])?.fields ?? {};
}

/** Whether either table of the scenario takes the field. */
export function takes({ strategy, versus }: Fields, field: string): boolean {
  return field in defaultsOf(strategy) || (versus !== undefined && field in defaultsOf(versus));
}
