import type { Translator } from "../../../i18n/translator.ts";
import { inRows, type Size, token } from "../../../scene/parts.ts";
import { SMALLEST_TEXT } from "../../../scene/room.ts";
import type { Drawing, Group, Point, Scene } from "../../../scene/shapes.ts";
import { box, group, text } from "../../../scene/shapes.ts";
import { emsOf } from "../../../scene/text-fit.ts";
import type { Spread } from "../types.ts";
import { slotBars } from "./bars.ts";

const FONTS = [28, 24, 22, 20, 18, 16, 15, 14, 13, SMALLEST_TEXT];
/** Larger keys than this are not worth a further row. */
const AMPLE_FONT = 14;
const LARGEST_IN_ROWS = 20;
const MOST_KEYS = 64;
const MOST_STACKED = 16;
export const MOST_SLOTS = 40;
const WIDEST_KEY = 14;
/** Between slots that are not neighbours. */
const BREAK = 18;
const CAPTION = 20;

export interface Landing {
  keys: string[];
  spread: Spread;
  size: number;
  selected: string;
  /** Room to keep for each slot, in keys. */
  levels?: number;
}

/** The two parts of its drawing, so that the page can make the keys buttons. */
interface Stacks extends Scene {
  floors: Drawing;
  tokens: Group[];
}

interface Plan {
  rows: { slots: number[]; levels: number }[];
  font: number;
  /** From slot to slot, from key to key above it, and below each row. */
  pitch: number;
  level: number;
  foot: number;
  height: number;
}

const countIn = (values: number[], slot: number, end?: number): number =>
  values.slice(0, end).filter((other) => other === slot).length;

/** The largest keys with which these slots fit. */
function planFor(
  slots: number[],
  { keys, spread, levels = 1 }: Landing,
  gap: number,
  room: Size,
): Plan | undefined {
  const longest = Math.max(...[...keys, String(Math.max(10, ...slots))].map(emsOf));
  const planAt = (font: number): Plan => {
    const least = Math.min(longest, WIDEST_KEY) * font + 0.6 * font + 6 + gap;
    const lines = inRows(slots, room.width / least);
    const rows = lines.map((row) => ({
      slots: row,
      levels: Math.max(lines.length === 1 ? levels : 1, ...row.map((slot) => countIn(spread.values, slot))),
    }));
    const pitch = Math.min(room.width / (lines[0]?.length ?? 1), Math.max(longest + 1.5, 3) * font + gap);
    const foot = font + 14;
    const stacked = rows.reduce((sum, row) => sum + row.levels, 0);
    const flattest = font > SMALLEST_TEXT ? 1.7 * font : font + 4;
    const level = Math.max(flattest, Math.min(2.2 * font, (room.height - rows.length * foot) / stacked));
    return { rows, font, pitch, level, foot, height: stacked * level + rows.length * foot };
  };
  // Many rows of empty slots would hide the keys.
  const mostRows = Math.min(
    planAt(AMPLE_FONT).rows.length,
    gap ? Infinity : Math.min(7, 2 + (4 * room.height) / room.width),
  );
  return FONTS.filter((font) => font <= AMPLE_FONT + 2 || room.height < Infinity)
    .map(planAt)
    .find(
      ({ rows, font, height }) =>
        rows.length <= (font > LARGEST_IN_ROWS ? 1 : mostRows) && height <= room.height + 1,
    );
}

/** Each key, stacked on its slot. Rows of slots wrap. */
function stacks(
  t: Translator,
  landing: Landing,
  plan: Plan,
  gap: number,
  room: Size,
): Pick<Stacks, "floors" | "tokens"> {
  const { keys, spread, size, selected } = landing;
  const { rows, font, pitch, level, foot } = plan;
  const { values } = spread;
  const perRow = rows[0]?.slots.length ?? 1;
  const places = new Map<number, Point>();
  // A single row stands low, so that it stays put while its stacks grow.
  const spare = room.height - plan.height;
  let floor =
    rows.length > 1
      ? spare / 2
      : Math.min(spare, (spare + Math.max(0, 2 - (rows[0]?.levels ?? 0)) * level) / 2);
  for (const { slots, levels } of rows) {
    floor += levels * level;
    for (const [column, slot] of slots.entries())
      places.set(slot, { x: room.width / 2 + (column + 0.5 - perRow / 2) * pitch, y: floor - level / 2 });
    floor += foot;
  }
  const shape = { width: pitch - gap - 4, height: level - 3 };
  const home = values[keys.indexOf(selected)];
  const floors = [...places].map(([slot, at], index) => {
    const tone = slot === home ? "focus" : "quiet";
    const dots = (side: number): Drawing => {
      const x = Math.min(room.width - 6, Math.max(6, at.x + (side * pitch) / 2)) - at.x;
      return text({ x, y: 0 }, "···", SMALLEST_TEXT, { tone: "quiet" });
    };
    const drawing = [
      box({ x: 0, y: 0 }, shape.width, shape.height, "slot", { radius: 7 }),
      text({ x: 0, y: (level + foot) / 2 - 4 }, slot, Math.max(SMALLEST_TEXT, 0.8 * font), {
        tone,
        strong: slot === home,
      }),
      index === 0 && slot > 0 && dots(-1),
      slot + 1 < size && !places.has(slot + 1) && dots(1),
    ];
    return group(drawing, { key: slot, at, pick: { slot } });
  });
  const tokens = keys.map((key, index) => {
    const slot = values[index] ?? 0;
    const { x = 0, y = 0 } = places.get(slot) ?? {};
    const at = { x, y: y - countIn(values, slot, index) * level };
    const look = key === selected ? "selected" : "stored";
    const title = t.text("function.key-in-slot", { key, slot });
    return token(key, { look, ...shape, fontSize: font }, { key, at, title, role: look });
  });
  return { floors, tokens };
}

/** Where the keys land: on all the slots or on those in use while there is room, and otherwise as a histogram. */
export function landingScene(t: Translator, landing: Landing, room: Size): Stacks | Scene {
  const { keys, spread, size, selected } = landing;
  const { values, longest, empty } = spread;
  const { width } = room;
  const areFew = values.length <= MOST_KEYS && longest <= MOST_STACKED;
  const all = size <= MOST_SLOTS ? [[...Array(size).keys()]] : [];
  const choices = areFew ? [...all, [...new Set(values)].sort((left, right) => left - right)] : [];
  for (const slots of choices) {
    const gap = slots.length < size ? BREAK : 0;
    const words = gap ? t.text("function.empty-left-out", { count: empty.count }) : "";
    const plan = planFor(slots, landing, gap, { width, height: room.height - (gap && CAPTION) });
    if (!plan) continue;
    const height = room.height === Infinity ? plan.height + (gap && CAPTION) : room.height;
    const { floors, tokens } = stacks(t, landing, plan, gap, { width, height: height - (gap && CAPTION) });
    const ground = [floors, text({ x: width / 2, y: height - 9 }, words, SMALLEST_TEXT, { tone: "quiet" })];
    return {
      label: t.text("function.landing"),
      width,
      height,
      drawing: [ground, tokens],
      floors: ground,
      tokens,
    };
  }
  return slotBars(t, spread, values[keys.indexOf(selected)], {
    width,
    height: room.height === Infinity ? 260 : room.height,
  });
}
