import type { Grid } from "../../scene/export/csv.ts";
import type { Plot } from "./plots.ts";
import type { ChartResult } from "./types.ts";

export function failuresAt(
  { measure, series }: ChartResult,
  line: number,
  place: number,
): number | undefined {
  const { churn, points = [] } = series[line] ?? {};
  return (churn ?? points)[measure === "distribution" ? 0 : place]?.failures;
}

/** One row for each reading, unrounded, under headers that stay the same in every language. */
export function dataGrid(result: ChartResult, plots: readonly Plot[]): Grid {
  const x = { distribution: "probes", churn: "replaced" }[result.measure as string] ?? "load";
  const rows = plots.flatMap(({ id, lines }) =>
    lines.flatMap(({ strategy, readings }, line) =>
      readings.map(({ x: at, measure }, index) => [
        ...[strategy, id, at, measure.mean, measure.error, measure.theory, measure.basis, result.size],
        result.series[line]?.points[0]?.trials ?? null,
        failuresAt(result, line, index) ?? null,
        measure.low ?? null,
        measure.high ?? null,
      ]),
    ),
  );
  return [`strategy quantity ${x} mean error theory basis size trials failures low high`.split(" "), ...rows];
}
