// The buckets, the blocks of cells that they point to, and the marks of a step on them.
import type { Translator } from "../../../i18n/translator.ts";
import { label } from "../../../scene/parts.ts";
import { SMALLEST_TEXT } from "../../../scene/room.ts";
import type { Box, Drawing, Group, Point, Shape, Text } from "../../../scene/shapes.ts";
import { box, circle, group, line, path, rectangle, segment, text } from "../../../scene/shapes.ts";
import { emsOf } from "../../../scene/text-fit.ts";
import { bucketSizes, type Frame, isRejected, placeRead } from "../frame.ts";
import type { Subtable } from "../types.ts";
import { MOST_PILED } from "./keys.ts";
import { type Band, type Layout, LINE, PADDING } from "./layout.ts";
import { formulaLines, functionName } from "./working.ts";

const CURRENT = { tone: "focus", weight: 2 } as const;
const MARKED = { tone: "focus", strong: true } as const;
const SMALLEST_SQUARE = 4;

/** The stretch of the layout that is in sight. */
export interface Sight {
  top: number;
  bottom: number;
}

export const isSeen = ({ top, bottom }: Sight, y: number, reach: number): boolean =>
  y - reach >= top - 1 && y + reach <= bottom + 1;

/** The first wording that fits. */
const fitting = (width: number, ...wordings: string[]): string | undefined =>
  wordings.find((words) => 0.9 * emsOf(words) * SMALLEST_TEXT <= width);

function sign(at: Point, words: string, tone: "good" | "bad" | "focus"): Shape[] {
  const width = emsOf(words) * SMALLEST_TEXT + 8;
  return [box(at, width, 15, tone, { radius: 7.5 }), text(at, words, SMALLEST_TEXT, { tone, strong: true })];
}

export class Levels {
  readonly #t: Translator;
  readonly #frame: Frame;
  readonly #layout: Layout;
  readonly #sight: Sight;
  readonly #sizes: number[];
  readonly #current: number | undefined;

  constructor(t: Translator, frame: Frame, layout: Layout, sight: Sight) {
    this.#t = t;
    this.#frame = frame;
    this.#layout = layout;
    this.#sight = sight;
    this.#sizes = bucketSizes(layout.columns.length, frame.first);
    this.#current = (frame.attempt ?? frame.lookup)?.bucket;
  }

