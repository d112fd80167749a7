import type { Fields } from "../../contract/types.ts";
import { fieldsToRun } from "../../engine/catalog.ts";
import type { Runner } from "./judge.ts";

const MOST_KEPT = 100;

/** Keeps the latest results, since answers and edits ask for the same ones again and again. */
export function keeping(run: (fields: Fields) => Promise<string>): Runner {
  const kept = new Map<string, Promise<object>>();
  return (scenario) => {
    const fields = fieldsToRun(scenario);
    const key = JSON.stringify(fields);
    const result = kept.get(key) ?? run(fields).then((json) => ({ ...JSON.parse(json), trace: undefined }));
    if (kept.size >= MOST_KEPT) kept.delete(kept.keys().next().value ?? "");
    kept.set(key, result);
    return result;
  };
}
