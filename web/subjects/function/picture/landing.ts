import type { Translator } from "../../../i18n/translator.ts";
import { inRows, token } from "../../../scene/parts.ts";
import type { Drawing, Group, Point, Scene } from "../../../scene/shapes.ts";
import { line, segment, text } from "../../../scene/shapes.ts";
import { emsOf } from "../../../scene/text-fit.ts";
import type { Spread } from "../types.ts";
import { slotBars } from "./bars.ts";
import type { Pane } from "./panes.ts";

const FONT = 15;
const LEVEL = 32;
const FOOT = 38;
const MOST_KEYS = 64;
const MOST_STACKED = 16;
const MOST_SLOTS = 32;
const MOST_ROWS = 7;

export interface Landing {
  keys: string[];
  spread: Spread;
  size: number;
  selected: string;
  /** Room to keep above each slot, in keys. */
  levels?: number;
}

/** The two parts of its drawing, so that the page can make the keys buttons. */
interface Stacks extends Scene {
  floors: Drawing;
  tokens: Group[];
}

/** Each key, stacked on its slot. Rows of slots wrap. */
function stacks(t: Translator, landing: Landing, { width, zoom }: Pane): Stacks {
  const { keys, spread, size, selected, levels = 2 } = landing;
  const { values, empty } = spread;
  const widest = Math.max(...[...keys, String(Math.max(10, ...values))].map(emsOf));
  const mostPerRow = Math.max(1, Math.floor(width / Math.min(widest * FONT + 16, 200)));
  // Of a large table, or one that there is no room for, only the slots in use.
  const showsAll = size <= Math.min(MOST_ROWS * mostPerRow, MOST_SLOTS);
  const slots = showsAll ? [...Array(size).keys()] : [...new Set(values)].sort((left, right) => left - right);
  const rows = inRows(slots, mostPerRow);
  const perRow = rows[0]?.length ?? 1;
  const pitch = Math.min(width / perRow, 210);
  const countIn = (slot: number, end?: number): number =>
    values.slice(0, end).filter((other) => other === slot).length;
  const places = new Map<number, Point>();
  let floor = -FOOT;
  for (const row of rows) {
    floor += FOOT + LEVEL * Math.max(rows.length === 1 ? levels : 0.5, ...row.map((slot) => countIn(slot)));
    for (const [column, slot] of row.entries())
      places.set(slot, { x: width / 2 + (column + 0.5 - perRow / 2) * pitch, y: floor });
  }
  const floors = [...places].map(([slot, { x, y }]) => [
    line(segment(x - pitch / 2 + 2, y + 1.5, x + pitch / 2 - 2, y + 1.5), "slot", { weight: 3 }),
    text({ x, y: y + 16 }, slot, FONT, { tone: "quiet", mono: true }),
  ]);
  const tokens = keys.map((key, index) => {
    const slot = values[index] ?? 0;
    const { x = 0, y = 0 } = places.get(slot) ?? {};
    const at = { x, y: y - (countIn(slot, index) + 0.55) * LEVEL };
    const look = key === selected ? "selected" : "stored";
    const title = t.text("function.key-in-slot", { key, slot });
    return token(key, { look, width: pitch - 5, height: 28, fontSize: FONT }, { key, at, title, role: look });
  });
  const notes = [slots.length < size && t.text("function.empty-left-out", { count: empty.count })];
  const label = t.text("function.landing");
  return { label, width, height: floor + FOOT - 10, zoom, drawing: [floors, tokens], floors, tokens, notes };
}

/** Where the keys land: one by one while they are few, otherwise as a histogram. */
export function landingScene(t: Translator, landing: Landing, pane: Pane): Stacks | Scene {
  const { values, longest } = landing.spread;
  const areFew = values.length <= MOST_KEYS && longest <= MOST_STACKED;
  return areFew ? stacks(t, landing, pane) : slotBars(t, landing.spread, pane);
}
