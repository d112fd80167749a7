import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import type { Plot } from "../plots.ts";
import { failuresAt } from "../rows.ts";
import { nameOf } from "../series.ts";
import type { ChartResult } from "../types.ts";
import { measuredText, theoryText } from "./cells.ts";
import { iconOf } from "./swatch.ts";

export function dataTable(t: Translator, result: ChartResult, plots: readonly Plot[]): TemplateResult {
  const cells = (line: number, place: number): unknown =>
    plots.map(({ lines }) => {
      const measure = lines[line]?.readings[place]?.measure;
      return measure ? html`<td>${measuredText(t, measure)}</td><td>${theoryText(t, measure)}</td>` : nothing;
    });
  return html`<div class="scroller" tabindex="0" role="region" aria-label=${t.text("chart.data")}>
    <table class="data">
      <thead>
        <tr>
          <td rowspan="2"></td>
          ${plots.map(({ title }) => html`<th colspan="2">${title}</th>`)}
          <th rowspan="2">${t.text("chart.column.failures")}</th>
        </tr>
        <tr>${plots.map(() => html`<th>${t.text("chart.column.measured")}</th><th>${t.text("chart.column.theory")}</th>`)}</tr>
      </thead>
      ${plots[0]?.lines.map(
        ({ strategy, readings }, line) => html`<tbody>
          <tr><th colspan=${2 + 2 * plots.length} scope="rowgroup"><b>${iconOf(strategy)} ${nameOf(t, strategy)}</b></th></tr>
          ${readings.map(
            ({ place }, index) => html`<tr>
              <th scope="row">${place}</th>${cells(line, index)}<td>${t.number(failuresAt(result, line, index) ?? 0)}</td>
            </tr>`,
          )}
        </tbody>`,
      )}
    </table>
  </div>`;
}
