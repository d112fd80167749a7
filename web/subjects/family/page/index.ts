import { html, nothing, type TemplateResult } from "lit";
import type { Page } from "../../../ui/page.ts";
import { valueGrid } from "../exercises.ts";
import type { FamilySolution } from "../types/count.ts";
import styles from "./family.css";
import formsStyles from "./forms.css";
import panelsStyles from "./panels/panels.css";
import { FamilyView } from "./view.ts";

function valueTable(solution: FamilySolution): TemplateResult {
  const [keys = [], ...rows] = valueGrid(solution);
  return html`<table class="values-given">
    <tr>${keys.map((key) => html`<th scope="col">${key}</th>`)}</tr>
    ${rows.map(([name, ...slots]) => html`<tr><th scope="row">${name}</th>${slots.map((slot) => html`<td>${slot}</td>`)}</tr>`)}
  </table>`;
}

export const page: Page<FamilySolution> = {
  view: FamilyView,
  styles: styles + formsStyles + panelsStyles,
  stage: (_, solution) => ({ picture: valueTable(solution), narration: nothing }),
};
