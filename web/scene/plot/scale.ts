/** Maps data to pixels, and knows where its axis has ticks. */
export interface Scale {
  (value: number): number;
  readonly min: number;
  readonly max: number;
  readonly ticks: readonly number[];
  /** How many decimals a tick needs. */
  decimals(tick: number): number;
}

// Keeps a value that is a whole number of steps but for rounding from taking one more.
const SLACK = 1e-9;

function decimalsOf(step: number): number {
  return Math.max(0, -Math.floor(Math.log10(step) + SLACK));
}

/** Spans the positive `values`, between ticks of 1, 2 or 5 × 10^k. Anything lower is at `from`. */
export function logScale(values: readonly number[], from: number, to: number): Scale {
  const positive = values.filter((value) => value > 0);
  const [least, most] = positive.length > 0 ? [Math.min(...positive), Math.max(...positive)] : [1, 10];
  const factors = most / least > 500 ? [1] : [1, 2, 5];
  const round = Array.from({ length: 30 }, (_, index) =>
    factors.map((factor) => factor * 10 ** (index - 14)),
  ).flat();
  const below = round.findLastIndex((tick) => tick <= least * (1 + SLACK));
  const above = round.findIndex((tick) => tick >= most * (1 - SLACK));
  const first = Math.max(0, below);
  const ticks = round.slice(first, Math.max(first + 1, above) + 1);
  const [min = 1, max = 10] = [ticks[0], ticks.at(-1)];
  const place = (value: number): number =>
    from + (Math.log(Math.max(value, min) / min) / Math.log(max / min)) * (to - from);
  return Object.assign(place, { min, max, ticks, decimals: decimalsOf });
}

/** From 0 to the first round number at or above `atLeast`, in at most `mostSteps` steps of 1, 2 or 5 × 10^k. */
export function linearScale(atLeast: number, from: number, to: number, mostSteps: number): Scale {
  const span = atLeast > 0 ? atLeast : 1;
  const rough = span / Math.max(1, Math.floor(mostSteps));
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * (1 - SLACK)) ?? 10);
  const steps = Math.ceil(span / step - SLACK);
  const max = steps * step;
  return Object.assign((value: number): number => from + (value / max) * (to - from), {
    min: 0,
    max,
    ticks: Array.from({ length: steps + 1 }, (_, index) => index * step),
    decimals: (tick: number): number => (tick === 0 ? 0 : decimalsOf(step)),
  });
}

/** How high an axis should reach: to the largest value, unless a few outliers would flatten all the rest. */
export function usefulTop(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const largest = sorted.at(-1) ?? 0;
  const typical = sorted[Math.floor(sorted.length * 0.8)] ?? 0;
  return typical > 0 && largest > 3 * typical ? 2 * typical : largest;
}
