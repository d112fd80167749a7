import type { Translator } from "../i18n/translator.ts";
import { label, SMALL } from "./parts.ts";
import type { Scale } from "./plot/scale.ts";
import { box, line, type Shape, segment, text } from "./shapes.ts";
import type { Tone } from "./tones.ts";

/** `spare` lengthens the x-axis at both ends, in its own units, for bars that stand there. */
export function axes(t: Translator, x: Scale, y: Scale, xTitle: string, yTitle: string, spare = 0): Shape[] {
  const [left, right, bottom, top] = [x(-spare), x(x.max + spare), y(y.ticks[0] ?? 0), y(y.max)];
  const name = (tick: number): string => t.rounded(tick, { maximumSignificantDigits: 6 });
  return [
    ...y.ticks.flatMap((tick) => [
      line(segment(left, y(tick), right, y(tick)), "faint"),
      label({ x: left - 6, y: y(tick) }, name(tick), "end"),
    ]),
    line(segment(left, bottom, right, bottom), "quiet"),
    ...x.ticks.flatMap((tick) => [
      line(segment(x(tick), bottom, x(tick), bottom + 4), "quiet"),
      label({ x: x(tick), y: bottom + 13 }, name(tick)),
    ]),
    text({ x: (left + right) / 2, y: bottom + 30 }, xTitle, SMALL),
    text({ x: left - 24, y: top - 16 }, yTitle, SMALL, { anchor: "start" }),
  ];
}

/** A bar over the whole numbers `from` to `to`, which are `step` apart. It is never too low to see. */
export function bar(
  x: Scale,
  y: Scale,
  from: number,
  to: number,
  value: number,
  tone: Tone,
  step = 1,
): Shape[] {
  const height = Math.max(1, y(0) - y(value));
  const width = Math.max(0.5, x(to + 0.4 * step) - x(from - 0.4 * step));
  return value > 0 ? [box({ x: x((from + to) / 2), y: y(0) - height / 2 }, width, height, tone)] : [];
}

/** An upright line at a value, named at its top. Each `level` stands a line higher. */
export function limit(x: Scale, y: Scale, value: number, name: string, level = 0): Shape[] {
  const top = { x: x(value), y: y(y.max) - 32 - level * 14 };
  return [
    line([{ x: top.x, y: y(0) }, top], "focus", { dashed: true }),
    text({ x: top.x - 4, y: top.y + 3 }, name, SMALL, { tone: "focus", anchor: "end" }),
  ];
}

export function rangeText(from: number, to: number): string | number {
  return from === to ? from : `${from}–${to}`;
}
