import type { Translator } from "../../i18n/translator.ts";
import type { Timeline } from "../../ui/player/player.ts";
import type { LookupStep, PerfectResult, PerfectStep, PerfectTrace, TryStep } from "./types.ts";

/** The construction after some steps. */
export interface Frame {
  result: PerfectResult;
  trace: PerfectTrace;
  isSingle: boolean;
  step: PerfectStep | undefined;
  attempt: TryStep | undefined;
  lookup: LookupStep | undefined;
  /** The latest try of the first level, and of each bucket. */
  first: TryStep | undefined;
  latest: Map<number, TryStep>;
  isAllotted: boolean;
  isPacked: boolean;
}

export function frameAt(result: PerfectResult, trace: PerfectTrace, position: number): Frame {
  const past = trace.steps.slice(0, position);
  const step = past.at(-1);
  const tries = past.filter((each): each is TryStep => "try" in each);
  const isSingle = result.scheme === "single";
  const reached = (fact: string): boolean => isSingle || past.some((each) => each.fact === fact);
  return {
    result,
    trace,
    isSingle,
    step,
    attempt: step && "try" in step ? step : undefined,
    lookup: step && "lookup" in step ? step : undefined,
    first: tries.findLast(({ bucket }) => bucket === undefined),
    latest: new Map(tries.map((each) => [each.bucket ?? -1, each])),
    isAllotted: reached("allot"),
    isPacked: reached("pack"),
  };
}

/** Stops after each accepted function, after the packing and after each lookup. */
export function timelineOf({ trace }: PerfectResult): Timeline {
  const steps = trace?.steps ?? [];
  const isStop = (step: PerfectStep): boolean =>
    "try" in step
      ? step.fact === "judge" && step.accepted
      : step.fact !== "allot" && (step.fact !== "read" || step.cell === null);
  return { last: steps.length, stops: steps.flatMap((step, index) => (isStop(step) ? [index + 1] : [])) };
}

/** Rounded down, so that a whole sum compares with it as with the exact value. */
export function rounded(t: Translator, value: number): string {
  return t.number(Math.floor(value * 100 + 1e-6) / 100, Number.isInteger(value) ? 0 : 2);
}

export const EXPECTED_TRIES = 2;
