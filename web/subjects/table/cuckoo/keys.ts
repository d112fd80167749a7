import { nothing, type SVGTemplateResult, svg } from "lit";
import { type Frame, isOperationOver } from "../frame.ts";
import { drawTokens } from "../picture/boxes.ts";
import type { Token } from "../slots/keys.ts";
import { towards } from "./graph-layout.ts";
import { arrow, numberBadge, slotBox } from "./marks.ts";
import type { Pair } from "./pair.ts";
import { type Hand, swapsSoFar } from "./walk.ts";

/** One list for the tables, the old tables and the hand, so that a key travels between them. */
export function keyTokens(
  frame: Frame,
  pair: Pair,
  old: Pair | undefined,
  hand: Hand | undefined,
): SVGTemplateResult {
  // The strong colour is kept for the key in hand, unless keys are leaving the old tables.
  const settled = frame.step?.writes && (old || !hand) ? frame.step.key : undefined;
  const all = (old ? [pair, old] : [pair]).flatMap((place) =>
    place.slots().flatMap((slot) =>
      (place.cells[slot]?.keys ?? []).map(
        (key): Token => ({
          id: `=${key}`,
          key,
          at: place.centre(slot),
          look: key === settled ? "settled" : "stored",
          grid: place.grids[0],
        }),
      ),
    ),
  );
  if (hand) {
    const id = hand.isReal ? `=${hand.key}` : `?${frame.step?.op}`;
    all.push({ id, key: hand.key, at: pair.lane(hand.near), look: hand.look, grid: pair.grids[0] });
  }
  return drawTokens(frame, all);
}

/** The slots of the walk, numbered, and an arrow from an evicted key to where it must go. */
export function walkMarks(frame: Frame, pair: Pair, hand: Hand | undefined): SVGTemplateResult {
  const { step, operation } = frame;
  const { boxWidth, boxHeight } = pair.grids[0];
  const swaps = swapsSoFar(frame).map(({ slot }) => slot);
  const ring = (slot: number | undefined, look: string): unknown =>
    pair.shows(slot) ? slotBox(pair, slot, `ring ${look}`) : nothing;
  const numbered = (slot: number | undefined): unknown => {
    if (!pair.shows(slot)) return nothing;
    const { x, y } = pair.centre(slot);
    const numbers = swaps.flatMap((other, index) => (other === slot ? index + 1 : []));
    const rim = { x, y: y + (boxHeight / 2 + 1) * (slot < pair.size ? 1 : -1) };
    return svg`${ring(slot, "")}${numberBadge(rim, numbers, 0)}`;
  };
  const aim = (slot: number | undefined): unknown => {
    if (!hand || !pair.shows(slot)) return nothing;
    const [from, to] = [pair.lane(hand.near), pair.centre(slot)];
    const tip = {
      x: to.x,
      y: to.y + (boxHeight / 2 + (swaps.includes(slot) ? 10 : 3)) * (slot < pair.size ? 1 : -1),
    };
    const control = to.x === from.x ? towards(tip, from, 6) : { x: to.x, y: from.y };
    const start = towards(from, control, (to.x === from.x ? boxHeight : boxWidth) * 0.45);
    return svg`<g class="arc">${arrow(start, control, tip, true)}</g>${ring(slot, "home")}`;
  };
  const isBad = ["missing", "failed"].includes(operation?.outcome ?? "");
  const verdict = isOperationOver(frame) ? (isBad ? "bad" : "good") : "";
  const focus =
    step?.fact === "hash"
      ? hand?.slots?.map((slot) => ring(slot, "home"))
      : ring(step?.slot, `current ${verdict}`);
  return svg`${focus}${step?.fact.startsWith("evict") ? aim(hand?.slots?.[1]) : nothing}${[...new Set(swaps)].map(numbered)}`;
}
