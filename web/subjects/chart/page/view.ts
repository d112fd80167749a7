import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { without } from "../../../contract/fields.ts";
import type { Fields } from "../../../contract/types.ts";
import { toCsv } from "../../../scene/export/csv.ts";
import type { Outcome } from "../../../ui/computation.ts";
import { download } from "../../../ui/download.ts";
import { Fold } from "../../../ui/fold.ts";
import type { Form } from "../../../ui/form.ts";
import { View } from "../../../ui/view.ts";
import { layOut } from "../layout.ts";
import { dataGrid, plotsOf } from "../plots.ts";
import type { ChartResult } from "../types.ts";
import { nameOf } from "../wording.ts";
import { caption } from "./caption.ts";
import { dataTable } from "./data-table.ts";
import { chartFields, FOLDED_FIELDS } from "./fields.ts";
import { Panel } from "./panel.ts";

export class ChartView extends View<ChartResult> {
  readonly #panels = [0, 1, 2].map((index) => new Panel(this.host, index));
  readonly #fold = new Fold(this.host, FOLDED_FIELDS);
  #tableOpen = false;

  // The scale changes only the drawing, so it must not start the trials again.
  override update(fields: Fields): void {
    super.update(["log", "linear"].includes(fields.scale ?? "") ? without(fields, "scale") : fields);
  }

  fields(form: Form): TemplateResult {
    return chartFields(this.host, form, this.#fold, this.main.outcome?.result);
  }

  picture({ result }: Outcome<ChartResult>): TemplateResult {
    const { t, host } = this;
    const isLog = host.fields.scale === "log";
    const plots = plotsOf(t, result);
    const names = result.series.map(({ strategy }) => nameOf(t, strategy));
    const layout = layOut(plots, names, host.width, isLog);
    const save = (): void => download("probe-counts.csv", toCsv(dataGrid(result, plots)), "text/csv");
    return html`<section class="card">
        <div class="panels">${plots.map((plot, index) => this.#panels[index]?.draw(plot, layout, [result, isLog]))}</div>
        ${caption(t, result, plots, layout)}
        <div class="chips">
          <button id="log" aria-pressed=${isLog} @click=${() => host.edit({ scale: isLog ? undefined : "log" })}>${t.text("chart.log")}</button>
          <button id="csv" @click=${save}>${t.text("chart.csv")}</button>
        </div>
      </section>
      <details class="card numbers" .open=${this.#tableOpen} @toggle=${(event: Event) => this.#onToggle(event)}>
        <summary>${t.text("chart.data")}</summary>
        ${guard([result, t, this.#tableOpen], () => (this.#tableOpen ? dataTable(t, result, plots) : nothing))}
      </details>`;
  }

  #onToggle({ target }: Event): void {
    this.#tableOpen = (target as HTMLDetailsElement).open;
    this.host.redraw();
  }
}
