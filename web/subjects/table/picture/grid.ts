import type { Point } from "../../../scene/shapes.ts";
import { emsOf } from "../../../scene/text-fit.ts";

export interface GridWishes {
  size: number;
  width: number;
  /** The width of the longest key, in ems. */
  keyEms: number;
  /** How many boxes to leave room for under a slot. */
  chainRoom: (slot: number) => number;
  chained: boolean;
  /** The slot to show if the table is too large to show whole. */
  focus: number;
  /** Where the table starts, if another is above it. */
  top?: number;
  /** The side of a box at most, unless its keys need more. */
  largestBox?: number;
  /** What to leave room for above each row: arrows and a key in the air, unless given. */
  headroom?: "key" | "arcs" | "none";
}

const GAP = 6;
const SMALLEST_BOX = 30;
const MOST_ROWS = 6;
const LONGEST_KEY_EMS = emsOf("0".repeat(14));

/** Where the slots of one table go: in as few rows as fit, or a one-row window on a large table. */
export class Grid {
  readonly first: number;
  /** One past the last slot shown. */
  readonly end: number;
  readonly isWindow: boolean;
  readonly columns: number;
  readonly pitch: number;
  readonly boxWidth: number;
  readonly boxHeight: number;
  readonly fontSize: number;
  /** From a slot's top edge to the highest point of an arc. */
  readonly arcRoom: number;
  /** From one box of a chain to the next. */
  readonly chainPitch: number;
  readonly height: number;
  readonly #left: number;
  readonly #chained: boolean;
  readonly #rowCentres: number[] = [];

  constructor(wishes: GridWishes) {
    const { size, width, keyEms, chainRoom, chained, focus, largestBox = 72, headroom = "key" } = wishes;
    const ems = Math.min(keyEms, LONGEST_KEY_EMS);
    const smallestPitch = Math.max(SMALLEST_BOX, ems * 13 + 8, emsOf(String(size - 1)) * 11) + GAP;
    const mostColumns = Math.max(1, Math.floor(width / smallestPitch));
    const neededRows = Math.ceil(size / mostColumns);
    this.isWindow = neededRows > (chained ? MOST_ROWS / 2 : MOST_ROWS);
    const rows = this.isWindow ? 1 : neededRows;
    this.columns = this.isWindow ? mostColumns : Math.ceil(size / rows);
    this.first = this.isWindow ? Math.min(focus - (focus % this.columns), size - this.columns) : 0;
    this.end = Math.min(size, this.first + rows * this.columns);

    const largest = largestBox * (chained ? 0.8 : 1);
    const room = width / this.columns - GAP;
    this.boxWidth = Math.floor(Math.min(room, Math.max(largest, ems * largest * 0.33 + 16)));
    this.boxHeight = Math.round(Math.min(this.boxWidth, largest) * (chained ? 0.74 : 0.92));
    this.boxHeight = Math.max(SMALLEST_BOX, this.boxHeight);
    this.pitch = Math.min(width / this.columns, chained ? this.boxWidth * 2.3 : this.boxWidth + GAP);
    this.fontSize = Math.round(Math.max(15, this.boxHeight * (chained ? 0.48 : 0.37)));
    this.arcRoom = chained ? 20 : Math.round(this.boxHeight * 0.5);
    this.chainPitch = this.boxHeight + 18;
    this.#left = (width - this.columns * this.pitch) / 2;
    this.#chained = chained;

    let top = wishes.top ?? 0;
    for (let row = 0; row < rows; row++) {
      if (headroom === "key") top += this.boxHeight * this.hoverScale;
      top += headroom === "none" ? (chained ? 20 : 4) : 6 + this.arcRoom;
      this.#rowCentres.push(top + this.boxHeight / 2);
      const slots = this.slots().slice(row * this.columns, (row + 1) * this.columns);
      const boxes = this.isWindow ? chainRoom(-1) : Math.max(...slots.map(chainRoom));
      top += this.boxHeight + (chained ? boxes * this.chainPitch + 14 : 22);
    }
    this.height = Math.ceil(top + (chained || headroom === "none" ? 6 : 30));
  }

  /** The size of a key in the air, relative to one in the table. */
  get hoverScale(): number {
    return this.#chained || this.boxHeight < 40 ? 0.9 : 0.78;
  }

  slots(): number[] {
    return Array.from({ length: this.end - this.first }, (_, index) => this.first + index);
  }

  shows(slot: number | undefined): slot is number {
    return slot !== undefined && slot >= this.first && slot < this.end;
  }

  centre(slot: number): Point {
    const index = slot - this.first;
    const x = this.#left + ((index % this.columns) + 0.5) * this.pitch;
    return { x: Math.round(x), y: Math.round(this.#rowCentres[Math.floor(index / this.columns)] ?? 0) };
  }

  /** Where a key hangs while it looks at a slot. */
  above(slot: number): Point {
    const { x, y } = this.centre(slot);
    return { x, y: y - (this.boxHeight * (1 + this.hoverScale)) / 2 - this.arcRoom - 3 };
  }

  /** The box at a place in a slot's chain; the slot itself where there are no chains. */
  box(slot: number, place: number): Point {
    const { x, y } = this.centre(slot);
    return { x, y: this.#chained ? y + (place + 1) * this.chainPitch : y };
  }
}
