import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Size } from "../../../scene/parts.ts";
import { show } from "../../../scene/screen.ts";
import { Hosted } from "../../../ui/host.ts";
import { type Marking, markingOf } from "../cells.ts";
import { keyLabel, valuesTitle } from "../labels.ts";
import { asTable, type SlotsLayout, slotsLayout, slotsScene } from "../slots.ts";
import type { FamilyFunction, FamilyResult } from "../types/count.ts";
import { arrange } from "./arrangement.ts";
import { pager } from "./pager.ts";
import { pairsPane } from "./pair-matrix.ts";
import { BAR, chips, paneFoot } from "./pane.ts";
import { valueTable } from "./value-table.ts";

/** The functions' values and, beside or instead of them, the pairs. The keys under one function go where there is room. */
export class Evidence extends Hosted {
  /** With its name, so that another family or page lets go of it. */
  #chosen: { index: number; name: string } | undefined;
  #pane: "functions" | "pairs" = "functions";
  #laidOut: { result: FamilyResult; size: string; layout: SlotsLayout } | undefined;

  /** `selection` says what the framed columns are. */
  draw(result: FamilyResult, selection: unknown): TemplateResult {
    const { t, room, hidesWorking } = this.host;
    const { functions } = result.window;
    const marking = markingOf(result);
    const nameOf = (index: number): string => `${result.count} ${functions[index]?.label}`;
    const picked =
      this.#chosen && nameOf(this.#chosen.index) === this.#chosen.name ? this.#chosen.index : undefined;
    const arrangement = arrange(result, room, picked !== undefined, hidesWorking);
    const { isSingle, hasSwitch, isRoomy, slots } = arrangement;
    const chosen = picked ?? (isRoomy ? Math.max(0, functions.findIndex(marking.isHit)) : undefined);
    const choose = (index: number): void => {
      this.#chosen = { index, name: nameOf(index) };
      this.host.redraw();
    };
    const current = functions[chosen ?? -1];
    const keys = current && slots && this.#slots(result, marking, current, slots, !isRoomy);
    const title = valuesTitle(t, result);
    const values = html`<section class="pane functions" .style=${`--columns:${functions.length}`}>
      <div class="pane-head"><h2 title=${title}>${title}</h2>${pager(this.host, result)}</div>
      <div class="scroller" tabindex="0" role="group" aria-label=${title}>
        ${guard([t, result, room, chosen, hidesWorking], () => valueTable(t, result, marking, arrangement, chosen, choose))}
      </div>
      ${paneFoot(t, html`<p class="selection" role="status">${selection}</p>`)}
      ${slots?.isBelow ? keys : nothing}
    </section>`;
    const pairs =
      result.independence || hidesWorking ? undefined : pairsPane(this.host, result, arrangement.pairs);
    const beside = slots && !slots.isBelow ? keys : isSingle ? nothing : pairs;
    const panes = isSingle && pairs && this.#pane === "pairs" ? [pairs] : [values, beside];
    return html`${hasSwitch ? this.#switch() : nothing}<div class="evidence ${isSingle ? "single" : ""}">${panes}</div>`;
  }

  #switch(): TemplateResult {
    const { t } = this;
    const panes = (["functions", "pairs"] as const).map((name): [typeof name, string] => [
      name,
      t.text(`family.pane.${name}`),
    ]);
    return chips("pane", t.text("family.pane"), panes, this.#pane, (name) => {
      this.#pane = name;
      this.host.redraw();
    });
  }

  #slots(
    result: FamilyResult,
    marking: Marking,
    chosen: FamilyFunction,
    { width, height }: Size,
    canClose: boolean,
  ): TemplateResult {
    const { t } = this;
    const size = `${width} ${height}`;
    if (this.#laidOut?.result !== result || this.#laidOut.size !== size) {
      this.#laidOut = {
        result,
        size,
        layout: slotsLayout(result, marking, { width: width - 4, height: height - BAR - 4 }),
      };
    }
    const { pair, window, independence } = result;
    const args = { label: chosen.label, x: keyLabel(window, pair.x), y: keyLabel(window, pair.y) };
    const title = t.text(
      independence ? "family.slots" : chosen.collides ? "family.slots.together" : "family.slots.apart",
      args,
    );
    const table = asTable(result, chosen);
    const close = ({ currentTarget }: Event): void => {
      (currentTarget as Element).closest(".evidence")?.querySelector<HTMLElement>(".scroller")?.focus();
      this.#chosen = undefined;
      this.host.redraw();
    };
    return html`<section class="pane slots" .style=${`height:calc(${height}*var(--unit));--width:calc(${width}*var(--unit))`}>
      <div class="pane-head">
        <h2 title=${title} aria-live="polite">${title}</h2>
        ${table ? html`<button id="open-table" class="quiet" @click=${() => this.host.visit(table)}>${t.text("family.slots.open")}</button>` : nothing}
        ${canClose ? html`<button id="close-slots" class="quiet" aria-label=${t.text("stage.close")} @click=${close}>✕</button>` : nothing}
      </div>
      ${show(slotsScene(t, result, marking, chosen, this.#laidOut.layout))}
    </section>`;
  }
}
