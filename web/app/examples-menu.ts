import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { typedValue } from "../ui/form.ts";
import { menu } from "../ui/menu.ts";
import { type Example, examplesOf } from "../ui/subject.ts";
import { subjects, type ViewName, viewNames } from "./views.ts";
import type { Workspace } from "./workspace.ts";

const queries = new WeakMap<Workspace, string>();

/** The view's examples in whose texts every word of the query occurs. */
function matching(workspace: Workspace, name: ViewName): Example[] {
  const { t } = workspace;
  const words = (queries.get(workspace) ?? "").toLowerCase().split(/\s+/);
  return examplesOf(subjects, name).filter(({ id }) => {
    const texts = [t.text(`view.${name}`), t.text(`example.${id}.title`), t.text(`example.${id}.notice`)];
    return words.every((word) => texts.join(" ").toLowerCase().includes(word));
  });
}

function section(workspace: Workspace, name: ViewName): TemplateResult[] {
  const { t } = workspace;
  const entries = matching(workspace, name).map(({ id, scenario }) => {
    const open = (): void => {
      queries.delete(workspace);
      workspace.open(scenario);
    };
    return html`<button data-example=${id} @click=${open}>${t.text(`example.${id}.title`)}</button>`;
  });
  if (entries.length === 0) return [];
  return [html`<section><h2>${t.text(`view.${name}`)}</h2><div class="entries">${entries}</div></section>`];
}

/** All examples by view, the current view's first, under a search box. */
export function examplesMenu(workspace: Workspace): TemplateResult {
  const { t, viewName } = workspace;
  const currentFirst = [viewName, ...viewNames.filter((name) => name !== viewName)];
  const sections = currentFirst.flatMap((name) => section(workspace, name));
  const search = (event: Event): void => {
    queries.set(workspace, typedValue(event));
    workspace.redraw();
  };
  const label = t.text("page.find-example");
  const panel = html`<div class="examples">
    <input id="find-example" type="search" aria-label=${label} placeholder=${label} autocomplete="off"
      .value=${live(queries.get(workspace) ?? "")} @input=${search}>
    ${sections}${sections.length === 0 ? html`<p role="status">${t.text("page.no-example")}</p>` : nothing}
  </div>`;
  return menu("examples", t.text("page.examples"), panel);
}
