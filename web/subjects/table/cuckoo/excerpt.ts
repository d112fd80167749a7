import type { Point } from "../../../scene/shapes.ts";
import type { Frame } from "../frame.ts";
import { distancesFrom, type Edge, neighboursOf } from "./graph.ts";
import { type Layout, layOut, towards } from "./graph-layout.ts";
import { slotsMet } from "./walk.ts";

export const MOST_KEYS = 30;
export const SHORTEST_EDGE = 56;

export interface Excerpt extends Layout {
  edges: Edge[];
  scope: "whole" | "component" | "near" | "none";
}

/** The whole graph if it can be read, else the walk's component, else the slots nearest to the walk. */
export function excerptOf(frame: Frame, all: Edge[], width: number, height: number, leastUnit = 0): Excerpt {
  const among = (slots: number[], scope: Excerpt["scope"]): Excerpt => {
    const shown = new Set(slots);
    const edges = all.filter(({ from, to }) => shown.has(from) && shown.has(to));
    return { edges, scope, ...layOut([...shown], neighboursOf(edges), width, height) };
  };
  const neighbours = neighboursOf(all);
  const met = slotsMet(frame);
  if (all.length <= MOST_KEYS) {
    const whole = among([...neighbours.keys(), ...met], "whole");
    if (whole.unit >= Math.max(SHORTEST_EDGE, leastUnit)) return whole;
  }
  if (met.length === 0) return among([], "none");
  const reached = [...distancesFrom(met, neighbours).keys()];
  for (let count = Math.min(reached.length, MOST_KEYS); ; count = Math.floor(count * 0.8)) {
    const part = among(reached.slice(0, count), count === reached.length ? "component" : "near");
    if (part.unit >= Math.max(SHORTEST_EDGE * 0.75, leastUnit) || count <= 4) return part;
  }
}

/** An edge as a quadratic curve between nodes of this radius. */
export function curveOf(
  edge: Edge,
  { edges, places }: Excerpt,
  radius: number,
): Record<"start" | "control" | "tip" | "middle", Point> {
  const at = (slot: number): Point => places.get(slot) ?? { x: 0, y: 0 };
  const ends = ({ from, to }: Edge): string => `${Math.min(from, to)} ${Math.max(from, to)}`;
  // Keys that share both slots bow apart, each always to the same side.
  const twins = edges.filter((other) => ends(other) === ends(edge)).map(({ key }) => key);
  const side = (twins.sort().indexOf(edge.key) - (twins.length - 1) / 2) * Math.sign(edge.to - edge.from);
  const [from, to] = [at(edge.from), at(edge.to)];
  const bow = (side * 40) / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  const along = (times: number): Point => ({
    x: Math.round((from.x + to.x) / 2 + (from.y - to.y) * bow * times),
    y: Math.round((from.y + to.y) / 2 + (to.x - from.x) * bow * times),
  });
  const control = along(1.9);
  return {
    start: towards(from, control, radius),
    control,
    tip: towards(to, control, radius + 2),
    middle: along(1),
  };
}
