// How the evidence shares its room. The tables scroll, so the estimates here need only be close.

import type { Size } from "../../../scene/parts.ts";
import { clamp, SMALLEST_TEXT } from "../../../scene/room.ts";
import { emsOf } from "../../../scene/text-fit.ts";
import type { FamilyResult } from "../types/count.ts";
import { BAR } from "./pane.ts";

const TWO_PANES = 620;
/** The column of keys, and the gap between the panes. */
const MARGINS = 68;
const ROW = { least: 21, roomy: 26, most: 40 };
const SLOTS = { least: 130, row: 46, narrowest: 320 };
const NARROWEST_PAIRS = 180;
/** The most of the width that the second pane takes, and the least that the first keeps, as in family.css. */
const SHARES = { first: 0.56, second: 0.42 };
const HEAD = { line: 14, withFoot: 30 };

export interface Arrangement {
  /** Shows one pane at a time. */
  isSingle: boolean;
  hasSwitch: boolean;
  /** The keys under a function show without being asked for. */
  isRoomy: boolean;
  /** Each function's name, line by line. */
  heads: string[][];
  cell: Size;
  /** Not all rows of values are in sight. */
  isCut: boolean;
  pairs: Size;
  /** Below the values, or else beside them, in place of the pairs. */
  slots: (Size & { isBelow: boolean }) | undefined;
}

const columnWidth = (heads: string[][]): number =>
  Math.max(ROW.roomy, Math.max(0, ...heads.flat().map(emsOf)) * SMALLEST_TEXT + 8);

export function arrange(
  { window, size, independence }: FamilyResult,
  room: Size,
  isChosen: boolean,
  valuesOnly = false,
): Arrangement {
  const { functions, labels } = window;
  const isSingle = valuesOnly || room.width < TWO_PANES;
  const isAlone = isSingle || Boolean(independence);
  const hasSwitch = isSingle && !valuesOnly && !independence && room.height > 6 * BAR;
  const height = room.height - (hasSwitch ? BAR + 6 : 0);

  const across = room.width - MARGINS - (isAlone ? 0 : NARROWEST_PAIRS);
  const split = (at: RegExp): string[][] => functions.map(({ label }) => label.split(at));
  const heads = split(functions.length * columnWidth(split(/ /)) > across ? / |(?=\+)/ : / /);
  const lines = Math.max(1, ...heads.map(({ length }) => length));
  const forRows = height - (isSingle ? 3 : 2) * BAR - HEAD.line * lines - HEAD.withFoot;
  const spare = forRows - labels.length * ROW.roomy;
  const isRoomy = !valuesOnly && spare >= SLOTS.least;
  const isBelow = isRoomy || (isChosen && isSingle && height > 2 * SLOTS.least);
  const below = isBelow ? clamp(SLOTS.least, BAR + SLOTS.row * size, isRoomy ? spare : height / 2) : 0;
  const row = clamp(ROW.least, (forRows - below) / labels.length, ROW.most);

  const left = room.width - MARGINS - functions.length * columnWidth(heads);
  // Values that scroll anyway can spare the room.
  const second = (least: number): number =>
    Math.min(SHARES.second * room.width, left < 0 ? room.width : Math.max(least, left));
  const slots = isBelow
    ? { width: (isAlone ? 1 : SHARES.first) * room.width, height: below }
    : { width: isSingle ? (1 - SHARES.first) * room.width : second(SLOTS.narrowest), height };
  return {
    isSingle,
    hasSwitch,
    isRoomy,
    heads,
    cell: { width: Math.max(ROW.roomy, across / functions.length), height: row },
    isCut: (labels.length - 1) * row > forRows - below,
    pairs: { width: isSingle ? room.width : second(NARROWEST_PAIRS), height },
    slots: isBelow || isChosen ? { ...slots, isBelow } : undefined,
  };
}
