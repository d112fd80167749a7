import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { rich } from "../../../ui/rich.ts";
import type { Verdict } from "../../../ui/verdict.ts";
import { type Frame, rounded } from "../frame.ts";
import type { PerfectResult, PerfectTrace } from "../types.ts";

export function verdictOf(t: Translator, result: PerfectResult): Verdict {
  const { count, space, tries, verified, scheme } = result;
  if (space === null)
    return { holds: false, answer: t.text("perfect.verdict.failed"), reason: t.text("perfect.verdict.mend") };
  const [first] = result.trace?.steps ?? [];
  const isFixed = first && "try" in first && first.fixed;
  const args = { count, space, verified, bound: rounded(t, result.bound), ...tries };
  return {
    holds: true,
    answer: rich(t, "perfect.verdict.built", args),
    reason:
      scheme === "single"
        ? ""
        : t.text(scheme === "fks" ? "perfect.verdict.bound.fks" : "perfect.verdict.bound", args),
    more: html`<p>${isFixed ? nothing : t.text("perfect.verdict.tries", args)}
      ${tries.drawing > 0 ? t.text("perfect.verdict.buckets", args) : nothing}
      ${count > 0 ? t.text("perfect.verdict.verified", args) : nothing}</p>`,
  };
}

export function outcome(t: Translator, result: PerfectResult): TemplateResult {
  const { answer, reason, more } = verdictOf(t, result);
  return html`<section class="card outcome"><p><b>${answer}</b> ${reason}</p>${more}</section>`;
}

export function seedsVerdict(t: Translator, { seeds, bound }: PerfectResult): Verdict {
  const { count = 0, space } = seeds ?? {};
  return {
    holds: true,
    answer: t.text("perfect.seeds.built", { count }),
    reason: space ? t.text("perfect.seeds.largest", { most: space.most, bound: rounded(t, bound) }) : "",
  };
}

/** The figures that the construction has reached. */
export function tally(t: Translator, frame: Frame, button: unknown): TemplateResult {
  const { result, trace, isSingle, isAllotted, tries } = frame;
  const cells = trace.subtables.reduce((sum, each) => sum + each.cells, 0);
  const row = (name: string, value: unknown): TemplateResult =>
    html`<tr><th scope="row">${name}</th><td>${value}</td></tr>`;
  return html`<section class="card figures"><table class="data">
    ${row(t.text("perfect.bar.keys"), result.count)}${row(t.text("perfect.bar.cells"), isAllotted ? cells : "–")}
    ${isSingle ? nothing : row(t.text("perfect.bar.bound"), rounded(t, result.bound))}
    ${row(t.text("perfect.column.tries"), tries.length)}
  </table>${button}</section>`;
}

const LONG_PRIME = 4;

/** The finished table in words: the picture's text equivalent. */
export function contents(t: Translator, result: PerfectResult, trace: PerfectTrace): unknown {
  const { subtables, steps, keys } = trace;
  if (!result.built || result.count === 0) return nothing;
  const isSingle = result.scheme === "single";
  // Long coefficients get a line of their own: cut off or broken, they would pass for smaller numbers.
  const isLong = result.p.length > LONG_PRIME;
  const tries = steps.flatMap((step) => ("try" in step && step.accepted ? [step] : []));
  const rows = subtables.map(({ cells, offset, tries: count, a, b }, bucket) => {
    const own = tries.find((each) => each.bucket === bucket);
    const placed = own
      ? own.keys.map((key, place) => `${keys[key]}→${offset + (own.slots[place] ?? 0)}`)
      : keys.filter((_, key) => tries[0]?.slots[key] === bucket).map((key) => `${key}→${offset}`);
    if (placed.length === 0) return nothing;
    const below = isLong && a !== null;
    const coefficients = html`<tr>${isSingle ? nothing : html`<td></td>`}
      <td class="placed function" colspan=${isSingle ? 3 : 4}><span>a = ${a}</span> <span>b = ${b}</span></td></tr>`;
    return html`<tr class=${below ? "continued" : ""}>${isSingle ? nothing : html`<th scope="row">${bucket}</th>`}
      <td class="placed">${placed.map((text) => html`<span>${text}</span> `)}</td><td>${cells}</td>
      ${isSingle ? nothing : html`<td>${offset}</td>`}<td>${count || "–"}</td>
      ${isLong ? nothing : html`<td>${a ?? "–"}</td><td>${b ?? "–"}</td>`}</tr>${below ? coefficients : nothing}`;
  });
  const title = t.text("perfect.contents", { p: result.p });
  const heading = (name: "bucket" | "keys" | "cells" | "offset" | "tries"): unknown =>
    isSingle && (name === "bucket" || name === "offset")
      ? nothing
      : html`<th scope="col" class=${name === "keys" ? "placed" : ""}>${t.text(`perfect.column.${name}`)}</th>`;
  return html`<section class="card"><h2>${title}</h2>
    <div class="scroller" tabindex="0" role="group" aria-label=${title}>
      <table class="data"><thead><tr>${(["bucket", "keys", "cells", "offset", "tries"] as const).map(heading)}
        ${isLong ? nothing : html`<th scope="col">a</th><th scope="col">b</th>`}</tr></thead><tbody>${rows}</tbody></table></div></section>`;
}
