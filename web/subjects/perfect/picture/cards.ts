import type { Size } from "../../../scene/parts.ts";
import type { TryStep } from "../types.ts";

/** A bucket's frame, by the middle of its top edge. Its keys stand in `lanes` columns. */
export interface Card extends Size {
  x: number;
  y: number;
  lanes: number;
}

export const CARD_LABEL = 22;
export const KEY_GAP = 2;
const FACT_ROOM = 70;
const CARD_GAP = 5;
const PADDING = 6;

export function bucketSizes(count: number, attempt: TryStep | undefined): number[] {
  const sizes = new Array<number>(count).fill(0);
  for (const slot of attempt?.slots ?? []) sizes[slot] = (sizes[slot] ?? 0) + 1;
  return sizes;
}

export const bottomOf = (cards: Card[]): number => Math.max(0, ...cards.map(({ y, height }) => y + height));

function inLines(cards: Card[], limit: number, width: number): Card[] {
  const lines: Card[][] = [];
  let used = Infinity;
  for (const card of cards) {
    if (used + card.width > limit) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push({ ...card, x: used + card.width / 2 });
    used += card.width + CARD_GAP;
  }
  let top = 0;
  return lines.flatMap((line) => {
    const spare = line.reduce((left, card) => left - card.width - CARD_GAP, width + CARD_GAP);
    const placed = line.map((card) => ({ ...card, x: card.x + spare / 2, y: top }));
    top = bottomOf(placed) + CARD_GAP;
    return placed;
  });
}

/** A full bucket grows sideways, and downwards only once it spans the picture, so that it leaves the others flat. */
export function cardsFor(sizes: number[], key: Size, narrowest: number, width: number): Card[] {
  const [across, down] = [key.width + KEY_GAP, key.height + KEY_GAP];
  const rows = Math.max(2, Math.floor(FACT_ROOM / down));
  const mostLanes = Math.max(1, Math.floor((width - PADDING) / across));
  const cards = sizes.map((size) => {
    const lanes = Math.max(1, Math.min(mostLanes, Math.ceil(size / rows)));
    const height = CARD_LABEL + Math.max(FACT_ROOM, Math.max(rows, Math.ceil(size / lanes)) * down) + KEY_GAP;
    return { x: 0, y: 0, lanes, width: Math.max(narrowest, lanes * across + PADDING), height };
  });
  // The shortest lines that take no more height, so that the last is not a stub.
  let best = inLines(cards, width, width);
  for (let limit = width - across; limit > width / 2; limit -= across / 2) {
    const tried = inLines(cards, limit, width);
    if (bottomOf(tried) > bottomOf(best)) break;
    best = tried;
  }
  return best;
}
