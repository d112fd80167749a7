// The form: one row and a fold or, on a phone, a summary and a sheet.

import { html, nothing, type TemplateResult } from "lit";
import { fitsInLink } from "../contract/link.ts";
import { banner } from "../ui/banner.ts";
import type { Form } from "../ui/form.ts";
import type { Workspace } from "./workspace.ts";

export function summaryOf({ t, view, viewName }: Workspace): string {
  return view.summary() || t.text(`view.${viewName}`);
}

function optionsButton({ t, view, fields, panels, isPhone }: Workspace): unknown {
  if (!view.options) return nothing;
  const count = view.folded.filter((name) => name in fields).length;
  const label = t.text("field.options");
  return panels.button(
    "fold",
    count > 0 ? t.text("field.set", { label, count }) : label,
    isPhone ? "edit" : undefined,
  );
}

function row({ view }: Workspace, form: Form): TemplateResult {
  return html`<div class="row first">${form.inRow(() => view.row(form))}</div>`;
}

export function bar(workspace: Workspace, form: Form): TemplateResult {
  const { t, panels, isPhone } = workspace;
  if (!isPhone) return html`<div class="bar form">${row(workspace, form)}${optionsButton(workspace)}</div>`;
  return html`<div class="bar">
    <p class="summary">${summaryOf(workspace)}</p>
    ${panels.button("details", t.text("stage.details"))}${panels.button("edit", t.text("stage.edit"))}
  </div>`;
}

export function options({ view }: Workspace, form: Form): TemplateResult {
  return html`<div class="form fold">${view.options?.(form)}</div>`;
}

export function formSheet(workspace: Workspace, form: Form): TemplateResult {
  const { t, view, panels } = workspace;
  return html`<div class="form scroller">
      ${row(workspace, form)}${panels.open === "fold" ? options(workspace, form) : nothing}
    </div>
    <div class="foot">
      ${optionsButton(workspace)}${view.predictSwitch?.()}
      <button id="done" class="primary" @click=${() => panels.show(undefined)}>${t.text("stage.done")}</button>
    </div>`;
}

/** Call it after all the fields have been drawn. */
export function notices({ t, fields }: Workspace, form: Form): TemplateResult {
  const tooLong = html`<div class="notes"><p class="warning">${t.text("page.too-long")}</p></div>`;
  return html`<div class="notices">${form.notices()}${fitsInLink(fields) ? nothing : tooLong}</div>`;
}

export function bareError({ view: { main } }: Workspace, form: Form): unknown {
  return main.error ? banner(form.note(main.error, "error"), main.error.field) : nothing;
}
