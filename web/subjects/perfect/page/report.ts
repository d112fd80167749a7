import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import type { Room } from "../../../scene/room.ts";
import { show } from "../../../scene/screen.ts";
import { rich } from "../../../ui/rich.ts";
import { rounded } from "../frame.ts";
import { spaceScene } from "../picture/space.ts";
import type { PerfectResult, PerfectTrace } from "../types.ts";
import { lookupSentence } from "./narration.ts";

export function verdict(t: Translator, result: PerfectResult): TemplateResult {
  const { count, space, tries, verified, scheme } = result;
  if (space === null) return html`<p class="outcome">${rich(t, "perfect.verdict.failed")}</p>`;
  const [first] = result.trace?.steps ?? [];
  const isFixed = first && "try" in first && first.fixed;
  const args = { count, space, verified, bound: rounded(t, result.bound), ...tries };
  return html`<p class="outcome">${rich(t, "perfect.verdict.built", args)}
    ${scheme === "single" ? nothing : t.text(scheme === "fks" ? "perfect.verdict.bound.fks" : "perfect.verdict.bound", args)}
    ${isFixed ? nothing : t.text("perfect.verdict.tries", args)}
    ${tries.drawing > 0 ? t.text("perfect.verdict.buckets", args) : nothing}
    ${count > 0 ? t.text("perfect.verdict.verified", args) : nothing}</p>`;
}

/** In place of the animation, for a table too large to draw. */
export function figures(t: Translator, result: PerfectResult, room: Room): TemplateResult {
  return html`<section class="card">${verdict(t, result)}${result.space === null ? nothing : show(spaceScene(t, result, room))}
    ${result.lookups.map((lookup) => html`<p>${lookupSentence(t, lookup)}</p>`)}
    <p class="footnote">${t.text("perfect.too-large", { p: result.p })}</p></section>`;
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
