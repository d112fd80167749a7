import type { MessageArgs, MessageId, Translator } from "../../i18n/translator.ts";
import type { Line, Plot } from "./plots.ts";
import type { ChartBasis, ChartResult, ChartSeries } from "./types.ts";

export function nameOf(t: Translator, strategy: string): string {
  return t.lookUp(`strategy.${strategy}`);
}

export function loadText(t: Translator, load: number): string {
  return t.rounded(load, { maximumSignificantDigits: 8 });
}

/** For `chart.failures`; nothing if no insert failed. */
export function failureArgs(t: Translator, { strategy, points }: ChartSeries): MessageArgs[] {
  const failing = points.filter(({ failures }) => failures > 0).sort((a, b) => a.keyCount - b.keyCount);
  const [first, last] = [failing[0], failing.at(-1)];
  if (!first || !last) return [];
  return [
    {
      strategy: nameOf(t, strategy),
      failures: last.failures,
      inserts: last.keyCount * last.trials,
      load: loadText(t, first.load),
    },
  ];
}

/** How the numbers came about. */
export function methodText(
  t: Translator,
  result: ChartResult,
  plots: readonly Plot[],
  isLog: boolean,
): string {
  const { size, trials, series, measure } = result;
  const setting = {
    family: t.text(`chart.family.${result.family}`),
    keys: t.text(`chart.keys.${result.keys}`),
  };
  const done = Math.min(...series.flatMap(({ points }) => points.map((point) => point.trials)));
  const readings = plots.flatMap(({ lines }) => lines.flatMap((line) => line.readings));
  return [
    t.text(done < trials ? "chart.method.partial" : "chart.method", { done, trials, size }),
    t.text("chart.setting", setting),
    result.family === "random" && result.keys !== "random" ? t.text("chart.ideal") : [],
    t.text(`chart.about.${measure}`, {
      load: loadText(t, series[0]?.points[0]?.load ?? 0),
      line: result.line ?? 0,
    }),
    isLog && readings.some((reading) => reading.measure.mean === 0) ? t.text("chart.no-zeros") : [],
  ]
    .flat()
    .join(" ");
}

/** Whether any curve is exact, and what the dashed ones are. */
export function theoryKinds(lines: readonly Line[]): { hasExact: boolean; dashed: MessageId | undefined } {
  const has = (basis: ChartBasis): boolean =>
    lines.some(
      ({ theory, readings }) => theory.length > 0 && readings.some(({ measure }) => measure.basis === basis),
    );
  const dashed = has("limit") ? (has("model") ? "approximate" : "limit") : has("model") && "model";
  return { hasExact: has("exact"), dashed: dashed ? `chart.key.${dashed}` : undefined };
}
