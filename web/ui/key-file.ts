import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { decodeFile, type Encoding, type KeyFileResult } from "../contract/key-file.ts";
import { LARGEST_FILE } from "../contract/limits.ts";
import { noticeOf } from "../contract/refusal.ts";
import type { Fields, Notice } from "../contract/types.ts";
import { declarationOf } from "../engine/catalog.ts";
import { Computation } from "./computation.ts";
import { fixButtons } from "./fixes.ts";
import { type Choice, typedValue } from "./form.ts";
import { Hosted } from "./host.ts";
import { iconButton } from "./icon-button.ts";
import { chooseFile, fileInput } from "./open-file.ts";
import { rich } from "./rich.ts";

interface Opened {
  name: string;
  use: (keys: string) => void;
  fields: Fields;
  encoding?: Encoding;
  error?: Notice;
  reading: Computation<KeyFileResult>;
}

/** Takes keys from a file: a button for any field, and a card that shows what was read before it is used. */
export class KeyFile extends Hosted {
  #opened: Opened | undefined;

  button(use: (keys: string) => void): TemplateResult {
    const label = this.t.text("file.open");
    return html`${iconButton({ classes: "from-file", label, path: "M9 1.5H3.5v13h9V5L9 1.5V5h3.5", act: chooseFile })}
      ${fileInput((file) => this.#open(file, use))}`;
  }

  get isOpen(): boolean {
    return this.#opened !== undefined;
  }

  card(): TemplateResult | typeof nothing {
    const opened = this.#opened;
    if (!opened) return nothing;
    const { t } = this;
    const error = opened.error ?? opened.reading.error;
    const result = opened.reading.outcome?.result;
    const isSettled = !error && opened.reading.state === "idle";
    const isReady = result && isSettled && result.questions.length === 0 && result.count > 0;
    const use = (): void => {
      if (!isReady) return;
      this.#close();
      opened.use(result.keys);
    };
    return html`<section class="card form key-file">
      <h2>${opened.name} ${opened.encoding ? `· ${opened.encoding.toUpperCase()}` : ""}</h2>
      ${result ? this.#findings(opened, result) : nothing}
      <div class="notes" role="status">
        ${result || error ? nothing : t.text("page.loading")}
        ${error ? html`<p class="error">${t.notice(error)}</p>` : nothing}
        ${result?.warnings.map((warning) => html`<div class="warning">${t.notice(warning)}${fixButtons(t, warning, (fix) => this.#read(opened, fix))}</div>`)}
        ${result?.questions.map((name) => html`<p class="warning">${t.text(`file.${name}.question`, result.others ?? {})}</p>`)}
      </div>
      <div class="row">
        <button id="use-file" class="primary" aria-disabled=${!isReady} @click=${use}>${t.text("file.use")}</button>
        <button @click=${() => this.#close()}>${t.text("run.cancel")}</button>
      </div>
    </section>`;
  }

  async #open(file: File, use: Opened["use"]): Promise<void> {
    const reading = new Computation<KeyFileResult>(() => this.host.redraw());
    const opened: Opened = { name: file.name, use, fields: {}, reading };
    this.#close();
    this.#opened = opened;
    try {
      if (file.size > LARGEST_FILE) {
        const args = { megabytes: LARGEST_FILE / 1e6 };
        opened.error = { field: "text", code: "error.file.too-long", args };
      } else {
        const { text, encoding } = decodeFile(new Uint8Array(await file.arrayBuffer()));
        opened.encoding = encoding;
        this.#read(opened, { view: "key-file", text });
      }
    } catch (thrown) {
      opened.error = noticeOf(thrown);
    }
    this.host.redraw();
  }

  #read(opened: Opened, changes: Fields): void {
    opened.fields = { ...opened.fields, ...changes };
    opened.reading.request(opened.fields);
    this.host.redraw();
  }

  #close(): void {
    this.#opened?.reading.suspend();
    this.#opened = undefined;
    this.host.redraw();
  }

  #findings(opened: Opened, result: KeyFileResult): TemplateResult {
    const { t } = this;
    const { count, first, duplicates, blanks, top, skip, column, columns, others } = result;
    // An open question has no answer filled in, so that any answer is the user's own.
    const select = (
      name: KeyFileResult["questions"][number],
      current: string,
      choices: Choice[],
    ): TemplateResult => {
      const shown = result.questions.includes(name) ? "" : current;
      const all = shown ? choices : [{ value: "", label: t.text("file.choose") }, ...choices];
      const stale: Fields = name === "separator" ? { column: "", skip: "" } : {};
      return html`<div class="field choice"><label for="file-${name}">${t.text(`file.${name}`)}</label>
        <select id="file-${name}" @change=${(event: Event) => this.#read(opened, { ...stale, [name]: typedValue(event) })}>
          ${all.map(({ value, label }) => html`<option value=${value} .selected=${live(value === shown)}>${label}</option>`)}
        </select></div>`;
    };
    const declared = (name: string): Choice[] =>
      declarationOf({ view: "key-file" }, name).choices.map((value) => ({
        value,
        label: t.lookUp(`file.${name}.${value}`),
      }));
    const skips = top.map((_, row) => ({ value: String(row), label: String(row) }));
    const columnChoices = columns.map(({ number, name }) => ({
      value: String(number),
      label: `${number} ${name}`,
    }));
    const isRead = (row: number, place: number): boolean =>
      row >= skip && ["all", String(place + 1)].includes(column);
    return html`<div class="scroller"><table class="data">
        ${top.map((cells, row) => html`<tr>${cells.map((cell, place) => html`<td>${isRead(row, place) ? html`<mark>${cell}</mark>` : cell}</td>`)}</tr>`)}
      </table></div>
      <div class="row">
        ${select("separator", result.separator, declared("separator"))}
        ${select("skip", String(skip), skips)}
        ${columns.length > 1 ? select("column", column, [...columnChoices, { value: "all", label: t.text("file.column.all") }]) : nothing}
        ${others ? select("others", opened.fields.others ?? "", declared("others")) : nothing}
      </div>
      <p class="summary">${rich(t, "file.read", { count, first: first.join(", ") + (count > first.length ? ", …" : "") })}
        ${duplicates > 0 ? t.text("file.duplicates", { duplicates }) : ""}
        ${blanks > 0 ? t.text("file.blanks", { blanks }) : ""}</p>`;
  }
}
