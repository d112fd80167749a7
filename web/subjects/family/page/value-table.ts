import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Translator } from "../../../i18n/translator.ts";
import { styleOf } from "../../../scene/matrix.ts";
import type { Host } from "../../../ui/host.ts";
import { rich } from "../../../ui/rich.ts";
import { isSelected, valueCell } from "../cells.ts";
import { keyLabel, valuesTitle } from "../labels.ts";
import type { FamilyFunction, FamilyResult } from "../types/count.ts";
import { pager } from "./pager.ts";
import { reveal } from "./reveal.ts";

const NAMED_FUNCTIONS = 40;
const WIDEST_COLUMN_EMS = 7;
const ROWS_IN_SIGHT = 17;

function selectedPair(t: Translator, { pair, count, window }: FamilyResult): TemplateResult {
  const { collisions } = pair;
  const [x = "", y = ""] = [pair.x, pair.y].map((key) => keyLabel(window, key));
  const named = pair.labels.slice(0, NAMED_FUNCTIONS);
  const more = collisions - named.length;
  return html`<p class="selection" role="status">
    ${rich(t, collisions > 0 ? "family.selected" : "family.selected.never", { x, y, collisions, count })}
    ${named.map((label) => html`<code>${label}</code> `)}
    ${more > 0 ? t.text("family.selected.more", { more }) : nothing}
  </p>`;
}

function table(t: Translator, result: FamilyResult): TemplateResult {
  const { window } = result;
  const { keys, functions } = window;
  const column = ({ collides }: FamilyFunction): string => (collides ? "collides" : "");
  const order = [...keys.keys()];
  // In a table that scrolls, the two rows to compare come first.
  if (keys.length > ROWS_IN_SIGHT)
    order.sort((left, right) => Number(isSelected(result, right)) - Number(isSelected(result, left)));
  const row = (place: number): TemplateResult =>
    html`<tr class=${isSelected(result, place) ? "selected" : ""}>
      <th scope="row">${window.labels[place]}</th>
      ${functions.map((each) => {
        const cell = valueCell(result, each, place);
        return html`<td class=${column(each)}><span .style=${styleOf(cell)}>${cell.text}</span></td>`;
      })}
    </tr>`;
  const sign = html`<span role="img" aria-label=${t.text("family.values.collision")}>=</span>`;
  return html`<table class="values" .style=${`max-width:${WIDEST_COLUMN_EMS * (functions.length + 1)}em`} ${reveal(".selected .collides")}>
    <thead><tr>
      <th scope="col">${t.text("family.values.key")}</th>
      ${functions.map((each) => html`<th scope="col" class=${column(each)}>${each.label.replaceAll(" ", "\n")}</th>`)}
    </tr></thead>
    <tbody>${order.map(row)}</tbody>
    <tfoot><tr>
      <td></td>
      ${functions.map((each) => html`<td class=${column(each)}>${each.collides ? sign : nothing}</td>`)}
    </tr></tfoot>
  </table>`;
}

/** One column for each function, with those under which the selected pair collides marked and named. */
export function valueTable(host: Host, result: FamilyResult): TemplateResult {
  const { t } = host;
  const title = valuesTitle(t, result);
  return html`<section class="card functions">
    <h2>${title}</h2>
    ${pager(host, result)}
    <div class="scroller" tabindex="0" role="group" aria-label=${title}>
      ${guard([t, result], () => table(t, result))}
    </div>
    <p class="footnote scroll-hint" aria-hidden="true">${t.text("family.values.scroll")}</p>
    ${selectedPair(t, result)}
  </section>`;
}
