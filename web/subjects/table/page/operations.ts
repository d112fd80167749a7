import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import type { Translator } from "../../../i18n/translator.ts";
import { keepInView } from "../../../ui/keep-in-view.ts";
import { type Frame, probesSoFar } from "../frame.ts";
import type { OperationResult } from "../types.ts";

/** A longer list shows only the rows round the current one, since each seek lays them all out. */
const MOST_ROWS = 120;
const ROWS_PER_SIDE = 12;
const MOST_SLOTS = 12;

function listSlots(slots: readonly (number | undefined)[]): string {
  if (slots.length <= MOST_SLOTS) return slots.join(", ");
  return `${slots.slice(0, MOST_SLOTS - 2).join(", ")}, …, ${slots.at(-1)}`;
}

// Operations still to come keep their answers to themselves.
function findings(t: Translator, frame: Frame, operation: OperationResult, index: number): TemplateResult {
  if (index < frame.completed) {
    return html`<td>${listSlots(operation.visited)}</td><td>${operation.probes}</td>
      <td class=${operation.outcome}>${t.text(`outcome.${operation.outcome}`)}</td>`;
  }
  if (index !== frame.step?.op) return html`<td></td><td></td><td></td>`;
  const probes = probesSoFar(frame).length;
  return html`<td>${listSlots(operation.visited.slice(0, probes))}&nbsp;…</td><td>${probes}</td><td></td>`;
}

export function operationList(
  t: Translator,
  frame: Frame,
  start: (operation: number) => void,
): TemplateResult {
  const { ops } = frame.result;
  const current = frame.step?.op ?? -1;
  const count = ops.length > MOST_ROWS ? 2 * ROWS_PER_SIDE : ops.length;
  const first = Math.max(0, Math.min(current - ROWS_PER_SIDE, ops.length - count));
  const shown = ops.slice(first, first + count);
  const row = (operation: OperationResult, offset: number): TemplateResult => {
    const index = first + offset;
    const isCurrent = index === current;
    return html`<tr aria-current=${isCurrent ? "step" : "false"} ${isCurrent ? ref(keepInView) : nothing}>
      <th scope="row"><button tabindex=${index === Math.max(current, 0) ? 0 : -1}
        @click=${() => start(index)}>${t.text(`operation.${operation.op}`, { key: operation.key })}</button></th>
      ${findings(t, frame, operation, index)}
    </tr>`;
  };
  const range = { first: first + 1, last: first + shown.length, count: ops.length };
  return html`<section class="card operations">
    <h2>${t.text(shown.length < ops.length ? "table.operations.some" : "table.operations", range)}</h2>
    <div class="scroller"><table class="data">
      <thead><tr>
        <td></td><th>${t.text("table.visited")}</th><th>${t.text("table.probes")}</th><th>${t.text("table.outcome")}</th>
      </tr></thead>
      <tbody>${repeat(shown, (_, offset) => first + offset, row)}</tbody>
    </table></div>
  </section>`;
}
