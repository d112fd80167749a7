import type { Fields } from "../../contract/types.ts";

/** The scenario's `step`; without one, the last. */
export function stepOf(fields: Fields, last: number): number {
  const step = fields.step?.trim() ?? "";
  return /^\d+$/.test(step) ? Math.min(Number(step), last) : last;
}
