import { html, nothing, type TemplateResult } from "lit";
import type { Form } from "./form.ts";
import { type Host, Hosted } from "./host.ts";

/** Fields that are folded away. Its button says how many are set, and an error in one opens it. */
export class Fold extends Hosted {
  readonly #names: readonly string[];
  #open = false;

  constructor(host: Host, names: readonly string[]) {
    super(host);
    this.#names = names;
  }

  button(form: Form, label = this.t.text("field.options")): TemplateResult {
    const { t, fields } = this.host;
    this.#open ||= form.hasError(...this.#names);
    const count = this.#names.filter((name) => name in fields).length;
    const toggle = (): void => {
      this.#open = !this.#open;
      this.host.redraw();
    };
    return html`<button id="fold" aria-expanded=${this.#open} @click=${toggle}>${count > 0 ? t.text("field.set", { label, count }) : label}</button>`;
  }

  /** Call it after `button`. */
  panel(content: () => TemplateResult): TemplateResult | typeof nothing {
    return this.#open ? html`<div class="card form fold">${content()}</div>` : nothing;
  }
}
