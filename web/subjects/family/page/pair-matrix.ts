import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Translator } from "../../../i18n/translator.ts";
import { keyLabel } from "../labels.ts";
import type { FamilyResult } from "../types/count.ts";
import { reveal } from "./reveal.ts";

export type SelectPair = (x: string, y: string, byArrowKey?: boolean) => void;

const MOVES: Readonly<Record<string, readonly [down: number, right: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
const SHADES = 4;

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
  const { window, pair, allowed } = result;
  const { keys, labels } = window;
  const cell = (x: string, y: string, collisions: number | null | undefined): TemplateResult => {
    if (typeof collisions !== "number") return html`<td></td>`;
    const over = collisions > allowed;
    const selected = x === pair.x && y === pair.y;
    const label = t.text(over ? "family.pairs.cell-over" : "family.pairs.cell", {
      x: keyLabel(window, x),
      y: keyLabel(window, y),
      collisions,
    });
    const look = over ? "over" : `shade-${Math.ceil((SHADES * collisions) / Math.max(allowed, 1))}`;
    return html`<td aria-selected=${selected}><button class=${look} tabindex=${selected ? 0 : -1}
      aria-label=${label} @click=${() => select(x, y)}>${collisions}</button></td>`;
  };
  return html`<table class="matrix" role="grid" ${reveal("[aria-selected=true]", true)}
    aria-labelledby="family-pairs" @keydown=${(event: KeyboardEvent) => onKeyDown(event, keys, select)}>
    <thead><tr><td></td>${labels.map((label) => html`<th scope="col">${label}</th>`)}</tr></thead>
    <tbody>
      ${keys.map(
        (x, row) => html`<tr>
          <th scope="row">${labels[row]}</th>
          ${keys.map((y, column) => cell(x, y, window.collisions[row]?.[column]))}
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
