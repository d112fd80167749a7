import { html, type TemplateResult } from "lit";
import type { Translator } from "../i18n/translator.ts";
import { type Costs, costStrip } from "../scene/plot/cost-strip.ts";
import type { Room } from "../scene/room.ts";
import { show } from "../scene/screen.ts";

export function costCard(t: Translator, costs: Costs, room: Room, legend: string): TemplateResult {
  const mean = costs.means[costs.done - 1];
  const title =
    mean === undefined
      ? t.text("cost.title")
      : t.text("cost.mean", { count: costs.done, mean: t.number(mean, 2) });
  return html`<section class="card cost-strip">
    <h2>${title}</h2>${show({ ...costStrip(costs, title, room), notes: [legend] })}
  </section>`;
}
