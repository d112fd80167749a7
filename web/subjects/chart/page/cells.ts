import type { Translator } from "../../../i18n/translator.ts";
import type { ChartMeasure } from "../types.ts";

const NO_VALUE = "–";

function decimalsOf({ mean, theory }: ChartMeasure): number {
  const value = theory ?? mean ?? 0;
  return value > 0 && value < 0.01 ? 5 : value < 10 ? 3 : 2;
}

export function measuredText(t: Translator, measure: ChartMeasure): string {
  if (measure.mean === null) return NO_VALUE;
  const mean = t.number(measure.mean, decimalsOf(measure));
  if (measure.low !== undefined && measure.high !== undefined) {
    return `${mean} (${t.number(measure.low, 3)} – ${t.number(measure.high, 3)})`;
  }
  return measure.error === null ? mean : `${mean} ± ${t.number(measure.error, decimalsOf(measure))}`;
}

export function theoryText(t: Translator, measure: ChartMeasure): string {
  if (measure.theory === null || measure.basis === null) return NO_VALUE;
  return `${t.number(measure.theory, decimalsOf(measure))} ${t.text(`chart.basis.${measure.basis}`)}`;
}
