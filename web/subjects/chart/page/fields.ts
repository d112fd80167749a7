import catalog from "hashlab:catalog";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Fold } from "../../../ui/fold.ts";
import { type Form, typedValue } from "../../../ui/form.ts";
import type { Changes, Host } from "../../../ui/host.ts";
import { wordCodeField } from "../../../ui/word-code.ts";
import { nameOf } from "../series.ts";
import type { ChartResult } from "../types.ts";
import { iconOf } from "./swatch.ts";

// The core's defaults, shown while a field is empty. A browser test holds the two together.
const defaults = {
  strategies: "chaining linear quadratic double",
  size: "10007",
  loads: "0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.75 0.8 0.85 0.9 0.95",
  trials: "20",
  seed: "1",
};

const MEASURES = ["probes", "insert", "longest", "distribution", "cache", "churn", "cuckoo"] as const;
const FAMILIES = [
  "random",
  "tabulation",
  "carter-wegman",
  "polynomial",
  "multiply-shift",
  "division",
  "formula",
] as const;
const KEY_KINDS = ["random", "consecutive", "strided", "colliding", "list"] as const;
const OWN_KEYS = "1000..1999";

export const FOLDED_FIELDS = ["trials", "seed", "loads"];

function strategyBoxes(host: Host): TemplateResult {
  const { t, fields } = host;
  const listed = (fields.strategies?.trim() || defaults.strategies).toLowerCase().split(/[\s,;]+/);
  const names = catalog.strategies.map(({ name }) => name);
  const toggle = (toggled: string): void => {
    const chosen = names.filter((name) => listed.includes(name) !== (name === toggled));
    // An empty field would mean the default, so the last box stays ticked.
    if (chosen.length === 0) host.redraw();
    else host.edit({ strategies: chosen.join(" ") });
  };
  return html`<div id="strategies" class="boxes" role="group" aria-label=${t.text("chart.strategies")}
    aria-describedby="strategies-notes">
    ${names.map(
      (name) => html`<label>
        <input type="checkbox" value=${name} .checked=${live(listed.includes(name))} @change=${() => toggle(name)}>
        ${iconOf(name)}${nameOf(t, name)}
      </label>`,
    )}
  </div>`;
}

/** A list of keys and the name of a kind of keys share the field `keys`. */
function keyFields(host: Host, form: Form, kind: (typeof KEY_KINDS)[number]): TemplateResult {
  const { t } = host;
  const choose = (event: Event): void => {
    const chosen = typedValue(event);
    host.edit({
      keys: chosen === "list" ? OWN_KEYS : chosen === "random" ? undefined : chosen,
      stride: undefined,
      code: undefined,
      size: undefined,
    });
  };
  const options = KEY_KINDS.map(
    (name) =>
      html`<option value=${name} .selected=${live(name === kind)}>${t.text(`chart.keys.${name}`)}</option>`,
  );
  const id = kind === "list" ? "key-kind" : "keys";
  return html`${form.custom(id, t.text("chart.keys"), html`<select id=${id} @change=${choose}>${options}</select>`, "choice")}
    ${kind === "strided" ? form.text("stride", t.text("chart.stride"), { placeholder: "256", width: "narrow" }) : nothing}`;
}

export function chartFields(
  host: Host,
  form: Form,
  fold: Fold,
  result: ChartResult | undefined,
): TemplateResult {
  const { t, fields } = host;
  const { measure = "probes" } = fields;
  const family = fields.family ?? (fields.hash ? "formula" : "random");
  const kind = KEY_KINDS.find((name) => name === (fields.keys?.trim().toLowerCase() ?? "random")) ?? "list";
  const isAtOneLoad = measure === "distribution" || measure === "churn";
  const measures = MEASURES.map((value) => ({ value, label: t.text(`chart.measure.${value}`) }));
  const changeMeasure = (value: string): Changes => ({
    measure: value === "probes" ? undefined : value,
    at: undefined,
    line: undefined,
    ...(value === "cuckoo" || measure === "cuckoo" ? { strategies: undefined, loads: undefined } : {}),
  });
  const families = FAMILIES.map(
    (name) =>
      html`<option value=${name} .selected=${live(name === family)}>${t.text(`chart.family.${name}`)}</option>`,
  );
  const changeFamily = (event: Event): void => {
    const chosen = typedValue(event);
    host.edit({
      family: chosen === "random" ? undefined : chosen,
      hash: chosen === "formula" ? "k mod m" : undefined,
      degree: undefined,
    });
  };
  const narrow = (name: string, label: string, placeholder: string): TemplateResult =>
    form.text(name, label, { placeholder, width: "narrow" });
  const loads =
    measure === "cuckoo" ? result?.series[0]?.points.map(({ load }) => load).join(" ") : defaults.loads;
  return html`<div class="row">
      ${form.select("measure", t.text("chart.measure"), measures, changeMeasure)}
      ${isAtOneLoad ? narrow("at", t.text("chart.at"), "0.8") : nothing}
      ${measure === "cache" ? narrow("line", t.text("chart.line"), "8") : nothing}
      ${form.custom("family", t.text("chart.family"), html`<select id="family" @change=${changeFamily}>${families}</select>`, "choice")}
      ${family === "polynomial" ? narrow("degree", t.text("chart.degree"), "4") : nothing}
      ${family === "formula" ? form.text("hash", t.text("field.hash")) : nothing}
      ${keyFields(host, form, kind)}
      ${narrow("size", t.text("field.size"), kind === "list" ? String(result?.size ?? "") : defaults.size)}
      <div class="actions end">${fold.button(form, t.text("field.options"))}</div>
    </div>
    ${fold.panel(
      () => html`<div class="row">
        ${narrow("trials", t.text("chart.trials"), defaults.trials)}${narrow("seed", t.text("field.seed"), defaults.seed)}
        ${isAtOneLoad ? nothing : form.text("loads", t.text("chart.loads"), { placeholder: loads, width: "full" })}
      </div>`,
    )}
    ${kind === "list" ? html`<div class="row">${form.text("keys", t.text("chart.keys.list"), { width: "full", multiline: true, file: true })}${wordCodeField(t, form)}</div>` : nothing}
    ${measure === "cuckoo" ? nothing : html`<div class="row">${form.custom("strategies", t.text("chart.strategies"), strategyBoxes(host), "full")}</div>`}`;
}
