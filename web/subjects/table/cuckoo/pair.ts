import { Grid, type Point } from "../picture/grid.ts";
import type { Content } from "../trace.ts";

const NAME_WIDTH = 24;
const INDEX_HEIGHT = 27;

export interface PairWishes {
  cells: Content[];
  corner: Point;
  width: number;
  keyEms: number;
  /** Slots to show if the tables are too large to show whole; the first in each table wins. */
  wanted: number[];
  /** Whether to leave room between the tables for a key in hand. */
  hasLane: boolean;
  largestBox?: number;
}

/** Where the slots of two tables go: T₁ above, T₂ below, with their numbers on the outside. */
export class Pair {
  readonly cells: Content[];
  readonly size: number;
  readonly grids: [Grid, Grid];
  readonly height: number;
  readonly #corner: Point;
  readonly #tableHeight: number;

  constructor({ cells, corner, width, keyEms, wanted, hasLane, largestBox }: PairWishes) {
    const size = cells.length / 2;
    const gridOf = (table: number): Grid => {
      const focus = (wanted.find((slot) => Math.floor(slot / size) === table) ?? 0) % size;
      return new Grid({
        size,
        width: width - NAME_WIDTH,
        keyEms,
        chained: false,
        chainRoom: () => 0,
        focus,
        largestBox,
      });
    };
    this.cells = cells;
    this.size = size;
    this.grids = [gridOf(0), gridOf(1)];
    this.#corner = corner;
    const { first, end, columns, boxHeight } = this.grids[0];
    this.#tableHeight = Math.ceil((end - first) / columns) * (boxHeight + INDEX_HEIGHT);
    this.height = 2 * this.#tableHeight + (hasLane ? Math.round(boxHeight * (width < 480 ? 1.6 : 2.2)) : 16);
  }

  slots(): number[] {
    return this.grids.flatMap((grid, table) => grid.slots().map((slot) => slot + table * this.size));
  }

  shows(slot: number | undefined): slot is number {
    return slot !== undefined && this.#gridOf(slot).shows(slot % this.size);
  }

  centre(slot: number): Point {
    const grid = this.#gridOf(slot);
    const row = Math.floor(((slot % this.size) - grid.first) / grid.columns);
    const top = slot < this.size ? INDEX_HEIGHT : this.height - this.#tableHeight;
    return {
      x: this.#corner.x + NAME_WIDTH + grid.centre(slot % this.size).x,
      y: this.#corner.y + top + row * (grid.boxHeight + INDEX_HEIGHT) + grid.boxHeight / 2,
    };
  }

  /** Between the tables, in line with a slot or else at the start. */
  lane(slot: number | undefined): Point {
    const { x } = this.centre(this.shows(slot) ? slot : this.grids[0].first);
    return { x, y: this.#corner.y + this.height / 2 };
  }

  #gridOf(slot: number): Grid {
    return this.grids[slot < this.size ? 0 : 1];
  }
}
