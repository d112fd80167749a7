// Where each key is at a step, and how it looks.
import type { Token } from "../../../scene/parts.ts";
import type { Point } from "../../../scene/shapes.ts";
import type { Frame } from "../frame.ts";
import type { Layout } from "./layout.ts";

/** The share of a key's height that must stay uncovered for it to be read. */
const LEGIBLE = 0.8;
/** In keys. A higher pile is pressed together, since it would cover the row above. */
const HIGHEST_PILE = 2;

export interface Place {
  name: string;
  at: Point;
  look: Token["look"];
  /** A lookup is comparing it. */
  isRead?: boolean;
}

/** Keys that share a cell fan out upwards. */
function above({ x, y }: Point, layout: Layout, level: number): Point {
  return { x, y: y - level * layout.box.height * LEGIBLE };
}

function placeOf(frame: Frame, layout: Layout, name: string, index: number): Place {
  const { first, attempt, lookup } = frame;
  const bucket = frame.isSingle ? 0 : first?.slots[index];
  const subtable = frame.trace.subtables[bucket ?? -1];
  const own = frame.latest.get(bucket ?? -1);
  const isRead = lookup?.fact === "compare" && lookup.resident === name;
  if (subtable && own) {
    const slot = own.slots[own.keys.indexOf(index)] ?? 0;
    const sharing = own.keys.filter((_, place) => own.slots[place] === slot);
    const level = sharing.indexOf(index) * Math.min(1, HIGHEST_PILE / (sharing.length - 1));
    const at = above(layout.cell(subtable.offset + slot), layout, level);
    const clashes = sharing.length > 1 && own.fact === "judge";
    return { name, at, look: clashes ? "rejected" : own === attempt ? "settled" : "stored", isRead };
  }
  if (!subtable || !first || bucket === undefined) return { name, at: layout.waiting(index), look: "stored" };
  if (frame.isAllotted && subtable.keys === 1)
    return { name, at: layout.cell(subtable.offset), look: "stored", isRead };
  const sharing = first.keys.filter((other) => first.slots[other] === bucket);
  const at = layout.inBucket(bucket, sharing.indexOf(index));
  return { name, at, look: first.fact === "judge" && !first.accepted ? "rejected" : "stored" };
}

/** The key that is asked for. */
function query({ lookup }: Frame, layout: Layout): Place[] {
  if (!lookup) return [];
  const card = lookup.fact === "read" ? layout.bucket(lookup.bucket) : undefined;
  const at = card
    ? { x: card.x, y: card.y - layout.box.height / 2 + 2 }
    : above(layout.cell(lookup.cell ?? 0), layout, 1.35);
  const isOver = lookup.fact === "compare" || lookup.cell === null;
  return [{ name: lookup.key, at, look: isOver && !lookup.found ? "rejected" : "flying" }];
}

export function placesOf(frame: Frame, layout: Layout): Place[] {
  return [
    ...frame.trace.keys.map((key, index) => placeOf(frame, layout, key, index)),
    ...query(frame, layout),
  ];
}
