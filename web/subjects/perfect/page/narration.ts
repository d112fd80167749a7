import { html, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { rich } from "../../../ui/rich.ts";
import type { Frame } from "../frame.ts";
import { rounded } from "../frame.ts";
import type { PerfectLookup, TryStep } from "../types.ts";

const MOST_TERMS = 12;

function functionName({ isSingle }: Frame, bucket: number | undefined): TemplateResult {
  return bucket === undefined || isSingle ? html`h` : html`h<sub>${bucket}</sub>`;
}

function test(t: Translator, { result }: Frame, { fact, terms, sum, limit, accepted }: TryStep): string {
  const isSquares = result.scheme === "fks";
  const shares = terms?.filter(Boolean) ?? [];
  const parts = shares.length > 1 && shares.length <= MOST_TERMS ? `${shares.join(" + ")} = ` : "";
  const sign = (isSquares ? "≥<" : ">≤")[Number(accepted)];
  const verdict = fact === "judge" && result.count > 0 ? ` ${sign} ${rounded(t, limit)}` : "";
  return `${isSquares ? "Σ|B|²" : "C(h)"} = ${parts}${sum}${verdict}`;
}

/** The lines of mathematics over the picture. */
export function working(t: Translator, frame: Frame): unknown[] {
  const { lookup, isSingle, trace } = frame;
  if (lookup) {
    const isFirst = lookup.fact === "read";
    const offset = trace.subtables[lookup.bucket]?.offset ?? 0;
    const value = isFirst ? lookup.bucket : (lookup.cell ?? 0) - offset;
    const name = functionName(frame, isFirst ? undefined : lookup.bucket);
    const line = html`${name}(${lookup.key}) = ${lookup.working ? `${lookup.working}\u00a0=\u00a0` : ""}<b>${value}</b>`;
    if (isFirst || isSingle) return [line];
    return [
      line,
      html`s<sub>${lookup.bucket}</sub> + ${value} = ${offset} + ${value} = <b>${lookup.cell}</b>`,
    ];
  }
  const shown = frame.attempt ?? frame.first;
  if (!shown) return [];
  const line = html`${functionName(frame, shown.bucket)}(k) = ${shown.function}`;
  return shown.terms ? [line, test(t, frame, shown)] : [line];
}

export function lookupSentence(
  t: Translator,
  { key, bucket, cell, resident, found }: PerfectLookup,
): TemplateResult {
  const outcome = found ? "found" : cell === null ? "no-cells" : resident === null ? "empty" : "other";
  return rich(t, `perfect.lookup.${outcome}`, { key, bucket, cell: cell ?? 0, resident: resident ?? "" });
}

function trySentence(t: Translator, { result, trace, isSingle }: Frame, attempt: TryStep): TemplateResult {
  const { bucket, slots, keys, size, fixed, accepted } = attempt;
  const level = bucket === undefined ? "first" : isSingle ? "single" : "bucket";
  const args = {
    bucket: bucket ?? 0,
    count: keys.length,
    size,
    sum: attempt.sum,
    limit: rounded(t, attempt.limit),
  };
  if (attempt.fact === "draw") {
    const origin = rich(t, fixed ? "perfect.step.fixed" : "perfect.step.try", { number: attempt.try });
    return html`${origin} ${rich(t, `perfect.step.draw.${level}`, args)}`;
  }
  const later = slots.findIndex((slot, place) => slots.indexOf(slot) < place);
  const cell = slots[later] ?? 0;
  const nameAt = (place: number): string => trace.keys[keys[place] ?? 0] ?? "";
  const clash = { cell, first: nameAt(slots.indexOf(cell)), second: nameAt(later) };
  const kind =
    level !== "first" || result.count === 0 ? "cells" : result.scheme === "fks" ? "fks" : "compact";
  const verdict = rich(t, `perfect.step.${accepted ? "accept" : "reject"}.${kind}`, { ...args, ...clash });
  return accepted ? verdict : html`${verdict} ${t.text(fixed ? "perfect.step.stop" : "perfect.step.again")}`;
}

export function narration(t: Translator, frame: Frame): TemplateResult {
  const { step, attempt, lookup, result } = frame;
  if (attempt) return trySentence(t, frame, attempt);
  if (lookup) {
    if (lookup.fact === "compare" || lookup.cell === null) return lookupSentence(t, lookup);
    return rich(t, "perfect.step.read", { key: lookup.key, bucket: lookup.bucket });
  }
  if (!step) return rich(t, "perfect.step.start", { count: result.count });
  if (step.fact === "pack") return rich(t, "perfect.step.pack", { space: result.space ?? 0 });
  return rich(t, result.scheme === "fks" ? "perfect.step.allot.fks" : "perfect.step.allot.compact");
}

/** The name of the line of pseudocode that the step belongs to. */
export function lineOf({ step, attempt }: Frame): string | undefined {
  return attempt?.bucket === undefined ? step?.fact : `bucket-${attempt.fact}`;
}
