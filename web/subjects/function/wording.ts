import type { Phrase, Translator } from "../../i18n/translator.ts";
import type { BadKeys, Spread } from "./types.ts";

/** An expectation, to as many places as tell it from zero. */
export function roughly(t: Translator, value: number): string {
  const digits =
    value < 10 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: value < 1000 ? 1 : 0 };
  return t.rounded(value, digits);
}

export function collisionCount(t: Translator, { collisions, expected, longest }: Spread): Phrase[] {
  return t.phrases("function.collisions", { collisions, longest, expected: roughly(t, expected) });
}

export function drawnFormula({ drawn: { a, b, p } }: NonNullable<BadKeys["set"]>, size: number): string {
  return `((${a}·k + ${b}) mod ${p}) mod ${size}`;
}
