import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import type { MessageId, Translator } from "../../i18n/translator.ts";
import type { Player } from "./player.ts";

/** A longer list shows only the rows round the current one, since each seek lays them all out. */
const MOST_ROWS = 120;
const ROWS_PER_SIDE = 12;

/** The operations of a trace, each of which ends at a stop of the player. */
export interface Operations {
  count: number;
  /** −1 before the first. */
  current: number;
  nameOf(index: number): string;
  columns: MessageId[];
  /** A `<td>` for each column. Operations still to come keep their answers to themselves. */
  cellsOf(index: number): unknown;
}

/** For `ref`: scrolls the `.scroller` round an element, and never the page, until the element shows. */
function keepInView(element: Element | undefined): void {
  if (!element) return;
  requestAnimationFrame(() => {
    const scroller = element.closest(".scroller");
    if (!scroller) return;
    const [inner, outer] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()];
    const margin = inner.height;
    if (inner.bottom + margin > outer.bottom) scroller.scrollTop += inner.bottom + margin - outer.bottom;
    else if (inner.top - margin < outer.top) scroller.scrollTop += inner.top - margin - outer.top;
  });
}

export function operationCaption(t: Translator, { count, current, nameOf }: Operations): string {
  if (current < 0) return t.text("player.before", { count });
  return t.text("player.operation", { name: nameOf(current), number: current + 1, count });
}

export function operationList(t: Translator, player: Player, operations: Operations): TemplateResult {
  const { count, current, nameOf, columns, cellsOf } = operations;
  const length = count > MOST_ROWS ? 2 * ROWS_PER_SIDE : count;
  const first = Math.max(0, Math.min(current - ROWS_PER_SIDE, count - length));
  const shown = Array.from({ length }, (_, offset) => first + offset);
  const row = (index: number): TemplateResult =>
    html`<tr aria-current=${index === current ? "step" : "false"} ${index === current ? ref(keepInView) : nothing}>
      <th scope="row"><button tabindex=${index === Math.max(current, 0) ? 0 : -1}
        @click=${() => player.seek((player.timeline.stops[index - 1] ?? 0) + 1)}>${nameOf(index)}</button></th>
      ${cellsOf(index)}
    </tr>`;
  return html`<section class="card operations">
    <h2>${t.text(length < count ? "command.operations.some" : "command.operations", { first: first + 1, last: first + length, count })}</h2>
    <div class="scroller"><table class="data">
      <thead><tr><td></td>${columns.map((id) => html`<th>${t.text(id)}</th>`)}</tr></thead>
      <tbody>${repeat(shown, (index) => index, row)}</tbody>
    </table></div>
  </section>`;
}
