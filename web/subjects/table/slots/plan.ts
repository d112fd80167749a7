// Finds the rows and the size of box that make the most of a room.

import type { Size } from "../../../scene/parts.ts";
import { clamp, SMALLEST_TEXT } from "../../../scene/room.ts";
import { emsOf } from "../../../scene/text-fit.ts";
import type { BoxSize } from "../picture/boxes.ts";
import { mapHeightFor } from "../picture/map.ts";

export interface Wishes extends Size {
  size: number;
  /** The width of the longest key, and of the longest text under a slot. */
  keyEms: number;
  labelEms: number;
  hasValues: boolean;
  /** The most keys in a slot's chain, if there are chains. */
  chainAt: ((slot: number) => number) | undefined;
  /** What to leave room for above each row. A table with none is a minor one, which is small and has no map. */
  headroom: "bars" | "key" | "arcs" | "none";
  /** The room under each row of slots, and what the last needs besides for a bracket. */
  below: number;
  foot: number;
  /** Large boxes matter more than few rows, as they do for a finger. */
  isTouched?: boolean | undefined;
}

export interface Plan extends BoxSize {
  size: number;
  width: number;
  /** Without the map. */
  height: number;
  mapHeight: number;
  columns: number;
  /** The middle of each row of slots. */
  rows: number[];
  pitch: number;
  /** The room above a slot, and the part of it that arcs or a chain's number take. */
  lane: number;
  arcRoom: number;
  /** A narrow box wears its badge on top, and arcs begin this much higher. */
  perch: number;
  /** From one box of a chain to the next; 0 without chains. */
  chainPitch: number;
  /** The most boxes shown of a chain. */
  chainBoxes: number;
  /** How far under the slots a bracket goes, if there is room for one. */
  bracket: number | undefined;
}

/** For the badge on the corner of the first slot. */
const MARGIN = 6;
const MOST_ROWS = 6;
const MOST_CHAIN_BOXES = 8;
const SMALLEST_SIDE = 22;
/** Longer keys are abridged, and the bracket is left out, if that keeps the whole table in sight. */
const SHORT_KEY_EMS = emsOf("0000000");
const PADDING = 1.5;
const HOVER_SCALE = 0.82;

export const fitsBeside = ({ pitch, boxWidth }: Plan): boolean => pitch >= 2 * boxWidth + 4;

/** `chains` has the longest chain of each row. */
function planned(wishes: Wishes, columns: number, chains: number[], side: number, chainBoxes: number): Plan {
  const { size, width, keyEms, hasValues, chainAt, headroom, below, foot } = wishes;
  const room = (width - 2 * MARGIN) / columns;
  const gap = clamp(1, Math.floor(room / 11), 6);
  const wantedFont = clamp(SMALLEST_TEXT, side * (chainAt ? 0.52 : 0.43), 28);
  // A key goes down beside a chain, if that leaves the boxes wide enough.
  const half = room / 2 - 3;
  const widest = chainAt && headroom !== "none" && half >= Math.max(28, keyEms * 14 + 6) ? half : room - gap;
  const boxWidth = Math.floor(
    Math.min(widest, Math.max(side * (chainAt ? 1.25 : 1), keyEms * wantedFont + 14)),
  );
  const boxHeight = Math.max(
    hasValues ? 34 : SMALLEST_SIDE,
    Math.min(side, Math.round(boxWidth * (chainAt ? 0.9 : 1.08))),
  );
  const padding = clamp(PADDING, Math.floor(boxWidth / 9), 5);
  const fontSize = Math.floor(
    clamp(
      SMALLEST_TEXT,
      (boxWidth - 2 * padding) / keyEms,
      Math.min(wantedFont, boxHeight * (chainAt || boxHeight < 36 ? 0.54 : 0.46)),
    ),
  );
  const hoverScale = hasValues || fontSize < 15 ? 1 : HOVER_SCALE;
  const perch = boxWidth < 32 && !chainAt ? 9 : 0;
  const arcRoom = chainAt ? 18 : Math.round(perch ? perch + 13 : 10 + boxHeight * 0.28);
  const hover = headroom === "key" || headroom === "bars" ? Math.round(boxHeight * hoverScale) : 0;
  const chainPitch = chainAt ? Math.round(boxHeight * 1.42) : 0;
  const heights = chains.map(
    // A chain that is cut short ends in a count.
    (length) =>
      boxHeight + below + Math.min(length, chainBoxes) * chainPitch + (length > chainBoxes ? 12 : 0),
  );
  const least = headroom === "none" && !chainAt ? 4 : hover + arcRoom + 4;
  const needed = heights.reduce((sum, height) => sum + least + height, foot);
  const isWindow = columns * chains.length < size;
  const hasMap = isWindow && headroom !== "none";
  const ample = mapHeightFor(size, width);
  const mapHeight = hasMap ? clamp(clamp(30, wishes.height / 4, ample), wishes.height - needed, ample) : 0;
  const welcome = headroom === "bars" ? 70 : chains.length > 1 && hover ? 14 : 0;
  const lane = least + Math.floor(clamp(0, (wishes.height - mapHeight - needed) / chains.length, welcome));
  let top = 0;
  const rows = heights.map((height) => {
    top += lane + height;
    return top - height + boxHeight / 2;
  });
  const pitch = Math.min(room, chainAt ? boxWidth * (hover ? 2.6 : 1.6) : boxWidth + gap);
  return {
    ...{
      size,
      width,
      height: top + foot,
      mapHeight,
      columns,
      rows,
      pitch,
      lane,
      arcRoom,
      perch,
      chainPitch,
      chainBoxes,
    },
    bracket: foot > 0 ? below + 4 : undefined,
    ...{ boxWidth, boxHeight, fontSize, hoverScale, padding: fontSize > SMALLEST_TEXT ? padding : PADDING },
  };
}

