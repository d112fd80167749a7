import { emsOf } from "../../../scene/text-fit.ts";
import { remembered } from "../../../ui/remembered.ts";
import type { Sieve, Step, TableRun, Working, Write } from "../trace.ts";

/** A shape that the picture takes: slots per table, and what else is on show. */
export interface Stage {
  size: number;
  oldSize?: number | undefined;
  sieve?: Sieve;
}

/** The most room that any step needs, so that the picture keeps its shape while it plays. */
export interface Extent {
  keyEms: number;
  /** The most characters in each kind of working. */
  longestWorking: Map<string, number>;
  longestChain: number;
  /** By the table's size and the slot, with a space between. */
  longestChainAt: Map<string, number>;
  /** Keys by first appearance: the order in which they are painted. */
  order: Map<string, number>;
  stages: Stage[];
  /** Whether functions are drawn at any point. */
  draws: boolean;
}

function measure({ trace }: TableRun): Extent {
  const extent: Extent = {
    keyEms: 0,
    longestWorking: new Map(),
    longestChain: 0,
    longestChainAt: new Map(),
    order: new Map(),
    stages: [],
    draws: trace.functions !== undefined,
  };
  const meet = (key: string | undefined): void => {
    if (key === undefined || extent.order.has(key)) return;
    extent.order.set(key, extent.order.size);
    extent.keyEms = Math.max(extent.keyEms, emsOf(key));
  };
  let { size } = trace;
  const stages = new Map<string, Stage>([["start", { size }]]);
  const measureChains = (writes: Write[] = []): void => {
    for (const { slot, keys } of writes) {
      const place = `${size} ${slot}`;
      extent.longestChain = Math.max(extent.longestChain, keys.length);
      extent.longestChainAt.set(place, Math.max(extent.longestChainAt.get(place) ?? 0, keys.length));
    }
  };
  for (const { keys } of trace.start) keys.forEach(meet);
  measureChains(trace.start);
  for (const step of trace.steps) {
    meet(step.key);
    const { sieve, rebuild } = step;
    if (sieve) stages.set(`${size} sieves ${sieve.root}`, { size, sieve });
    if (rebuild) {
      stages.set(`${size} to ${rebuild.size}`, { size: rebuild.size, oldSize: size });
      extent.draws ||= rebuild.functions !== undefined;
      size = rebuild.size;
    }
    for (const working of step.working?.filter(({ name }) => name !== "size") ?? []) {
      const length = workingLength(step, working);
      extent.longestWorking.set(working.name, Math.max(extent.longestWorking.get(working.name) ?? 0, length));
    }
    measureChains(step.writes);
  }
  return { ...extent, stages: [...stages.values()] };
}

export const extentOf = remembered(measure);

/** About how many characters a working takes. */
function workingLength({ key = "" }: Step, { lines, slot }: Working): number {
  return key.length + 6 + lines.join(" = ").length + (slot === undefined ? 0 : 16);
}
