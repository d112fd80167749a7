import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Translator } from "../../../i18n/translator.ts";
import { bars } from "../bars.ts";
import { canStack, roughly, slotsShown } from "../measures.ts";
import type { Spread } from "../types.ts";

const LEVEL = 32;
const FOOT = 38;
const MOST_ROWS = 7;

const zoomed = (pixels: number): string => `calc(${pixels}px*var(--zoom))`;

export interface SlotPicture {
  keys: string[];
  spread: Spread;
  size: number;
  width: number;
  selected: string;
  select: (index: number) => void;
  /** Room to keep above each slot, in keys. */
  levels?: number;
}

/** Each key as a button, stacked on its slot. Rows of slots wrap. */
function stacks(t: Translator, picture: SlotPicture): TemplateResult {
  const { keys, spread, size, width } = picture;
  const characters = Math.max(
    ...keys.map((key) => key.length),
    String(Math.max(10, ...spread.values)).length,
  );
  const mostPerRow = Math.max(1, Math.floor(width / (Math.min(characters, 20) * 9.2 + 16)));
  const slots = slotsShown(spread, size, MOST_ROWS * mostPerRow);
  const rows = Math.ceil(slots.length / mostPerRow);
  const perRow = Math.ceil(slots.length / rows);
  const pitch = Math.min(width / perRow, 210);
  const rowOf = (slot: number): number => Math.floor(slots.indexOf(slot) / perRow);
  const levels = spread.values.map(
    (slot, index) => spread.values.slice(0, index).filter((other) => other === slot).length,
  );
  const floors: number[] = [];
  for (let row = 0; row <= rowOf(slots.at(-1) ?? 0); row++) {
    const stacked = levels
      .filter((_, index) => rowOf(spread.values[index] ?? 0) === row)
      .map((level) => level + 1);
    const room = Math.max(rows === 1 ? (picture.levels ?? 2) : 0.5, ...stacked);
    floors.push((floors.at(-1) ?? -FOOT) + FOOT + room * LEVEL);
  }
  const place = (slot: number, rise: number): string => {
    const x = (width - perRow * pitch) / 2 + (slots.indexOf(slot) % perRow) * pitch + 2;
    return `width:${zoomed(pitch - 4)};transform:translate(${zoomed(x)},${zoomed((floors[rowOf(slot)] ?? 0) - rise * LEVEL)})`;
  };
  const key = (text: string, index: number): TemplateResult => {
    const slot = spread.values[index] ?? 0;
    const label = t.text("function.key-in-slot", { key: text, slot });
    return html`<button class="key" .style=${place(slot, (levels[index] ?? 0) + 1)} title=${label} aria-label=${label}
      aria-pressed=${text === picture.selected} @click=${() => picture.select(index)}>${text}</button>`;
  };
  return html`<div class="stacks" .style=${`height:${zoomed((floors.at(-1) ?? 0) + FOOT - 10)}`}>
      ${slots.map((slot) => html`<span class="slot" aria-hidden="true" .style=${place(slot, 0)}>${slot}</span>`)}
      ${repeat(keys, (text) => text, key)}
    </div>
    ${slots.length < size ? html`<p class="footnote">${t.text("function.empty-left-out", { count: spread.empty.count })}</p>` : nothing}`;
}

/** Where the keys land: one by one while they are few, otherwise as a histogram. */
export function slotPicture(t: Translator, picture: SlotPicture): TemplateResult {
  const { spread, width } = picture;
  if (canStack(spread)) return stacks(t, picture);
  const { to = 0, expected = 0 } = spread.histogram[0] ?? {};
  return html`${bars(t, "slots", spread.histogram, width, 240)}
    <p class="footnote">${t.text("function.histogram", { slots: to + 1, expected: roughly(t, expected) })}</p>`;
}
