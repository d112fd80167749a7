import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { LONGEST_EDITED } from "../contract/limits.ts";
import type { Notice } from "../contract/types.ts";
import type { Changes, Host } from "./host.ts";
import type { KeyFile } from "./key-file.ts";

export interface Remarks {
  errors: readonly Notice[];
  warnings: readonly Notice[];
  readAs: Readonly<Record<string, string>>;
}

export interface TextOptions {
  /** The default, shown while the field is empty. */
  placeholder?: string | undefined;
  width?: "narrow" | "medium" | "wide" | "full";
  multiline?: boolean;
  /** Offers to fill the field with keys from a file. */
  file?: boolean;
}

export interface Choice {
  value: string;
  label: string;
}

const CONTEXT_CHARACTERS = 14;

export function typedValue(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

/** The stretch of `text` round `position`, with the character there marked. */
function pointAt(text: string, position: number): TemplateResult {
  const from = Math.max(0, position - CONTEXT_CHARACTERS);
  const [culprit = ""] = text.slice(position, position + 2);
  const rest = position + culprit.length;
  const before = `${from > 0 ? "…" : ""}${text.slice(from, position)}`;
  const after = text.slice(rest, rest + CONTEXT_CHARACTERS);
  const more = rest + CONTEXT_CHARACTERS < text.length ? "…" : "";
  return html`<code class="pointer">${before}<mark>${culprit.trim() || "\u00a0"}</mark>${after}${more}</code>`;
}

/** Draws scenario fields, each with its error, warnings and reading. Made anew for each drawing. */
export class Form {
  readonly #host: Host;
  readonly #remarks: Remarks;
  readonly #drawn = new Set<string>();

  readonly #keyFile: KeyFile;

  constructor(host: Host, remarks: Remarks, keyFile: KeyFile) {
    this.#keyFile = keyFile;
    this.#host = host;
    this.#remarks = remarks;
  }

  hasError(...names: string[]): boolean {
    return this.#remarks.errors.some(({ field }) => names.includes(field));
  }

  text(name: string, label: string, options: TextOptions = {}): TemplateResult {
    const { placeholder = "", width = "medium", multiline = false } = options;
    const value = this.#host.fields[name] ?? "";
    const onInput = (event: Event): void => this.#host.edit({ [name]: typedValue(event) }, name);
    const useKeys = options.file ? (keys: string): void => this.#host.edit({ [name]: keys }) : undefined;
    if (value.length > LONGEST_EDITED) {
      const { t } = this.#host;
      const summary = html`<p class="long-value">${t.text("field.long", { length: value.length, start: value.slice(0, 40) })}
        <button id=${name} aria-label=${t.text("field.remove", { name: label })} @click=${() => this.#host.edit({ [name]: undefined })}>${t.text("command.clear")}</button></p>`;
      return this.custom(name, label, summary, "full", useKeys);
    }
    const control = multiline
      ? html`<textarea id=${name} rows="1" .value=${live(value)} placeholder=${placeholder} spellcheck="false"
          autocapitalize="off" aria-invalid=${this.hasError(name)} aria-describedby="${name}-notes"
          @input=${onInput}></textarea>`
      : html`<input id=${name} .value=${live(value)} placeholder=${placeholder} spellcheck="false"
          autocapitalize="off" autocomplete="off" aria-invalid=${this.hasError(name)}
          aria-describedby="${name}-notes" @input=${onInput}>`;
    return this.custom(name, label, control, width, useKeys);
  }

  /** The first choice is the default. `changesFor` lets a choice change other fields with it. */
  select(
    name: string,
    label: string,
    choices: readonly Choice[],
    changesFor = (value: string): Changes => ({ [name]: value }),
  ): TemplateResult {
    const given = this.#host.fields[name]?.trim().toLowerCase() || choices[0]?.value || "";
    const known = choices.some(({ value }) => value === given);
    const shown = known ? choices : [...choices, { value: given, label: given }];
    const control = html`<select id=${name} aria-invalid=${this.hasError(name)} aria-describedby="${name}-notes"
      @change=${(event: Event) => this.#host.edit(changesFor(typedValue(event)))}>
      ${shown.map(({ value, label }) => html`<option value=${value} .selected=${live(value === given)}>${label}</option>`)}
    </select>`;
    return this.custom(name, label, control, "choice");
  }

  /** A label and notes round a control of the view's own, whose id is `name`. `useKeys` takes keys from a file. */
  custom(
    name: string,
    label: string,
    control: TemplateResult,
    width = "medium",
    useKeys?: (keys: string) => void,
  ): TemplateResult {
    this.#drawn.add(name);
    const { errors, warnings, readAs } = this.#remarks;
    const error = errors.find(({ field }) => field === name);
    const own = error ? [] : warnings.filter(({ field }) => field === name);
    const reading = error ? undefined : readAs[name];
    const { t, fields } = this.#host;
    // A reading that only repeats the field would be noise.
    const informative = reading !== undefined && reading !== fields[name]?.trim() && name in fields;
    return html`<div class="field ${width}">
      <label for=${name}>${label}</label>
      ${useKeys ? this.#keyFile.button(useKeys) : nothing}
      ${control}
      <div class="notes" id="${name}-notes">
        ${informative ? html`<p class="reading">${t.text("field.read-as", { reading })}</p>` : nothing}
        ${error ? this.note(error, "error") : nothing}
        ${own.map((warning) => this.note(warning, "warning"))}
      </div>
    </div>`;
  }

  note(notice: Notice, kind: "error" | "warning", text = this.#host.fields[notice.field]): TemplateResult {
    const pointer = notice.position !== undefined && text ? pointAt(text, notice.position) : nothing;
    return html`<p class=${kind} role=${kind === "error" ? "alert" : "status"}>
      ${this.#host.t.notice(notice)} ${pointer}
    </p>`;
  }

  /** Errors and warnings about fields that were not drawn. Call it after all the fields. */
  leftovers(): TemplateResult[] {
    const { t, fields } = this.#host;
    const banner = (notice: Notice, kind: "error" | "warning"): TemplateResult => {
      const remove = html`<button @click=${() => this.#host.edit({ [notice.field]: undefined })}>
        ${t.text("field.remove", { name: notice.field })}
      </button>`;
      const removable =
        Object.hasOwn(fields, notice.field) && (kind === "error" || notice.code.endsWith("unused"));
      return html`<div class="banner notes">${this.note(notice, kind)}${removable ? remove : nothing}</div>`;
    };
    const undrawn = ({ field }: Notice): boolean => !this.#drawn.has(field);
    return [
      ...this.#remarks.errors.filter(undrawn).map((notice) => banner(notice, "error")),
      ...this.#remarks.warnings.filter(undrawn).map((notice) => banner(notice, "warning")),
    ];
  }
}
