import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Translator } from "../../../i18n/translator.ts";
import type { Room } from "../../../scene/room.ts";
import { costCard } from "../../../ui/cost-card.ts";
import { keepInView } from "../../../ui/keep-in-view.ts";
import type { TracedQueue } from "../trace.ts";
import type { QueueOperation } from "../types.ts";
import { operationName } from "./narration.ts";

const ROWS_PER_SIDE = 40;
const MOST_SPELLED = 32;

function answer(t: Translator, { outcome, result }: QueueOperation): string {
  if (outcome !== "done") return t.text(`queue.outcome.${outcome}`);
  return result === true ? t.text("queue.outcome.found") : result || "";
}

/** Operations still to come keep their answers to themselves. */
export function operationList(
  t: Translator,
  ops: QueueOperation[],
  current: number,
  completed: number,
  start: (operation: number) => void,
): TemplateResult {
  const first = Math.max(0, current - ROWS_PER_SIDE);
  const rows = ops.slice(first, first + 2 * ROWS_PER_SIDE).map((operation, offset) => {
    const index = first + offset;
    return html`<tr aria-current=${index === current ? "step" : "false"} ${index === current ? ref(keepInView) : nothing}>
      <th scope="row"><button tabindex=${index === Math.max(current, 0) ? 0 : -1} @click=${() => start(index)}>${operationName(t, operation)}</button></th>
      <td>${index < completed ? operation.links : ""}</td><td>${index < completed ? answer(t, operation) : ""}</td>
    </tr>`;
  });
  return html`<section class="card operations">
    <h2>${t.text("command.operations")}</h2>
    <div class="scroller"><table class="data">
      <thead><tr><td></td><th>${t.text("queue.links")}</th><th>${t.text("queue.result")}</th></tr></thead>
      <tbody>${rows}</tbody>
    </table></div>
  </section>`;
}

export function insertCosts(
  t: Translator,
  { trace: { inserts } }: TracedQueue,
  completed: number,
  room: Room,
): unknown {
  if (inserts.length < 2) return nothing;
  const each = inserts.map(({ cost }) => cost);
  const done = inserts.filter(({ op }) => op < completed).length;
  const last = inserts[done - 1];
  const costs = `${each.slice(0, Math.min(done, MOST_SPELLED)).join(" ")}${done > MOST_SPELLED ? " …" : ""}`;
  const total =
    last &&
    t.text(last.bounded ? "queue.cost.bounded" : "queue.cost.mixed", {
      costs,
      total: last.total,
      bound: 2 * done,
    });
  const means = inserts.map(({ mean }) => mean);
  return costCard(
    t,
    { each, means, done, isSpecial: (index) => index === done - 1 },
    room,
    `${t.text("queue.cost")} ${total ?? ""}`,
  );
}
