import type { Translator } from "../../../i18n/translator.ts";
import type { Frame } from "../frame.ts";
import type { Subtable } from "../types.ts";
import type { Layout, Point } from "./layout.ts";

/** The share of a key's height that must stay uncovered for it to be read. */
const LEGIBLE = 0.8;
/** In keys. A higher pile is pressed together, since it would cover the row above. */
const HIGHEST_PILE = 2;

export interface Token {
  key: string;
  at: Point;
  look: "stored" | "stored read" | "settled" | "flying" | "rejected";
}

/** Once its keys have left, a bucket shows what a lookup reads there. */
export function bucketFacts(frame: Frame, subtable: Subtable, index: number): string[] {
  const { keys, offset, a, b } = subtable;
  const { isPacked } = frame;
  const latest = frame.latest.get(index);
  const isSettled = latest?.accepted && latest.fact === "judge";
  return [
    frame.isAllotted && (latest || keys < 2) ? `|B|=${keys}` : "",
    isPacked && subtable.cells > 0 ? `s=${offset}` : "",
    ...(isSettled ? [`a=${a}`, `b=${b}`] : []),
  ];
}

/** Keys that share a cell fan out upwards. */
function above({ x, y }: Point, layout: Layout, level: number): Point {
  return { x, y: y - level * layout.box.height * LEGIBLE };
}

function keyToken(frame: Frame, layout: Layout, key: string, index: number): Token {
  const { first, attempt, lookup } = frame;
  const bucket = frame.isSingle ? 0 : first?.slots[index];
  const subtable = frame.trace.subtables[bucket ?? -1];
  const own = frame.latest.get(bucket ?? -1);
  const resting = lookup?.fact === "compare" && lookup.resident === key ? "stored read" : "stored";
  if (subtable && own) {
    const slot = own.slots[own.keys.indexOf(index)] ?? 0;
    const sharing = own.keys.filter((_, place) => own.slots[place] === slot);
    const level = sharing.indexOf(index) * Math.min(1, HIGHEST_PILE / (sharing.length - 1));
    const at = above(layout.cell(subtable.offset + slot), layout, level);
    const clashes = sharing.length > 1 && own.fact === "judge";
    const look = clashes ? "rejected" : own === attempt ? "settled" : resting;
    return { key, at, look };
  }
  if (!subtable || !first || bucket === undefined) return { key, at: layout.waiting(index), look: "stored" };
  if (frame.isAllotted && subtable.keys === 1)
    return { key, at: layout.cell(subtable.offset), look: resting };
  const sharing = first.keys.filter((other) => first.slots[other] === bucket);
  const at = layout.inBucket(bucket, sharing.indexOf(index));
  return { key, at, look: first.fact === "judge" && !first.accepted ? "rejected" : "stored" };
}

/** The key that is asked for. */
function query({ lookup }: Frame, layout: Layout): Token[] {
  if (!lookup) return [];
  const card = lookup.fact === "read" ? layout.bucket(lookup.bucket) : undefined;
  const at = card
    ? { x: card.x, y: card.y - layout.box.height / 2 + 2 }
    : above(layout.cell(lookup.cell ?? 0), layout, 1.35);
  const isOver = lookup.fact === "compare" || lookup.cell === null;
  return [{ key: lookup.key, at, look: isOver && !lookup.found ? "rejected" : "flying" }];
}

export function tokensOf(frame: Frame, layout: Layout): Token[] {
  return [
    ...frame.trace.keys.map((key, index) => keyToken(frame, layout, key, index)),
    ...query(frame, layout),
  ];
}

/** Of the upper and the lower part. */
export function headings(t: Translator, frame: Frame): [string, string] {
  const { isSingle, isAllotted, isPacked } = frame;
  const waiting = t.text("perfect.title.keys");
  const lower = isAllotted
    ? t.text(isPacked ? "perfect.title.array" : "perfect.title.subtables")
    : frame.first
      ? ""
      : waiting;
  return [isSingle ? (frame.step ? "" : waiting) : t.text("perfect.title.buckets"), lower];
}
