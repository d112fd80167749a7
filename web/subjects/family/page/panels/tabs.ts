import { html, nothing, type TemplateResult } from "lit";
import type { Form } from "../../../../ui/form.ts";
import type { Host } from "../../../../ui/host.ts";
import type { TheoremsPanel } from "../../types/panels.ts";

const PANELS = ["verdict", "why", "theorems", "bound"] as const;

/** The choice of panel, and the fields that only one panel has. */
export function panelTabs(host: Host, form: Form, theorems: TheoremsPanel | undefined): TemplateResult {
  const { t } = host;
  const shown = host.fields.show?.trim().toLowerCase() || "verdict";
  const tab = (name: (typeof PANELS)[number]): TemplateResult =>
    html`<button id="show-${name}" aria-pressed=${name === shown}
      @click=${() => host.edit({ show: name === "verdict" ? undefined : name })}>${t.text(`panel.${name}`)}</button>`;
  const keyFields = (): TemplateResult => html`<div class="row">
    ${form.text("keys", t.text("theorems.keys"), { width: "wide", file: true, placeholder: theorems?.keys.join(" ") })}
    ${form.text("key", t.text("theorems.key"), { width: "narrow", placeholder: theorems?.key })}
  </div>`;
  return html`<div class="chips panels" role="group" aria-label=${t.text("panel.label")}>${PANELS.map(tab)}</div>
    ${shown === "theorems" ? keyFields() : nothing}`;
}
