import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { typedValue } from "../../ui/form.ts";
import type { Example } from "../../ui/subject.ts";
import { type ViewName, viewNames } from "../views.ts";
import type { Workspace } from "../workspace.ts";
import { Thumbnails } from "./thumbnails.ts";

/** All examples by view, the current view's first, under a search box. */
export class Gallery {
  readonly #workspace: Workspace;
  readonly #thumbnails: Thumbnails;
  #query = "";

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.#thumbnails = new Thumbnails(workspace);
  }

  render(): TemplateResult {
    const { t, viewName } = this.#workspace;
    const currentFirst = viewNames.toSorted(
      (one, other) => Number(other === viewName) - Number(one === viewName),
    );
    const sections = currentFirst.flatMap((name) => this.#section(name));
    const search = (event: Event): void => {
      this.#query = typedValue(event);
      this.#workspace.redraw();
    };
    const label = t.text("page.find-example");
    return html`<div class="examples">
      <div class="search"><input id="find-example" type="search" aria-label=${label} placeholder=${label} autocomplete="off"
        .value=${live(this.#query)} @input=${search}></div>
      ${sections}${sections.length === 0 ? html`<p role="status">${t.text("page.no-example")}</p>` : nothing}
    </div>`;
  }

  /** The view's examples in whose texts every word of the query occurs. */
  #matching(name: ViewName): Example[] {
    const { t } = this.#workspace;
    const words = this.#query.toLowerCase().split(/\s+/);
    return this.#workspace.examplesOf(name).filter(({ id }) => {
      const texts = [t.text(`view.${name}`), t.text(`example.${id}.title`), t.text(`example.${id}.notice`)];
      return words.every((word) => texts.join(" ").toLowerCase().includes(word));
    });
  }

  #section(name: ViewName): TemplateResult[] {
    const examples = this.#matching(name);
    if (examples.length === 0) return [];
    const entries = repeat(
      examples,
      ({ id }) => id,
      (example) => this.#entry(example),
    );
    return [
      html`<section><h2>${this.#workspace.t.text(`view.${name}`)}</h2><div class="entries">${entries}</div></section>`,
    ];
  }

  #entry(example: Example): TemplateResult {
    const workspace = this.#workspace;
    const { t } = workspace;
    const { id, scenario } = example;
    const open = (): void => {
      this.#query = "";
      workspace.panels.show(undefined);
      workspace.open(scenario);
    };
    return html`<button data-example=${id} @click=${open}>
      ${this.#thumbnails.of(example)}
      <b>${t.text(`example.${id}.title`)}</b> <span class="notice">${t.text(`example.${id}.notice`)}</span>
    </button>`;
  }
}
