import { html, nothing, svg, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import type { BoundPanel, ShrinkingRound } from "../types/panels.ts";
import { moment } from "./rounds.ts";

const LEFT = 34;
const HEADING = 30;
const CHARACTER = 9;
const MOST_NAMED_KEYS = 128;
const MOST_CHARACTERS = 13;
const MOST_NAMED_ROWS = 12;
const MOST_ROW_BUCKETS = 16;
const LINE = 14;

/** The first cell of each bucket, in reading order, and then the end. A few buckets get a row each. */
function bucketStarts({ buckets }: ShrinkingRound, columns: number): number[] {
  let next = 0;
  const ends = buckets.map(({ keys }) => {
    next += keys.length;
    next = buckets.length > MOST_ROW_BUCKETS ? next + 1 : Math.ceil(next / columns) * columns;
    return next;
  });
  return [0, ...ends];
}

/** The universe above, and below it the buckets of the round. A key that drops out goes back to its place. */
export function shrinking(t: Translator, panel: BoundPanel, step: number, width: number): TemplateResult {
  const { keys, rounds, witness } = panel;
  const { index, kept, ended } = moment(panel, step);
  const round = rounds[index];
  const characters = Math.min(MOST_CHARACTERS, Math.max(...keys.map((key) => key.length)));
  const nameWidth = characters * CHARACTER + 14;
  // Long names, such as vectors, would make the picture several screens tall.
  const named =
    keys.length <= Math.min(MOST_NAMED_KEYS, MOST_NAMED_ROWS * Math.floor((width - LEFT) / nameWidth));
  const roomy = width > 700 && keys.length <= MOST_NAMED_KEYS / 2;
  const dot = keys.length <= MOST_NAMED_KEYS ? 16 : width > 700 ? 12 : 7;
  const high = named ? (roomy ? 44 : 32) : dot;
  const wide = named ? Math.max(high, nameWidth) : high;
  const columns = Math.floor((width - LEFT) / wide);
  const heightOf = (cells: number): number => Math.ceil(cells / columns) * high;
  const lower = 2 * HEADING + heightOf(keys.length);
  const height =
    lower + Math.max(0, ...rounds.map((each) => heightOf(bucketStarts(each, columns).at(-1) ?? 0)));
  const at = (cell: number, top: number): [number, number] => [
    LEFT + (cell % columns) * wide,
    top + Math.floor(cell / columns) * high,
  ];

  const starts = round ? bucketStarts(round, columns) : [];
  const cells = new Map<number, number>();
  const trays = round?.buckets.map(({ slot, keys: members }, bucket) => {
    const start = starts[bucket] ?? 0;
    const chosen = kept && bucket === round.kept;
    if (!kept || chosen) for (const [offset, key] of members.entries()) cells.set(key, start + offset);
    if (round.buckets.length > MOST_ROW_BUCKETS) return nothing;
    const [, y] = at(start, lower);
    const tall = heightOf(members.length);
    return svg`<rect class="tray ${chosen ? "chosen" : ""}" x="1" y=${y + 1} width=${width - 2} height=${tall - 2} rx="6"/>
      <text class="number" x=${LEFT / 2} y=${y + tall / 2}>${tall < LINE ? nothing : `${slot}:`}</text>`;
  });
  const gap = high / 8;
  const tokens = keys.map((key, place) => {
    const cell = cells.get(place);
    const [x, y] = cell === undefined ? at(place, HEADING) : at(cell, lower);
    const state = round && cell === undefined ? "out" : ended && witness.includes(place) ? "witness" : "";
    const name = key.length > characters ? `${key.slice(0, characters - 1)}…` : key;
    return svg`<g class="survivor ${state}" .style=${`transform:translate(${x}px,${y}px)`}>
      <rect x=${gap} y=${gap} width=${wide - 2 * gap} height=${high - 2 * gap} rx=${gap}/>
      ${named ? svg`<text x=${wide / 2} y=${high / 2}>${name}</text>` : nothing}</g>`;
  });
  const left = round ? [...cells.keys()].map((place) => keys[place]) : keys;
  return html`<svg class="shrinking" viewBox="0 0 ${width} ${height}" role="img"
    aria-label=${t.text("bound.picture", { keys: left.join(", ") })}>
    <text class="heading" y=${HEADING / 2}>${t.text(round ? "bound.dropped" : "bound.universe")}</text>
    <text class="heading" y=${lower - HEADING / 2}>
      ${round ? t.text("bound.buckets", { round: index + 1, label: round.label }) : nothing}</text>
    ${trays}${tokens}
  </svg>`;
}
