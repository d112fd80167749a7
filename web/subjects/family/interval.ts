import type { Translator } from "../../i18n/translator.ts";
import type { Room } from "../../scene/room.ts";
import { box, circle, line, type Scene, segment, text } from "../../scene/shapes.ts";
import { estimateArgs } from "./labels.ts";
import type { SampledFamilyResult } from "./types/forms.ts";

export function estimateTitle(t: Translator, result: SampledFamilyResult): string {
  const { keys, universe } = result.estimate;
  return t.text(
    keys === universe ? "family.estimate.title" : "family.estimate.title-some",
    estimateArgs(t, result),
  );
}

/** The interval on an axis of c, against the bound c = 1. */
export function intervalScene(t: Translator, result: SampledFamilyResult, { width, em }: Room): Scene {
  const { c, low, high, keys, universe } = result.estimate;
  const args = estimateArgs(t, result);
  const label = t.text("family.estimate.range", args);
  const end = Math.max(2, high * 1.15);
  const x = (value: number): number => (width * value) / end;
  const middle = (low + high) / 2;
  const drawing = [
    box({ x: x(0.5), y: 50 }, x(1), 44, "good", { weight: 0 }),
    line(segment(x(1), 28, x(1), 78), "good", { weight: 2 }),
    line(segment(0, 72, width, 72), "quiet"),
    box({ x: x(middle), y: 50 }, x(high - low), 16, "amount", { weight: 0 }),
    circle({ x: x(c), y: 50 }, 5, "plain", { shade: 1, weight: 0 }),
    text({ x: x(Math.max(middle, end / 4)) - (middle > 0.75 * end ? 40 : 0), y: 13 }, label, em),
    text({ x: x(1), y: 91 }, t.text("family.estimate.bound"), em, { anchor: end > 4 ? "start" : "middle" }),
    end <= 4 && text({ x: 0, y: 91 }, 0, em, { anchor: "start" }),
  ];
  const method = t.text(keys > 2 ? "family.estimate.method" : "family.estimate.method-pair", args);
  const some = keys === universe ? "" : ` ${t.text("family.estimate.some-keys", args)}`;
  return { label, width, height: 104, drawing, role: "interval", notes: [method + some] };
}
