import type { Translator } from "../../../i18n/translator.ts";
import { type Room, zoomAt } from "../../../scene/room.ts";
import { box, type Drawing, group, type Point, type Scene, text } from "../../../scene/shapes.ts";
import type { BoundPanel, ShrinkingRound } from "../types/panels.ts";
import { moment } from "./rounds.ts";

const LEFT = 34;
const HEADING = 30;
const CHARACTER = 9;
const MOST_NAMED_KEYS = 128;
const MOST_CHARACTERS = 13;
const MOST_NAMED_ROWS = 12;
const MOST_ROW_BUCKETS = 16;
const MOST_LISTED = 40;
const LINE = 14;
const FONT = 15;

const LOOKS = {
  in: { tone: "key" },
  out: { tone: "slot", hollow: true, dotted: true },
  witness: { tone: "focus", weight: 3 },
} as const;

/** The first cell of each bucket, in reading order, and then the end. A few buckets get a row each. */
function bucketStarts({ buckets }: ShrinkingRound, columns: number): number[] {
  let next = 0;
  const ends = buckets.map(({ keys }) => {
    next += keys.length;
    next = buckets.length > MOST_ROW_BUCKETS ? next + 1 : Math.ceil(next / columns) * columns;
    return next;
  });
  return [0, ...ends];
}

/** The universe above, and below it the buckets of the round. A key that drops out goes back to its place. */
export function shrinkingScene(t: Translator, panel: BoundPanel, step: number, room: Room): Scene {
  const zoom = zoomAt(room.width);
  const width = room.width / zoom;
  const { keys, rounds, witness } = panel;
  const { index, kept, ended } = moment(panel, step);
  const round = rounds[index];
  const characters = Math.min(MOST_CHARACTERS, Math.max(...keys.map((key) => key.length)));
  const nameWidth = characters * CHARACTER + 14;
  // Long names, such as vectors, would make the picture several screens tall.
  const named =
    keys.length <= Math.min(MOST_NAMED_KEYS, MOST_NAMED_ROWS * Math.floor((width - LEFT) / nameWidth));
  const roomy = width > 700 && keys.length <= MOST_NAMED_KEYS / 2;
  const dot = keys.length <= MOST_NAMED_KEYS ? 16 : width > 700 ? 12 : 7;
  const high = named ? (roomy ? 44 : 32) : dot;
  const wide = named ? Math.max(high, nameWidth) : high;
  const columns = Math.floor((width - LEFT) / wide);
  const heightOf = (cells: number): number => Math.ceil(cells / columns) * high;
  const lower = 2 * HEADING + heightOf(keys.length);
  const height =
    lower + Math.max(0, ...rounds.map((each) => heightOf(bucketStarts(each, columns).at(-1) ?? 0)));
  const at = (cell: number, top: number): Point => ({
    x: LEFT + ((cell % columns) + 0.5) * wide,
    y: top + (Math.floor(cell / columns) + 0.5) * high,
  });

  const starts = round ? bucketStarts(round, columns) : [];
  const cells = new Map<number, number>();
  const trays = round?.buckets.map(({ slot, keys: members }, bucket) => {
    const start = starts[bucket] ?? 0;
    const chosen = kept && bucket === round.kept;
    if (!kept || chosen) for (const [offset, key] of members.entries()) cells.set(key, start + offset);
    const tall = heightOf(members.length);
    const y = at(start, lower).y + (tall - high) / 2;
    return (
      round.buckets.length <= MOST_ROW_BUCKETS && [
        box({ x: width / 2, y }, width - 2, tall - 2, chosen ? "focus" : "faint", {
          radius: 6,
          weight: chosen ? 1.5 : 0,
        }),
        tall >= LINE && text({ x: LEFT / 2, y }, `${slot}:`, FONT, { tone: "quiet", mono: true }),
      ]
    );
  });
  const gap = high / 8;
  const tokens = keys.map((key, place) => {
    const cell = cells.get(place);
    const state = round && cell === undefined ? "out" : ended && witness.includes(place) ? "witness" : "in";
    const name = key.length > characters ? `${key.slice(0, characters - 1)}…` : key;
    const font = {
      mono: true,
      tone: state === "out" ? "quiet" : "plain",
      strong: state === "witness",
    } as const;
    const drawing = [
      box({ x: 0, y: 0 }, wide - 2 * gap, high - 2 * gap, "key", { radius: gap, ...LOOKS[state] }),
      named && text({ x: 0, y: 0 }, name, FONT, font),
    ];
    return group(drawing, {
      key: place,
      at: cell === undefined ? at(place, HEADING) : at(cell, lower),
      role: `survivor ${state}`,
    });
  });
  const heading = (y: number, words: string): Drawing =>
    text({ x: 0, y }, words, FONT, { tone: "quiet", anchor: "start" });
  const drawing = [
    heading(HEADING / 2, t.text(round ? "bound.dropped" : "bound.universe")),
    round && heading(lower - HEADING / 2, t.text("bound.buckets", { round: index + 1, label: round.label })),
    trays,
    tokens,
  ];
  const left = round ? [...cells.keys()].map((place) => keys[place]) : keys;
  const more =
    left.length > MOST_LISTED
      ? ` ${t.text("family.selected.more", { more: left.length - MOST_LISTED })}`
      : "";
  const label = t.text("bound.picture", { keys: left.slice(0, MOST_LISTED).join(", ") + more });
  return { label, width, height, zoom, drawing, role: "shrinking" };
}