/** The whole table in rows if it fits, and otherwise a window of one row. */
export function planOf(wishes: Wishes): Plan {
  const { size, width, height, keyEms, labelEms, hasValues, chainAt, headroom } = wishes;
  const inner = width - 2 * MARGIN;
  // Many slots are not worth showing at the smallest size.
  const leastPitch = Math.max(
    size > 32 ? 27 : 19,
    keyEms * SMALLEST_TEXT + 2 * PADDING + 1.5,
    labelEms * SMALLEST_TEXT + 4,
  );
  const largest = (headroom === "none" ? 0.6 : 1) * (chainAt && !hasValues ? 50 : 72);
  const lengths = Array.from({ length: chainAt ? size : 0 }, (_, slot) => chainAt?.(slot) ?? 0);
  const longestOf = (some: number[]): number => some.reduce((most, length) => Math.max(most, length), 1);
  const longest = longestOf(lengths);
  // One row reads best, but a tall room would be left empty.
  const rowWorth =
    headroom === "none" ? 0.4 : wishes.isTouched || (height > width && Number.isFinite(height)) ? 0.8 : 0.6;
  let best: { plan: Plan; worth: number } | undefined;
  const consider = (columns: number, chains: number[]): void => {
    for (
      let boxes = Math.min(longest, MOST_CHAIN_BOXES);
      boxes >= Math.min(longest, chains.length > 1 ? 3 : 1);
      boxes--
    ) {
      for (let side = Math.round(largest); side >= SMALLEST_SIDE; side--) {
        const plan = planned(wishes, columns, chains, side, boxes);
        if (plan.height + plan.mapHeight > height) continue;
        const legibility = Math.min(plan.boxHeight * (chainAt ? 1.3 : 1), plan.fontSize * 2.4, 46);
        const share = boxes < longest ? 0.75 * (boxes / longest) ** 0.6 : 1;
        const worth =
          legibility * share * rowWorth ** chains.length * (chainAt && !fitsBeside(plan) ? 0.75 : 1);
        if (worth > (best?.worth ?? 0)) best = { plan, worth };
        break;
      }
    }
  };
  for (let rows = 1; rows <= MOST_ROWS / (chainAt ? 2 : 1); rows++) {
    const columns = Math.ceil(size / rows);
    if (inner / columns < leastPitch || columns * (rows - 1) >= size) continue;
    const chains = Array.from({ length: rows }, (_, row) =>
      lengths.slice(row * columns, (row + 1) * columns),
    );
    consider(columns, chains.map(longestOf));
  }
  if (best) return best.plan;
  const sparing = { ...wishes, keyEms: Math.min(keyEms, SHORT_KEY_EMS), foot: 0 };
  const spared = (keyEms > SHORT_KEY_EMS || wishes.foot > 0) && planOf(sparing);
  if (spared && spared.columns * spared.rows.length >= size) return spared;
  const roomy = Math.max(
    leastPitch * 1.15,
    keyEms * 15 + 12,
    chainAt && headroom !== "none" ? clamp(66, width / 9, 100) : 38,
  );
  const columns = inner / size >= leastPitch ? size : clamp(1, Math.floor(inner / roomy), size);
  consider(columns, [longest]);
  return (best as { plan: Plan } | undefined)?.plan ?? planned(sparing, columns, [longest], SMALLEST_SIDE, 1);
}
