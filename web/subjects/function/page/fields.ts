import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Form, typedValue } from "../../../ui/form.ts";
import type { Changes, Host } from "../../../ui/host.ts";
import { wordCodeField } from "../../../ui/word-code.ts";
import type { FunctionResult } from "../types.ts";

const METHODS = ["division", "multiplication", "multiply-shift", "dot", "horner"] as const;
const BAD_KEYS = "8";

function changesFor(method: string, size: number): Changes {
  const blank = { method: undefined, hash: undefined, a: undefined, p: undefined };
  if (method === "division") return { ...blank, hash: "k mod m" };
  if (method === "multiplication") return { ...blank, hash: "⌊m·(k·(√5 − 1)/2 mod 1)⌋" };
  if (method !== "multiply-shift") return { ...blank, method };
  // This method needs a power of two.
  const bits = Math.min(31, Math.max(1, Math.round(Math.log2(size))));
  return { ...blank, hash: "⌊2654435769·k / 2^(32 − log2(m))⌋ mod m", size: String(2 ** bits) };
}

function methodPicker(form: Form, host: Host, current: string, size: number): TemplateResult {
  const options = [...METHODS, "formula" as const].map(
    (name) => html`<option value=${name} .selected=${live(name === current)} ?disabled=${name === "formula"}>
      ${host.t.text(`function.method.${name}`)}</option>`,
  );
  const control = html`<select id="method" aria-describedby="method-notes"
    @change=${(event: Event) => host.edit(changesFor(typedValue(event), size))}>${options}</select>`;
  return form.custom("method", host.t.text("function.method"), control, "choice");
}

export function functionFields(form: Form, host: Host, result: FunctionResult | undefined): TemplateResult {
  const { t, fields } = host;
  const given = fields.method?.trim().toLowerCase();
  const onWords = given === "dot" || given === "horner" ? given : undefined;
  const rule = onWords
    ? html`${form.text("a", t.text(`function.a.${onWords}`), { placeholder: t.text("function.a.random") })}
      ${form.text("p", t.text("function.p"), { width: "narrow", placeholder: "m" })}`
    : form.text("hash", t.text("field.hash"), { width: "full", placeholder: "k mod m" });
  const radix = form.text.bind(form, "radix", t.text("function.radix"));
  const hasWords = fields.code || result?.keys.some((key, index) => key !== result.codes[index]);
  const findBad = html`<div class="actions"><button id="find-bad" class=${fields.bad ? "" : "primary"}
    @click=${() => host.edit({ bad: fields.bad ? undefined : BAD_KEYS, draw: undefined })}>
    ${t.text(fields.bad ? "function.bad.hide" : "function.bad.find")}</button></div>`;
  return html`<div class="row">
      ${methodPicker(form, host, onWords ?? result?.working.method.kind ?? "division", result?.size ?? 16)}
      ${rule}
      <div class=${(fields.size?.length ?? 0) > 6 ? "long" : ""}>
        ${form.text("size", t.text("field.size"), { width: "narrow", placeholder: "11" })}
      </div>
      ${onWords || result?.advice || fields.radix ? radix({ width: "narrow", placeholder: result && String(result.radix) }) : nothing}
    </div>
    <div class="row">
      ${form.text("keys", t.text("function.keys"), { width: "full", multiline: true, file: true })}
      ${hasWords ? wordCodeField(t, form) : nothing}
      ${form.text("key", t.text("function.key"), { placeholder: result?.spellings[0] })}
      ${fields.bad ? form.text("bad", t.text("function.bad.count"), { width: "narrow" }) : nothing}
      ${findBad}
    </div>`;
}