  /** What lies under the keys. */
  ground(): Drawing {
    const { trace, isSingle, isAllotted, showsTerms } = this.#frame;
    const { bands, columns, style } = this.#layout;
    const inSight = ({ top, bottom }: Band): boolean => top < this.#sight.bottom && bottom > this.#sight.top;
    const shown = columns.flatMap(({ band }, bucket) => (inSight(band) ? [bucket] : []));
    const lower = (bucket: number): Drawing =>
      isAllotted
        ? this.#block(bucket, trace.subtables[bucket] as Subtable)
        : showsTerms && this.#square(bucket);
    const named = bands.find(({ top }) => top >= this.#sight.top);
    return [
      style.hasTitles && named && this.#titles(named),
      !isAllotted && !showsTerms && bands.map((band) => this.#vacancy(band, band === named)),
      shown.map(lower),
      !isSingle && shown.map((bucket) => this.#bucket(bucket)),
      this.#secondHop(),
    ];
  }

  /** What lies over them: the signs of collisions, and of a lookup's hops. */
  signs(): Drawing {
    const { attempt, lookup, isSingle } = this.#frame;
    const layout = this.#layout;
    const { width, height } = layout.key;
    const onCell = (place: number, words: string, tone: "good" | "bad"): Drawing => {
      const { x, y } = layout.cell(this.#current ?? 0, place);
      const at = { x: Math.min(x + width / 2 + 2, layout.right - 9), y: y + height / 2 - 1 };
      return isSeen(this.#sight, y, height / 2 + LINE) && sign(at, words, tone);
    };
    if (lookup?.fact === "compare") {
      const place = placeRead(this.#frame) ?? 0;
      return lookup.found ? onCell(place, "✓", "good") : onCell(place, "✗", "bad");
    }
    if (!attempt || !isRejected(attempt) || (attempt.bucket === undefined && !isSingle)) return undefined;
    return bucketSizes(attempt.size, attempt).map(
      (keys, place) => keys > 1 && onCell(place, keys > MOST_PILED ? `×${keys}` : "✗", "bad"),
    );
  }

  #small(at: Point, words: string | number | undefined, more?: Partial<Text>): Drawing {
    const isShown = words !== undefined && isSeen(this.#sight, at.y, 6);
    return isShown && text(at, words, SMALLEST_TEXT, { tone: "quiet", ...more });
  }

  /** As much of a frame as is in sight. */
  #panel(x: number, width: number, from: number, height: number, look: Partial<Box>): Drawing {
    const [top, bottom] = [Math.max(from, this.#sight.top), Math.min(from + height, this.#sight.bottom)];
    const at = { x, y: (top + bottom) / 2 };
    return bottom > top + 8 && box(at, width, bottom - top, "slot", { radius: 8, ...look });
  }

  #titles({ top, blockTop }: Band): Drawing {
    const { left, key } = this.#layout;
    const title = (
      from: number,
      level: "first" | "second",
      parts: "buckets" | "cells" | "pairs",
    ): Drawing => {
      const at = { x: left - 8, y: from + PADDING + key.height / 2 - LINE / 2 };
      return [
        parts !== "pairs" &&
          this.#small(at, this.#t.text(`perfect.title.${level}`), { anchor: "end", strong: true }),
        this.#small({ ...at, y: at.y + LINE }, this.#t.text(`perfect.bar.${parts}`), { anchor: "end" }),
      ];
    };
    const { isAllotted, showsTerms, result } = this.#frame;
    const countsPairs = !isAllotted && showsTerms && result.scheme === "compact";
    return [title(top, "first", "buckets"), title(blockTop, "second", countsPairs ? "pairs" : "cells")];
  }

  /** Keeps the place of the second level. */
  #vacancy({ blockTop, bottom }: Band, isNamed: boolean): Drawing {
    const { left, right } = this.#layout;
    const at = { x: (left + right) / 2, y: (blockTop + bottom) / 2 };
    const look = { tone: "faint", hollow: true, dashed: true, weight: 1.5 } as const;
    return [
      this.#panel(at.x, right - left, blockTop, bottom - blockTop - PADDING, look),
      isNamed && this.#small(at, this.#t.text("perfect.title.vacant")),
    ];
  }

  #bucket(bucket: number): Group {
    const { isAllotted, latest, lookup, trace } = this.#frame;
    const { x, width, band } = this.#layout.column(bucket);
    const { top, height, blockTop } = band;
    const isCurrent = bucket === this.#current;
    const keys = this.#sizes[bucket] ?? 0;
    const middle = { x: 0, y: top + height / 2 };
    const points = isAllotted && (trace.subtables[bucket]?.cells ?? 0) > 0;
    const hasLeft = points && (keys < 2 || latest.has(bucket));
    const count =
      keys > 1 && hasLeft ? fitting(width, this.#t.text("perfect.count.keys", { keys })) : undefined;
    const isPointer = hasLeft && !count;
    const from = isPointer ? middle.y : top + height;
    const tone = isCurrent ? "focus" : "quiet";
    const hasArrow = points && isSeen(this.#sight, (from + blockTop) / 2, (blockTop - from) / 2);
    const isHopping = isCurrent && lookup?.fact === "compare";
    // The function's name keeps out of the way of the second hop.
    const isLeft = isHopping && this.#layout.cell(bucket, placeRead(this.#frame) ?? 0).x > x;
    // The first hop stays in sight during the second.
    const name = isCurrent && lookup && fitting(width, `h(${lookup.key}) = ${bucket}`);
    const drawing = [
      this.#panel(0, width, top, height, { elastic: true, weight: 1.5, ...(isCurrent && CURRENT) }),
      this.#small({ x: 0, y: top - LINE / 2 - 1 }, name || bucket, isCurrent ? MARKED : {}),
      !(isCurrent && lookup) && this.#small(middle, count),
      hasArrow && isPointer && circle(middle, 3, tone, { shade: 1 }),
      hasArrow && !isHopping && line(segment(0, from, 0, blockTop), tone, { arrow: true, weight: 1.5 }),
      latest.has(bucket) &&
        this.#small({ x: isLeft ? -8 : 8, y: (top + height + blockTop) / 2 - 1 }, functionName(bucket), {
          tone: isCurrent ? "focus" : "plain",
          anchor: isLeft ? "end" : "start",
          strong: true,
          size: this.#layout.key.height > 30 ? 15 : SMALLEST_TEXT,
        }),
    ];
    return group(drawing, { key: bucket, at: { x, y: 0 }, role: "bucket", pick: { slot: bucket } });
  }

  /** A bucket's term of the sum, as an area: each key paired with each key, or with each other key. */
  #square(bucket: number): Drawing {
    const { attempt, result } = this.#frame;
    const term = attempt?.terms?.[bucket];
    if (!term) return undefined;
    const { x, width, band } = this.#layout.column(bucket);
    const keys = this.#sizes[bucket] ?? 0;
    const isSquare = result.scheme === "fks";
    const bottom = Math.min(band.bottom, this.#sight.bottom) - LINE - PADDING;
    const top = Math.max(band.blockTop, this.#sight.top);
    const room = Math.min(width, bottom - top);
    const pitch = Math.min(this.#layout.key.height, (bottom - top) / Math.max(...this.#sizes), room / keys);
    const across = pitch < SMALLEST_SQUARE ? 1 : keys;
    const side = (keys * pitch) / across;
    const squares = Array.from({ length: across * across }, (_, index) => {
      const [left, upper] = [
        x + ((index % across) - across / 2) * side,
        top + Math.floor(index / across) * side,
      ];
      return rectangle(left + 1, upper + 1, left + side - 1, upper + side - 1);
    }).filter((_, index) => isSquare || across === 1 || index % (across + 1) > 0);
    const tone = attempt.accepted ? "good" : "bad";
    const product = isSquare ? `${keys}²` : `${keys}·${keys - 1}`;
    const named = this.#t.text(isSquare ? "perfect.count.cells" : "perfect.count.pairs", {
      cells: term,
      pairs: term,
    });
    const words = fitting(
      0.9 * width + 6,
      ...(term > 1 ? [`${product} = ${named}`] : []),
      `${product} = ${term}`,
      product,
    );
    const caption = this.#small({ x, y: top + keys * pitch + LINE / 2 + 2 }, words, { tone, strong: true });
    return room > 0 && group([path(squares, tone, { closed: true }), caption], { role: "summand" });
  }

  #block(bucket: number, { keys, cells, offset }: Subtable): Drawing {
    if (cells === 0) return undefined;
    const { isSingle, isPacked, lookup, step, latest, result } = this.#frame;
    const layout = this.#layout;
    const { x, width, cellWidth, blockHeight, band } = layout.column(bucket);
    const { height } = layout.key;
    const boxes = Array.from({ length: cells }, (_, place) => {
      const at = layout.cell(bucket, place);
      const cell = offset + place;
      const isRead = lookup?.fact === "compare" && lookup.cell === cell;
      const number = label({ x: 0, y: (height + LINE) / 2 }, isPacked ? cell : place);
      const drawing = [
        box({ x: 0, y: 0 }, cellWidth, height, "slot", { radius: 6, ...(isRead && CURRENT) }),
        { ...number, ...((isRead || step?.fact === "pack") && MARKED) },
      ];
      const isShown = isSeen(this.#sight, at.y + LINE / 2, (height + LINE) / 2);
      return isShown ? group(drawing, { key: cell, at, pick: { cell } }) : [];
    }).flat();
    const t = this.#t;
    const range = `${offset}–${offset + cells - 1}`;
    const amount = t.text("perfect.count.cells", { cells });
    const reckoned = result.scheme === "fks" ? [`${keys}² = ${amount}`, `${keys}² = ${cells}`] : [amount];
    const joined = [`${reckoned[0]}: ${range}`, t.text("perfect.count.range", { range }), range];
    const own = latest.get(bucket);
    const captions = [
      fitting(width + 6, ...(isPacked ? joined : reckoned)),
      ...(own && layout.style.hasFormulas ? formulaLines(t, own) : []),
    ].map((words, row) =>
      this.#small({ x, y: band.blockTop + blockHeight + (row + 0.5) * LINE + 2 }, words, {
        tone: row === 0 ? "quiet" : isRejected(own) ? "bad" : "plain",
      }),
    );
    const panel = this.#panel(x, width, band.blockTop, blockHeight, { tone: "faint" });
    return group([panel, boxes, keys > 1 && !isSingle && captions], { role: "block" });
  }

  /** From the bucket to the cell, by the gap between two columns of cells, so that it touches no other. */
  #secondHop(): Drawing {
    const [bucket = 0, place] = [this.#current, placeRead(this.#frame)];
    if (place === undefined) return undefined;
    const layout = this.#layout;
    const { x, cellWidth, across, band } = layout.column(bucket);
    const end = layout.cell(bucket, place);
    const tip = { x: end.x, y: end.y - layout.key.height / 2 };
    const gap = end.x + ((end.x < x ? 1 : -1) * (cellWidth + PADDING)) / 2;
    const [start, turn] = [band.top + band.height, band.blockTop - 9];
    const way =
      place < across
        ? [{ x: tip.x, y: turn }, tip]
        : [...segment(gap, turn, gap, tip.y - 12), { x: (gap + 3 * tip.x) / 4, y: tip.y }];
    const points = [...segment(x, start, x, turn), ...way].map((point) => ({
      x: point.x,
      y: Math.max(this.#sight.top, Math.min(this.#sight.bottom, point.y)),
    }));
    return line(points, "focus", { arrow: true, weight: 2, role: "hop" });
  }
}
