import { html, nothing, type TemplateResult } from "lit";
import type { Host } from "../../../ui/host.ts";
import { emphasised, rich } from "../../../ui/rich.ts";
import type { Pane } from "../picture/panes.ts";
import type { BadKeys, FunctionResult, Spread } from "../types.ts";
import { collisionCount, drawnFormula } from "../wording.ts";
import { landingPicture } from "./landing.ts";

/** Keys that all collide under the typed function, beside the same keys under one drawn at random. */
export function badKeys(host: Host, result: FunctionResult, bad: BadKeys, pane: Pane): TemplateResult {
  const { size, working } = result;
  const { t } = host;
  const { set, wanted, tried } = bad;
  const failure = html`<p class="card" id="no-bad-keys">${rich(t, "function.bad.none", { wanted, tried })}</p>`;
  if (!set) return failure;
  const { keys, typed, drawn } = set;
  const select = (index: number): void => host.edit({ key: keys[index] });
  const picture = (spread: Spread): TemplateResult =>
    html`${landingPicture(t, { keys, spread, size, selected: working.key, levels: typed.longest }, pane, select)}
      <p role="status">${emphasised(collisionCount(t, spread))}</p>`;
  return html`${bad.found ? nothing : failure}<div class="halves">
    <section class="card bad typed">
      <h2>${t.text("function.bad.typed")}</h2>
      <button id="use-bad" @click=${() => host.edit({ keys: keys.join(" "), key: undefined, bad: undefined, draw: undefined })}>
        ${t.text("function.bad.use")}</button>
      <p>${rich(t, "function.bad.collide", { count: keys.length, slot: typed.values[0] ?? 0 })}</p>
      ${picture(typed)}
    </section>
    <section class="card bad universal">
      <h2>${t.text("function.bad.drawn")}</h2>
      <button id="draw-again" class="primary" @click=${() => host.edit({ draw: String(drawn.draw + 1) })}>
        ${t.text("function.bad.again")}</button>
      <p><code>${drawnFormula(set, size)}</code></p>
      ${picture(drawn)}
    </section>
  </div>`;
}
