import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { rich } from "../../../ui/rich.ts";
import { circle } from "../circle.ts";
import type { Coding, FunctionResult, KeyWorking, MultiplyShift, WordSteps } from "../types.ts";

/** With a true minus sign, as in the formulas beside it. */
const signed = (number: string): string => number.replace(/^-/, "−");

function coding(t: Translator, { kind, parts, cut }: Coding, code: string): TemplateResult {
  const cells = parts.map(({ text, number }) => html`<span><b>${text}</b> ${signed(number)} </span>`);
  return html`<p>${t.text(`function.coding.${kind}`)}</p>
    <p class="parts">${cells}${cut ? "…" : nothing}</p>
    <p class="sum">k = <b>${signed(code)}</b></p>`;
}

function productBits(t: Translator, method: MultiplyShift, { code, value }: KeyWorking): TemplateResult {
  const { bits, low, high } = method;
  const from = bits.length - high;
  const to = bits.length - low;
  const kept = bits.slice(from, to);
  return html`<p class="sum">s·k = ${method.factor}·${code} = ${method.product}</p>
    <p class="bits"><span class="overflow">${bits.slice(0, from)}</span><mark>${kept}</mark>${bits.slice(to)}</p>
    <p>${rich(t, "function.bits", { top: high - 1, low, kept, value })}</p>`;
}

function wordSteps(t: Translator, method: WordSteps, radix: number, value: string): TemplateResult {
  const { kind, steps, modulus, unreduced } = method;
  const rows = steps.map(({ word, factor, sum, reduced }, index) => {
    const before = steps[index - 1]?.reduced ?? 0;
    const term = kind === "horner" ? `${before}·${factor} + ${word}` : `${before} + ${factor}·${word}`;
    return html`<tr><td>${word}</td><td>${term} = ${sum}</td><td><b>${reduced}</b></td></tr>`;
  });
  return html`<p>${t.text("function.words", { count: steps.length, radix })}</p>
    <table class="data">
      <thead><tr><th>${t.text("function.word")}</th><th>${t.text(`function.step.${kind}`)}</th><th>mod ${modulus}</th></tr></thead>
      <tbody>${rows}</tbody>
    </table>
    <p>${unreduced === null ? nothing : rich(t, "function.unreduced", { unreduced, modulus, value })}</p>`;
}

function methodWorking(t: Translator, { working, keys, radix }: FunctionResult): TemplateResult {
  const { method, code, value, key, lines } = working;
  const typed = html`<p class="sum">h(${key}) = ${lines.join(" = ")}</p>`;
  switch (method.kind) {
    case "division": {
      const { quotient, modulus, truncated } = method;
      return html`<p class="sum">${signed(code)} = ${signed(quotient)}·${modulus} + <mark>${value}</mark></p>${typed}
        ${truncated === null ? nothing : html`<p>${rich(t, "function.truncated", { code: signed(code), modulus, truncated: signed(truncated), value })}</p>`}`;
    }
    case "multiplication":
      return html`<p class="sum">k·θ = ${code}·${method.theta} = ${method.product}</p>
        <p class="sum">⌊${method.arcs}·${method.fraction}⌋ = ⌊${method.scaled}⌋ = <mark>${value}</mark></p>
        ${circle(t, method, keys, key)}`;
    case "multiply-shift":
      return productBits(t, method, working);
    case "formula":
      return typed;
    default:
      return wordSteps(t, method, radix, value);
  }
}

/** The selected key's way to its slot. */
export function keyWorking(t: Translator, result: FunctionResult): TemplateResult {
  const { working, size } = result;
  const { key, value, slot } = working;
  return html`<section class="card worked">
    <h2>${t.text("function.working", { key })}</h2>
    ${working.coding ? coding(t, working.coding, working.code) : nothing}${methodWorking(t, result)}
    <p class="outcome">${rich(t, value === String(slot) ? "function.lands" : "function.reduced", { key, value, size, slot })}</p>
  </section>`;
}
