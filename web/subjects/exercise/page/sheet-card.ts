import { html, type TemplateResult } from "lit";
import { isPublic } from "../../../contract/link.ts";
import { noticeOf } from "../../../contract/refusal.ts";
import type { Fields } from "../../../contract/types.ts";
import { runInBackground } from "../../../engine/background.ts";
import { download } from "../../../ui/download.ts";
import { typedValue } from "../../../ui/form.ts";
import { Hosted } from "../../../ui/host.ts";
import { sheetAsHtml } from "../sheet/html.ts";
import { sheetAsLatex } from "../sheet/latex.ts";
import { makeSheet } from "../sheet/sheet.ts";

const FORMATS = {
  html: ["html", "text/html", sheetAsHtml],
  latex: ["tex", "application/x-tex", sheetAsLatex],
} as const;

/** The form that turns the exercise on show into exam sheets. */
export class SheetCard extends Hosted {
  readonly #typed: { variants: string; playground?: string } = { variants: "4" };
  #status = { text: "", kind: "" };

  render(): TemplateResult {
    const { t } = this;
    const button = (format: keyof typeof FORMATS): TemplateResult =>
      html`<button id="sheet-${format}" @click=${() => this.#save(format)}>${t.text(`sheet.${format}`)}</button>`;
    return html`<section class="sheets">
      <h2>${t.text("sheet.title")}</h2>
      <div class="row">
        ${this.#field("variants", "narrow", this.#typed.variants)}${this.#field("playground", "wide", this.#playground)}
        <div class="actions">${button("html")}${button("latex")}</div>
      </div>
      <div class="notes" role="status"><p class=${this.#status.kind}>${this.#status.text}</p></div>
      <p class="footnote">${t.text("sheet.about")} ${isPublic(this.#playground) ? "" : t.text("sheet.local")}</p>
    </section>`;
  }

  get #playground(): string {
    return this.#typed.playground ?? this.host.playground;
  }

  #field(name: "variants" | "playground", width: string, value: string): TemplateResult {
    const onInput = (event: Event): void => {
      this.#typed[name] = typedValue(event);
      this.#report("");
    };
    return html`<div class="field ${width}">
      <label for="sheet-${name}">${this.t.text(`sheet.${name}`)}</label>
      <input id="sheet-${name}" .value=${value} spellcheck="false" autocomplete="off" @input=${onInput}>
    </div>`;
  }

  #report(text: string, kind = ""): void {
    this.#status = { text, kind };
    this.host.redraw();
  }

  async #save(format: keyof typeof FORMATS): Promise<void> {
    const { t, fields, subjects } = this.host;
    const [extension, type, write] = FORMATS[format];
    const order = { fields, variants: this.#typed.variants, playground: this.#playground };
    this.#report(t.text("page.loading"));
    try {
      const sheet = await makeSheet((each: Fields) => runInBackground(each, {}), subjects, t, order);
      download(`hashlab-sheets.${extension}`, write(t, sheet), type);
      this.#report("");
    } catch (thrown) {
      this.#report(t.notice(noticeOf(thrown)), "error");
    }
  }
}
