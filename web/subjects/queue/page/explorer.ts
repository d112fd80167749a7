// One binomial tree, cut up by breadth or by depth, with its nodes per depth.
import { html, type TemplateResult } from "lit";
import { declarationOf, resolve } from "../../../engine/catalog.ts";
import { show } from "../../../scene/screen.ts";
import type { Host } from "../../../ui/host.ts";
import { prose } from "../../../ui/rich.ts";
import type { Showing } from "../../../ui/stage/showing.ts";
import { treeName } from "../forest.ts";
import { cutTree } from "../picture/cut-tree.ts";
import type { TracedQueue } from "../trace.ts";

const HEIGHT = 320;

function chips(host: Host, rank: number): TemplateResult {
  const { t, fields } = host;
  const split = resolve(fields, "split");
  const ranks = Array.from({ length: (declarationOf(fields, "tree").most ?? 0) + 1 }, (_, each) => each);
  const chip = (field: string, value: string, text: string, isChosen: boolean): TemplateResult =>
    html`<button id="${field}-${value}" aria-pressed=${isChosen} @click=${() => host.look({ [field]: value })}>${text}</button>`;
  return html`<div class="chips">${ranks.map((each) => chip("tree", String(each), treeName(each), each === rank))}</div>
    <div class="chips">${declarationOf(fields, "split").choices.map((each) => chip("split", each, t.lookUp(`queue.split.${each}`), each === split))}</div>`;
}

export function explorerAlone(host: Host, { tree }: TracedQueue): Showing {
  const { scene, facts } = cutTree(host.t, tree, resolve(host.fields, "split"), host.room);
  return { picture: show(scene), height: HEIGHT, sentence: prose(facts), controls: chips(host, tree.rank) };
}

export function explorerCard(host: Host, { tree }: TracedQueue): TemplateResult {
  const { t, fields, detailsRoom } = host;
  const { scene, facts } = cutTree(t, tree, resolve(fields, "split"), {
    ...detailsRoom,
    height: 0.75 * HEIGHT,
  });
  return html`<section class="card explorer">
    <h2>${t.text("queue.tree")}</h2>${chips(host, tree.rank)}${show(scene)}<p>${facts}</p>
  </section>`;
}
