import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { zoomAt } from "../../../scene/room.ts";
import type { Frame } from "../frame.ts";
import type { Sieve } from "../trace.ts";

const MOST_NUMBERS = 170;
const MOST_COLUMNS = 20;
const ROW_HEIGHT = 32;
const FOOTNOTE_HEIGHT = 52;

function shapeOf({ last, struckBy }: Sieve, width: number): { count: number; columns: number; cell: number } {
  const cell = (String(last).length + 3) * 9 + 3;
  const columns = Math.max(1, Math.min(MOST_COLUMNS, Math.floor(width / zoomAt(width) / cell)));
  return { count: Math.min(struckBy.length, width < 600 ? MOST_NUMBERS / 2 : MOST_NUMBERS), columns, cell };
}

export function sieveHeight(sieve: Sieve, width: number): number {
  const { count, columns } = shapeOf(sieve, width);
  return Math.ceil(count / columns) * ROW_HEIGHT * zoomAt(width) + FOOTNOTE_HEIGHT;
}

/** The interval between two cubes as it is struck out, while a prime size is being found. */
export function sievePicture(
  t: Translator,
  { step, soFar }: Frame,
  width: number,
): TemplateResult | typeof nothing {
  const sieve = soFar.findLast((candidate) => candidate.sieve)?.sieve;
  if (!sieve || !step || !["sieve", "strike", "prime"].includes(step.fact)) return nothing;
  const prime = step.args?.prime;
  const divisor = prime === undefined ? Number(step.args?.divisor ?? 1) : Number.POSITIVE_INFINITY;
  const { count, columns, cell } = shapeOf(sieve, width);
  const start = Math.max(0, Math.min(sieve.from - sieve.first - 12, sieve.struckBy.length - count));
  const numbers = sieve.struckBy.slice(start, start + count).map((by, index) => {
    const number = sieve.first + start + index;
    if (by === 0 || by > divisor) return html`<li class=${number === prime ? "chosen" : ""}>${number}</li>`;
    return html`<li class="struck ${by === divisor ? "now" : ""}"><s>${number}</s>${by > 1 ? html`<sub>${by}</sub>` : nothing}</li>`;
  });
  const range = { first: sieve.first + start, last: sieve.first + start + numbers.length - 1 };
  return html`<ol class="sieve" .style=${`--columns:${columns};--cell:${cell}px;--row:${ROW_HEIGHT}px`}>${numbers}</ol>
    <p class="footnote">${t.text("table.sieve")} ${numbers.length < sieve.struckBy.length ? t.text("table.sieve.part", range) : ""}</p>`;
}
