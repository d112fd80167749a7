import { html, nothing } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import type { Room } from "../../../scene/room.ts";
import { show } from "../../../scene/screen.ts";
import { emphasised } from "../../../ui/rich.ts";
import { seedPlots } from "../seeds.ts";
import type { PerfectResult } from "../types.ts";

export function seedsCard(t: Translator, { seeds, bound }: PerfectResult, room: Room): unknown {
  if (!seeds) return nothing;
  const plots = seedPlots(t, seeds, bound, room).map(
    ({ finding, scene }) => html`<div><p>${emphasised(finding)}</p>${show(scene)}</div>`,
  );
  return html`<section class="card seeds"><h2>${t.text("perfect.seeds.title", { count: seeds.count })}</h2>
    <div class="cards">${plots}</div><p class="footnote">${t.text("perfect.seeds.note")}</p></section>`;
}
