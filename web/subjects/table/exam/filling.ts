import type { Content } from "../trace.ts";

export const TOMBSTONE = "†";

/** A piece is a key, or the sign of a tombstone and the key that left it. */
export const keyOf = (piece: string): string => piece.replace(TOMBSTONE, "");
export const isTombstone = (piece: string): boolean => piece.startsWith(TOMBSTONE);

/** The pieces that a student has put into a table. Slots are positions, as in a trace. */
export class Filling {
  readonly #slots: string[][];
  readonly #isChained: boolean;

  constructor(slotCount: number, isChained: boolean) {
    this.#slots = Array.from({ length: slotCount }, () => []);
    this.#isChained = isChained;
  }

  /** As the core reads it. */
  get text(): string {
    return this.#slots.flatMap((pieces, slot) => pieces.map((piece) => `${slot}:${piece}`)).join(" ");
  }

  get cells(): Content[] {
    return this.#slots.map((keys) =>
      keys.some(isTombstone) ? { keys: [], deleted: true } : { keys: [...keys] },
    );
  }

  /** Passes over what is not one of these pieces in one of its slots. */
  read(text: string, pieces: readonly string[]): void {
    for (const item of text.split(" ")) {
      const [slot, piece = ""] = item.split(":");
      if (pieces.includes(piece)) this.put(piece, Number(slot));
    }
  }

  slotOf(piece: string): number | undefined {
    const slot = this.#slots.findIndex((pieces) => pieces.includes(piece));
    return slot < 0 ? undefined : slot;
  }

  piecesIn(slot: number | undefined): readonly string[] {
    return this.#slots[slot ?? -1] ?? [];
  }

  /**
   * At the end of a chain, unless it goes `before` a key of it. A key and its tombstone exclude each other.
   * Gives the piece whose slot it took.
   */
  put(piece: string, slot: number, before?: string): string | undefined {
    const pieces = this.#slots[slot];
    if (!pieces || piece === before) return undefined;
    this.remove(keyOf(piece));
    this.remove(TOMBSTONE + keyOf(piece));
    if (!this.#isChained) return pieces.splice(0, 1, piece)[0];
    const place = pieces.indexOf(before ?? "");
    pieces.splice(place < 0 ? pieces.length : place, 0, piece);
    return undefined;
  }

  remove(piece: string): void {
    const pieces = this.#slots[this.slotOf(piece) ?? -1];
    pieces?.splice(pieces.indexOf(piece), 1);
  }
}
