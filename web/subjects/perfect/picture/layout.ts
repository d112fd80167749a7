import type { Size } from "../../../scene/parts.ts";
import type { Point } from "../../../scene/shapes.ts";
import { emsOf } from "../../../scene/text-fit.ts";
import type { Frame } from "../frame.ts";
import type { TryStep } from "../types.ts";
import { bottomOf, bucketSizes, CARD_LABEL, type Card, cardsFor, KEY_GAP } from "./cards.ts";

const TITLE = 24;
const LABEL = 20;
const SUBTABLE_GAP = 16;
/** Room kept for cells that are not there yet. More would push the narration off a phone. */
const MOST_RESERVED = 320;

/** The centres of everything. The buckets stand above the cells, and the height allows for every step, except in a still. */
export class Layout {
  readonly box: Size;
  readonly cellsTop: number;
  readonly height: number;
  readonly #width: number;
  readonly #rowPitch: number;
  readonly #poolTop: number;
  readonly #cards: Card[];
  readonly #keys: number;
  readonly #cells: Point[];

  constructor(frame: Frame, width: number, isStill: boolean) {
    const { trace, isSingle, isAllotted, isPacked, first, step } = frame;
    const { keys, subtables } = trace;
    const steps = isStill ? [step ?? []].flat() : trace.steps;
    const cells = subtables.reduce((sum, each) => sum + each.cells, 0);
    const least = width < 600 || cells > 120 ? 30 : 38;
    const ems = Math.max(1, ...keys.map(emsOf));
    this.box = {
      width: Math.min(92, Math.max(least, Math.ceil(ems * least * 0.36) + 10)),
      height: least - 4,
    };
    this.#width = width;
    this.#keys = keys.length;

    // A key that is looked up hovers between two rows.
    const headroom = steps.some((step) => "lookup" in step) ? this.box.height + 6 : LABEL + 4;
    this.#rowPitch = this.box.height + LABEL + headroom;

    const buckets = isSingle ? 0 : subtables.length;
    const hasLongFacts = subtables.some(({ a, b }) => Math.max(a?.length ?? 0, b?.length ?? 0) > 4);
    const narrowest = Math.max(hasLongFacts ? 59 : 50, Math.min(88, width / buckets - 12));
    const cardsAt = (attempt: TryStep | undefined): Card[] =>
      cardsFor(bucketSizes(buckets, attempt), this.box, narrowest, width);
    this.#cards = cardsAt(first);
    const tries = steps.filter(
      (step): step is TryStep => "try" in step && step.bucket === undefined && step.fact === "draw",
    );

    const poolHeight =
      isStill && step ? 0 : this.#rows(keys.length, this.box.width + 4) * (this.box.height + 4);
    const cardsHeight = Math.max(...[first, undefined, ...tries].map((each) => bottomOf(cardsAt(each))));
    this.cellsTop = TITLE + (isSingle ? poolHeight : cardsHeight) + 8;
    this.#poolTop = isSingle ? TITLE : this.cellsTop + TITLE + 6;

    const runs = subtables.map((each) => each.cells);
    const [apart, packed] = [this.#flow(runs, SUBTABLE_GAP), this.#flow([cells], 0)];
    this.#cells = isPacked ? packed : apart;
    const lowest = (apart.at(-1)?.y ?? 0) + this.box.height / 2 + LABEL;
    const reserved = isAllotted ? lowest : Math.min(lowest, this.cellsTop + MOST_RESERVED);
    this.height = Math.max(reserved, this.#poolTop + poolHeight, this.cellsTop + TITLE);
  }

  cell(index: number): Point {
    return this.#cells[index] ?? { x: 0, y: 0 };
  }

  bucket(index: number): Card {
    const card = this.#cards[index] as Card;
    return { ...card, y: TITLE + card.y };
  }

  inBucket(index: number, place: number): Point {
    const { x, y, lanes } = this.bucket(index);
    return {
      x: x + ((place % lanes) - (lanes - 1) / 2) * (this.box.width + KEY_GAP),
      y: y + CARD_LABEL + this.box.height / 2 + Math.floor(place / lanes) * (this.box.height + KEY_GAP),
    };
  }

  waiting(key: number): Point {
    return this.#inGrid(key, this.#keys, this.box.width + 4, this.box.height + 4, this.#poolTop);
  }

  #rows(count: number, pitch: number): number {
    return Math.ceil(count / Math.max(1, Math.floor(this.#width / pitch)));
  }

  #inGrid(index: number, count: number, across: number, down: number, top: number): Point {
    const columns = Math.ceil(count / this.#rows(count, across));
    return {
      x: this.#width / 2 + ((index % columns) - (columns - 1) / 2) * across,
      y: top + (Math.floor(index / columns) + 0.5) * down,
    };
  }

  /** Runs of cells, set like words in a centred block. Only a run longer than a line is broken. */
  #flow(runs: number[], gap: number): Point[] {
    const { width, height } = this.box;
    const points: Point[] = [];
    let [x, row, widest] = [0, 0, 0];
    for (const run of runs.filter(Boolean)) {
      for (let index = 0; index < run; index++) {
        const needed = index === 0 && run * width <= this.#width ? run * width : width;
        if (x + needed > this.#width) [x, row] = [0, row + 1];
        points.push({
          x: x + width / 2,
          y: this.cellsTop + TITLE + LABEL + height / 2 + row * this.#rowPitch,
        });
        x += width;
        widest = Math.max(widest, x);
      }
      x += gap;
    }
    return points.map((point) => ({ x: point.x + (this.#width - widest) / 2, y: point.y }));
  }
}
