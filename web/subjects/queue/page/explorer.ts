import { html, type TemplateResult } from "lit";
import { declarationOf, resolve } from "../../../engine/catalog.ts";
import { zoomAt } from "../../../scene/room.ts";
import { show } from "../../../scene/screen.ts";
import type { Host } from "../../../ui/host.ts";
import { treeName } from "../forest.ts";
import { cutTree } from "../picture/cut-tree.ts";
import type { TracedQueue } from "../trace.ts";

const ALONE_ZOOM = 1.4;

/** One binomial tree, cut up by breadth or by depth, with its nodes per depth. */
export function explorer(host: Host, tree: TracedQueue["tree"], isAlone: boolean): TemplateResult {
  const { t, room, fields } = host;
  const split = resolve(fields, "split");
  const { scene, facts } = cutTree(t, tree, split, room);
  const ranks = Array.from({ length: (declarationOf(fields, "tree").most ?? 0) + 1 }, (_, each) => each);
  const chip = (field: string, value: string, text: string, isChosen: boolean): TemplateResult =>
    html`<button id="${field}-${value}" aria-pressed=${isChosen} @click=${() => host.look({ [field]: value })}>${text}</button>`;
  return html`<section class="card explorer">
    <h2>${t.text("queue.tree")}</h2>
    <div class="chips">${ranks.map((each) => chip("tree", String(each), treeName(each), each === tree.rank))}
      ${declarationOf(fields, "split").choices.map((each) => chip("split", each, t.lookUp(`queue.split.${each}`), each === split))}</div>
    ${show({ ...scene, zoom: zoomAt(room.width) * (isAlone ? ALONE_ZOOM : 1) })}
    <p>${facts}</p>
  </section>`;
}
