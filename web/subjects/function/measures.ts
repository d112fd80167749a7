import type { Translator } from "../../i18n/translator.ts";
import type { Spread } from "./types.ts";

/** An expectation, to as many places as tell it from zero. */
export function roughly(t: Translator, value: number): string {
  const digits =
    value < 10 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: value < 1000 ? 1 : 0 };
  return t.rounded(value, digits);
}

const MOST_KEYS = 64;

const MOST_STACKED = 16;

const MOST_SLOTS = 32;

/** Whether the keys are few enough to show one by one. */
export function canStack({ values, longest }: Spread): boolean {
  return values.length <= MOST_KEYS && longest <= MOST_STACKED;
}

/** Of a large table, or one that there is no room for, only the slots in use. */
export function slotsShown({ values }: Spread, size: number, room = MOST_SLOTS): number[] {
  return size <= Math.min(room, MOST_SLOTS)
    ? [...Array(size).keys()]
    : [...new Set(values)].sort((left, right) => left - right);
}

export const MOST_ARCS = 32;

export const MOST_NAMED = 16;

/** Clockwise from the top. */
export function onCircle(turn: number, radius: number): [number, number] {
  return [radius * Math.sin(2 * Math.PI * turn), -radius * Math.cos(2 * Math.PI * turn)];
}
