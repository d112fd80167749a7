import type { Fields } from "../../contract/types.ts";
import type { Subjects } from "../../ui/subject.ts";
import type { ChartResult } from "./types.ts";

/** Among strategies the last decides, since the earlier ones are usually there for comparison. */
export function lesson(
  _: Fields,
  { measure, family, series }: ChartResult,
  { table }: Subjects,
): string | undefined {
  if (measure === "churn") return "deleting";
  if (measure !== "cuckoo" && family !== "random")
    return family === "division" || family === "formula" ? "choosing" : "universal";
  return table?.exercises?.lesson?.(series.at(-1)?.strategy ?? "");
}
