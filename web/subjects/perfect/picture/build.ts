// The construction at one step: its working, the buckets, the cells and the keys.
import type { Translator } from "../../../i18n/translator.ts";
import { LEADING, token, working } from "../../../scene/parts.ts";
import { type Room, zoomAt } from "../../../scene/room.ts";
import type { Box, Group, Scene, Shape } from "../../../scene/shapes.ts";
import { box, group, line, segment, text } from "../../../scene/shapes.ts";
import { fitText, wrap } from "../../../scene/text-fit.ts";
import { bucketFacts, type Frame } from "../frame.ts";
import type { Subtable } from "../types.ts";
import { Layout } from "./layout.ts";
import { type Place, placesOf } from "./places.ts";
import { workingOf } from "./working.ts";

const LONG_PRIME = 10;
const PHONE = 660;
const FONT = 13;
const CURRENT = { tone: "focus", weight: 2.5 } as const;

const index = (y: number, number: number): Shape => text({ x: 0, y }, number, FONT, { tone: "quiet" });

const heading = (x: number, y: number, words: string, size = FONT): Shape =>
  text({ x, y }, words, size, { tone: "quiet", strong: true, anchor: "start" });

function bucket(frame: Frame, layout: Layout, subtable: Subtable, slot: number): Group {
  const { width, height, x, y } = layout.bucket(slot);
  const isCurrent = (frame.attempt ?? frame.lookup)?.bucket === slot;
  const card = box({ x: 0, y: height / 2 }, width, height, "slot", {
    radius: 6,
    elastic: true,
    ...(isCurrent && CURRENT),
  });
  const facts = bucketFacts(frame, subtable, slot).map((fact, row) => {
    const fitted = fitText(fact, width - 6, 14);
    return fact !== "" && text({ x: 0, y: 31 + row * 17 }, fitted.text, fitted.fontSize, { mono: true });
  });
  return group([card, index(11, slot), facts], { key: slot, at: { x, y }, pick: { slot } });
}

function cells(frame: Frame, layout: Layout, subtable: Subtable, slot: number): Group[] {
  const { isPacked, isSingle, lookup } = frame;
  const { width, height } = layout.box;
  const [left, top] = [-width / 2, -height / 2];
  const name = [
    heading(left + 4, top - 9, "B"),
    heading(left + 14, top - 6, String(slot), 0.8 * FONT),
    line(segment(left, -top, left, top - 16), "quiet", { weight: 2 }),
  ];
  return Array.from({ length: subtable.cells }, (_, place) => {
    const cell = subtable.offset + place;
    const isRead = lookup?.fact === "compare" && lookup.cell === cell;
    const drawing = [
      box({ x: 0, y: 0 }, width, height, "slot", isRead ? CURRENT : {}),
      index(11 - top, isPacked ? cell : place),
      place === 0 && !isSingle && name,
    ];
    return group(drawing, { key: cell, at: layout.cell(cell), pick: { cell } });
  });
}

function key({ hidesKeys }: Frame, { box: size }: Layout, place: Place, id: number): Group {
  const { name, at, look, isRead } = place;
  const outline: Partial<Box> = {
    radius: 6,
    ...(isRead && CURRENT),
    ...(look === "rejected" && { tone: "bad" }),
  };
  const shown = hidesKeys && look === "stored" ? "" : name;
  return token(shown, { ...size, look, outline, fontSize: size.height / 2, padding: 3 }, { key: id, at });
}

/** Of the upper and the lower part. */
function headings(t: Translator, { isSingle, isAllotted, isPacked, step, first }: Frame): string[] {
  const waiting = t.text("perfect.title.keys");
  const upper = isSingle ? (step ? "" : waiting) : t.text("perfect.title.buckets");
  if (!isAllotted) return [upper, first ? "" : waiting];
  return [upper, t.text(isPacked ? "perfect.title.array" : "perfect.title.subtables")];
}

export function buildScene(t: Translator, frame: Frame, room: Room, isStill = false): Scene {
  const { trace, isSingle, isAllotted, result } = frame;
  const zoom = zoomAt(room.width);
  const width = room.width / zoom;
  const layout = new Layout(frame, width, isStill);

  const isPhone = room.width < PHONE;
  const size = ((isPhone ? 0.9 : 1.13) * room.em) / zoom;
  const sums = workingOf(t, frame);
  const lines = sums.flatMap((spans) => wrap(spans, width / size));
  // Room for the longest working that is likely, so that the rest stays put.
  const reserved = isPhone ? (result.p.length > LONG_PRIME ? 7.3 : 4.4) : 3.3;
  const top = Math.max(reserved, lines.length * LEADING) * size;

  const table = [
    headings(t, frame).map((words, lower) => heading(0, lower * layout.cellsTop + 9, words)),
    !isSingle && trace.subtables.map((subtable, slot) => bucket(frame, layout, subtable, slot)),
    isAllotted && trace.subtables.flatMap((subtable, slot) => cells(frame, layout, subtable, slot)),
    placesOf(frame, layout).map((place, id) => key(frame, layout, place, id)),
  ];
  const spoken = sums.map((spans) => spans.map((span) => span.text).join(""));
  return {
    label: [...spoken, t.text("perfect.picture", { count: result.count })].join(". "),
    width,
    height: top + layout.height,
    zoom,
    drawing: [working(lines, { x: width / 2, y: top / 2 }, size), group(table, { at: { x: 0, y: top } })],
  };
}
