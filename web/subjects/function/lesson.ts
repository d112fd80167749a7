import type { Fields } from "../../contract/types.ts";
import type { FunctionResult } from "./types.ts";

export function lesson(_: Fields, { bad, verdict, working, collisions }: FunctionResult): string {
  const isPlain = working.method.kind === "division" || working.method.kind === "formula";
  if (bad || verdict === "worse" || !isPlain) return "choosing";
  return collisions > 0 ? "collisions" : "why-hash";
}
