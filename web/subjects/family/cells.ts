// The family's two matrices, for their tables on screen and for exports.
import type { Cell } from "../../scene/matrix.ts";
import { seriesTone } from "../../scene/tones.ts";
import { slotName } from "./labels.ts";
import type { FamilyFunction, FamilyResult } from "./types/count.ts";

const SHADES = [0.04, 0.11, 0.19, 0.27, 0.36];
/** The series that tell slots apart. The others have the colours of a collision and of a fault. */
const TINTS = [3, 0, 2, 5, 7, 6];

export function isSelected({ window, pair }: FamilyResult, place: number): boolean {
  return window.keys[place] === pair.x || window.keys[place] === pair.y;
}

/** The slot of the key at this place in the window. */
export function valueCell(result: FamilyResult, { values }: FamilyFunction, place: number): Cell {
  const slot = values[place] ?? 0;
  const strong = isSelected(result, place);
  const tone = seriesTone(TINTS[slot % TINTS.length] ?? 0);
  return { text: slotName(result, slot), tone, shade: strong ? 0.26 : 0.08, strong };
}

type PairCell = Cell & { isOver: boolean };

/** How often two keys collide; nothing for a key with itself. */
export function pairCell(result: FamilyResult, row: number, column: number): PairCell | null {
  const { window, pair, allowed } = result;
  const collisions = window.collisions[row]?.[column];
  if (typeof collisions !== "number") return null;
  const isOver = collisions > allowed;
  const framed = window.keys[row] === pair.x && window.keys[column] === pair.y;
  const shade = isOver ? 0.24 : SHADES[Math.ceil(((SHADES.length - 1) * collisions) / Math.max(allowed, 1))];
  const tone = isOver ? "bad" : "link";
  return { text: String(collisions), tone, shade, strong: isOver || framed, framed, isOver };
}
