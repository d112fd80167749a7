import { html, nothing, type TemplateResult } from "lit";
import { declarationOf, resolve } from "../../../../engine/catalog.ts";
import type { Form } from "../../../../ui/form.ts";
import type { Host } from "../../../../ui/host.ts";
import type { TheoremsPanel } from "../../types/panels.ts";

/** The choice of panel, and the fields that only one panel has. */
export function panelTabs(host: Host, form: Form, theorems: TheoremsPanel | undefined): TemplateResult {
  const { t } = host;
  const shown = resolve(host.fields, "show");
  const { choices, default: first } = declarationOf(host.fields, "show");
  const tab = (name: string): TemplateResult =>
    html`<button id="show-${name}" aria-pressed=${name === shown}
      @click=${() => host.edit({ show: name === first ? undefined : name })}>${t.lookUp(`panel.${name}`)}</button>`;
  const keyFields = (): TemplateResult => html`<div class="row">
    ${form.field("keys", { label: t.text("theorems.keys"), width: "wide", file: true, placeholder: theorems?.keys.join(" ") })}
    ${form.field("key", { label: t.text("theorems.key"), width: "narrow", placeholder: theorems?.key })}
  </div>`;
  return html`<div class="chips panels" role="group" aria-label=${t.text("panel.label")}>${choices.map(tab)}</div>
    ${shown === "theorems" ? keyFields() : nothing}`;
}
