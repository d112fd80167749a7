import type { Fields } from "../../contract/types.ts";
import type { TracedTable } from "./trace.ts";

/** By strategy, and by the topics of exercises that are no strategy. */
const LESSONS: Readonly<Record<string, string>> = {
  direct: "why-hash",
  hash: "collisions",
  chaining: "chaining",
  linear: "linear-probing",
  "robin-hood": "linear-probing",
  deletion: "deleting",
  resizing: "resizing",
  cuckoo: "cuckoo",
};

export const lessonOn = (topic: string): string => LESSONS[topic] ?? "probe-sequences";

export function lesson(_: Fields, { strategy, ops, resizes, resolved, trace }: TracedTable): string {
  if (trace.layout === "pair") return lessonOn(strategy);
  if (resizes > 0) return lessonOn("resizing");
  const deletes = ops.some(({ outcome }) => outcome === "deleted");
  if (deletes && trace.follows.includes("deletion")) return lessonOn("deletion");
  return resolved.family && resolved.family !== "typed" ? "universal" : lessonOn(strategy);
}
