import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../../../i18n/translator.ts";
import { show } from "../../../../scene/screen.ts";
import type { Host } from "../../../../ui/host.ts";
import { emphasised, rich } from "../../../../ui/rich.ts";
import { verdictCard } from "../../../../ui/verdict.ts";
import { boundText, fraction, statusOf } from "../../labels.ts";
import { distributions, isAbreast } from "../../panels/distribution.ts";
import type { FamilyResult } from "../../types/count.ts";
import type { Inequality, TheoremsPanel } from "../../types/panels.ts";

const SIGNS = { holds: "✓", fails: "✗", unmet: "○" };

function row(t: Translator, inequality: Inequality): TemplateResult {
  const { id, value, unmet } = inequality;
  const status = statusOf(inequality);
  return html`<tr>
    <th scope="row">${t.text(`theorems.claim.${id}`)}<small>${t.text(`theorems.words.${id}`)}</small></th>
    <td>${fraction(t, value)}</td>
    <td>${boundText(t, inequality)}</td>
    <td><b class=${status}><span aria-hidden="true">${SIGNS[status]}</span> ${t.text(`theorems.status.${status}`)}</b>
      ${unmet ? html`<small>${t.text(`theorems.needs.${unmet}`)}</small>` : nothing}</td>
  </tr>`;
}

export function theorems({ t, room }: Host, result: FamilyResult, panel: TheoremsPanel): TemplateResult {
  const { inequalities, keys, label: key, stored } = panel;
  const { count, size, c, universal } = result;
  const failing = inequalities.filter(({ holds }) => !holds).length;
  const args = { failing, all: inequalities.length, n: keys.length, key, count, size, c };
  const plots = distributions(t, panel, count, room).map(
    (plot) =>
      html`<div><h2>${plot.title}</h2>${show(plot.scene)}<p class="footnote">${emphasised(plot.finding)}</p></div>`,
  );
  return html`${verdictCard({
    holds: failing === 0,
    answer: t.text(failing ? "theorems.some-fail" : "theorems.all-hold", args),
    reason: rich(t, stored ? "theorems.stored" : "theorems.absent", args),
    footnote: t.text(universal ? "theorems.universal" : "theorems.not-universal", args),
  })}
    <section class="card distributions ${isAbreast(room) ? "abreast" : ""}">${plots}</section>
    <section class="card"><table class="inequalities">
      <thead><tr>${(["claim", "exact", "bound", "status"] as const).map(
        (column) => html`<th scope="col">${t.text(`theorems.column.${column}`)}</th>`,
      )}</tr></thead>
      <tbody>${inequalities.map((inequality) => row(t, inequality))}</tbody>
    </table></section>`;
}
