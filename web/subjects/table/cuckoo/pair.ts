import type { Point } from "../../../scene/shapes.ts";
import { Grid } from "../picture/grid.ts";

const NAME_WIDTH = 24;
const INDEX_HEIGHT = 27;

export interface PairWishes {
  size: number;
  corner: Point;
  width: number;
  keyEms: number;
  /** Slots to show if the tables are too large to show whole; the first in each table wins. */
  wanted: number[];
  /** Whether to leave room between the tables for a key in hand. */
  hasLane: boolean;
}

/** Where the slots of two tables go: T₁ above, T₂ below, with their numbers on the outside. */
export class Pair {
  readonly size: number;
  readonly grids: [Grid, Grid];
  readonly height: number;
  readonly #corner: Point;
  readonly #tableHeight: number;

  constructor({ size, corner, width, keyEms, wanted, hasLane }: PairWishes) {
    const gridOf = (table: number): Grid => {
      const focus = (wanted.find((slot) => Math.floor(slot / size) === table) ?? 0) % size;
      return new Grid({ size, width: width - NAME_WIDTH, keyEms, chained: false, chainRoom: () => 0, focus });
    };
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
