import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { show } from "../../../scene/screen.ts";
import type { Span } from "../../../scene/shapes.ts";
import type { Pane } from "../picture/panes.ts";
import type { FunctionResult } from "../types.ts";
import { type Block, workingOf } from "../working.ts";

function span({ text, tone, strong }: Span): unknown {
  if (tone)
    return tone === "focus" ? html`<mark>${text}</mark>` : html`<span class="is-${tone}">${text}</span>`;
  return strong ? html`<b>${text}</b>` : text;
}

function block(each: Block): TemplateResult {
  switch (each.kind) {
    case "scene":
      return show(each.scene);
    case "parts":
      return html`<p class="parts">
        ${each.parts.map(({ text, number }) => html`<span><b>${text}</b> ${number} </span>`)}${each.cut ? "…" : nothing}
      </p>`;
    case "table":
      return html`<table class="data">
        <thead><tr>${each.head.map((name) => html`<th>${name}</th>`)}</tr></thead>
        <tbody>${each.rows.map((row) => html`<tr>${row.map((cell) => html`<td>${span(cell)}</td>`)}</tr>`)}</tbody>
      </table>`;
    default:
      return html`<p class=${each.kind}>${each.spans.map(span)}</p>`;
  }
}

export function workingCard(t: Translator, result: FunctionResult, pane: Pane): TemplateResult {
  return html`<section class="card worked">
    <h2>${t.text("function.working", { key: result.working.key })}</h2>${workingOf(t, result, pane).map(block)}
  </section>`;
}
