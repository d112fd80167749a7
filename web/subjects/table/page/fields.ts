import catalog from "hashlab:catalog";
import { html, nothing, type TemplateResult } from "lit";
import type { Form } from "../../../ui/form.ts";
import type { Changes, Host } from "../../../ui/host.ts";
import { defaultsOf, strategyNamed, takes } from "./strategy-fields.ts";

// A field goes along to the new strategy only if it means the same there. A typed probe sequence would
// otherwise overrule the choice just made.
function changeStrategy({ fields }: Host, name: string): Changes {
  const [from, to] = [defaultsOf(fields.strategy), defaultsOf(name)];
  const beside = fields.versus ? defaultsOf(fields.versus) : {};
  const dropped = Object.keys(from).filter(
    (field) => from[field] !== to[field] && (field === "probe" || from[field] !== beside[field]),
  );
  return { ...Object.fromEntries(dropped.map((field) => [field, undefined])), strategy: name };
}

/** The row that describes the table. */
export function tableFields(
  host: Host,
  form: Form,
  readAs: Record<string, string>,
  fold: TemplateResult,
): TemplateResult {
  const { t, fields } = host;
  const own = defaultsOf(fields.strategy);
  const choices = catalog.strategies.map(({ name }) => ({
    value: name,
    label: t.lookUp(`strategy.${name}`),
  }));
  const isDrawn = (fields.family ?? "typed") !== "typed";
  const formula = (name: "hash" | "hash2" | "probe", wanted: boolean): TemplateResult | typeof nothing => {
    const placeholder = own[name] ?? defaultsOf(fields.versus)[name];
    return wanted || name in fields
      ? form.text(name, t.text(`table.field.${name}`), { placeholder, width: "wide" })
      : nothing;
  };
  const drawAgain = html`<button id="draw-again" @click=${() => host.edit({ draw: String((Number(fields.draw) || 1) + 1) })}>${t.text("table.draw-again")}</button>`;
  const secondIsDrawn = isDrawn && strategyNamed(fields.strategy)?.layout === "pair";
  return html`<div class="row">
    ${form.select("strategy", t.text("table.field.strategy"), choices, (name) => changeStrategy(host, name))}
    ${form.text("size", t.text("field.size"), { width: "narrow", placeholder: fields.initial ? "" : "11" })}
    ${formula("hash", !isDrawn)}
    ${formula("hash2", !secondIsDrawn && (takes(fields, "hash2") || ("hash2" in readAs && "probe" in fields)))}
    ${formula("probe", "probe" in own)}
    <div class="actions end">${isDrawn ? drawAgain : nothing}${fold}</div>
  </div>`;
}
