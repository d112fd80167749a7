import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Translator } from "../../../i18n/translator.ts";
import { styleOf } from "../../../scene/matrix.ts";
import { pointOf, show } from "../../../scene/screen.ts";
import type { Host } from "../../../ui/host.ts";
import { pairCell } from "../cells.ts";
import { overviewScene, pairAt } from "../overview.ts";
import type { FamilyResult } from "../types/count.ts";
import { reveal } from "./reveal.ts";

export type SelectPair = (x: string, y: string, byArrowKey?: boolean) => void;

const MOVES: Readonly<Record<string, readonly [down: number, right: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function onKeyDown(event: KeyboardEvent, keys: readonly string[], select: SelectPair): void {
  const move = MOVES[event.key];
  const cell = (event.target as Element).closest("td");
  if (!move || !cell || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const [down, right] = move;
  // The headers take the first row and column.
  let row = (cell.parentElement as HTMLTableRowElement).rowIndex - 1 + down;
  let column = cell.cellIndex - 1 + right;
  if (row === column) [row, column] = [row + down, column + right];
  const [x, y] = [keys[row], keys[column]];
  if (x === undefined || y === undefined) return;
  (event.currentTarget as HTMLTableElement).rows[row + 1]?.cells[column + 1]
    ?.querySelector("button")
    ?.focus();
  select(x, y, true);
}

function table(t: Translator, result: FamilyResult, select: SelectPair): TemplateResult {
  const { keys, labels } = result.window;
  const cell = (row: number, column: number): TemplateResult => {
    const count = pairCell(result, row, column);
    if (!count) return html`<td></td>`;
    const names = { x: labels[row] ?? "", y: labels[column] ?? "", collisions: Number(count.text) };
    return html`<td aria-selected=${count.framed}><button class=${count.isOver ? "over" : ""} .style=${styleOf(count)}
      tabindex=${count.framed ? 0 : -1} aria-label=${t.text(count.isOver ? "family.pairs.cell-over" : "family.pairs.cell", names)}
      @click=${() => select(keys[row] ?? "", keys[column] ?? "")}>${count.text}</button></td>`;
  };
  return html`<table class="matrix" role="grid" ${reveal("[aria-selected=true]", true)}
    aria-labelledby="family-pairs" @keydown=${(event: KeyboardEvent) => onKeyDown(event, keys, select)}>
    <thead><tr><td></td>${labels.map((label) => html`<th scope="col">${label}</th>`)}</tr></thead>
    <tbody>
      ${keys.map(
        (_, row) => html`<tr>
          <th scope="row">${labels[row]}</th>
          ${keys.map((_, column) => cell(row, column))}
        </tr>`,
      )}
    </tbody>
  </table>`;
}

/** The collision count of each pair, as a grid from which a pair is selected. */
export function pairMatrix(t: Translator, result: FamilyResult, select: SelectPair): TemplateResult {
  const { allowed, pairsOver, pairCount, keyCount } = result;
  const shown = result.window.keys.length;
  return html`<section class="card pairs">
    <h2 id="family-pairs">${t.text("family.pairs", { allowed })}</h2>
    <div class="scroller">${guard([t, result], () => table(t, result, select))}</div>
    <p class="footnote">
      ${pairsOver > 0 ? t.text("family.pairs.over", { over: pairsOver, pairs: pairCount }) : nothing}
      ${t.text("family.pairs.hint")}
      ${shown < keyCount ? t.text("family.some-keys", { shown, count: keyCount }) : nothing}
    </p>
  </section>`;
}

/** A click on the map of a large universe selects the worst pair of a square. */
export function overviewCard(host: Host, result: FamilyResult): TemplateResult | typeof nothing {
  const { t, room } = host;
  const { overview } = result;
  if (!overview) return nothing;
  const onClick = (event: MouseEvent): void => {
    const point = pointOf(event);
    const pair = point && pairAt(overview, point, room);
    if (pair) host.edit({ pair });
  };
  return html`<section class="card overview" @click=${onClick}>
    <h2>${t.text("family.overview", { count: overview.spellings.length })}</h2>
    ${guard([t, room, overview], () => {
      const scene = overviewScene(t, result, overview, room);
      return show({ ...scene, notes: [`${scene.label} ${t.text("family.overview.hint")}`] });
    })}
  </section>`;
}
