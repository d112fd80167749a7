import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { show } from "../../../scene/screen.ts";
import { withPowers } from "../../../scene/typeset.ts";
import type { Host } from "../../../ui/host.ts";
import { emphasised, rich } from "../../../ui/rich.ts";
import type { Verdict } from "../../../ui/verdict.ts";
import { sizeBars } from "../picture/bars.ts";
import type { Advice, FunctionResult } from "../types.ts";
import { collisionCount, drawnFormula, percent, roughly } from "../wording.ts";
import { ownKeys, working } from "./picture.ts";

export function verdict(t: Translator, result: FunctionResult): Verdict {
  return {
    holds: result.verdict !== "worse",
    answer: rich(t, `function.verdict.${result.verdict}`),
    reason: emphasised(collisionCount(t, result)),
  };
}

function sizeAdvice(t: Translator, advice: Advice, { radix, codes }: FunctionResult): TemplateResult {
  const { modulus, flaws, small } = advice;
  const items = flaws.map(
    (flaw) => html`<li>${withPowers(t.lookUp(`function.flaw.${flaw.kind}`, { ...flaw, modulus }))}</li>`,
  );
  const hasNegative = codes.some((code) => code.startsWith("-"));
  const reasons = html`<ul>${items}</ul>
    ${hasNegative ? html`<p class="footnote">${t.text("function.flaw.unsigned")}</p>` : nothing}`;
  return html`<section class="card advice">
    <h2>${t.text("function.advice")}</h2>
    <p>${rich(t, flaws.length > 0 ? "function.flawed" : "function.sound", { modulus, radix, ...small })}</p>
    ${flaws.length > 0 ? reasons : nothing}
  </section>`;
}

/** For a flawed m. Details says what the flaws are. */
export function repair(host: Host, { modulus, flaws, prime }: Advice): unknown {
  const { t } = host;
  if (flaws.length === 0) return nothing;
  return html`<p class="repair">${t.text("function.flawed", { modulus })}
    <button id="use-prime" @click=${() => host.edit({ size: String(prime), hash: "k mod m" })}>${t.text("function.use-prime", { prime })}</button></p>`;
}

export function details(host: Host, result: FunctionResult): TemplateResult {
  const { t, detailsRoom: room } = host;
  const { keys, size, deviation, pairs, expectedPairs, chance, advice, bad } = result;
  const { answer, reason } = verdict(t, result);
  const set = bad?.set;
  const card = (heading: string, content: unknown): TemplateResult =>
    html`<section class="card"><h2>${heading}</h2>${content}</section>`;
  const endless = { ...room, height: Infinity };
  const drawn =
    set &&
    html`<p><code>${drawnFormula(set, size)}</code></p><p>${emphasised(collisionCount(t, set.drawn))}</p>`;
  const counts = html`<p><b>${answer}</b> ${reason}</p>
    <p>${rich(t, "function.birthday", { pairs, expected: roughly(t, expectedPairs), chance: percent(t, chance, keys.length > size) })}</p>
    <p class="footnote">${t.text("function.counted", { keys: keys.length, size, deviation: roughly(t, deviation) })}</p>`;
  // One key has no spread to judge.
  const hasSpread = keys.length > 1;
  return html`${drawn ? card(t.text("function.bad.drawn"), drawn) : nothing}
    ${advice ? sizeAdvice(t, advice, result) : nothing}
    ${hasSpread ? card(t.text("function.own-keys"), [counts, set ? ownKeys(host, result, endless) : nothing]) : nothing}
    ${hasSpread ? card(t.text("function.sizes"), show(sizeBars(t, result, room))) : nothing}
    ${card(t.text("function.working", { key: result.working.key }), working(host, result, endless))}`;
}
