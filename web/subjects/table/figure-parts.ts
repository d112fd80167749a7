import type { Translator } from "../../i18n/translator.ts";
import { keyBox } from "../../scene/parts.ts";
import { box, type Shape, text } from "../../scene/shapes.ts";
import { fitText } from "../../scene/text-fit.ts";
import type { Frame } from "./frame.ts";
import type { Grid, Point } from "./picture/grid.ts";
import { type Token, valuesAt } from "./slots/keys.ts";

export const LARGEST_BOX = 40;

const TOKEN_TONES = {
  stored: "key",
  settled: "key",
  flying: "actor",
  removed: "faint",
  rejected: "bad",
} as const;

export function slotShape(at: Point, grid: Grid, isTombstone?: boolean): Shape {
  return box(at, grid.boxWidth, grid.boxHeight, "quiet", { radius: 4, dashed: isTombstone });
}

/** Round a slot that was probed; with a verdict, even an empty one, round the slot that is now at work. */
export function ring(at: Point, grid: Grid, verdict?: string): Shape {
  const tone = verdict === "good" || verdict === "bad" ? verdict : "focus";
  return box(at, grid.boxWidth, grid.boxHeight, tone, {
    radius: 4,
    hollow: true,
    weight: verdict !== undefined ? 2.6 : 1,
  });
}

export function tokenShapes(frame: Frame, tokens: Omit<Token, "id">[]): Shape[] {
  const values = valuesAt(frame);
  return tokens.flatMap(({ key, at, look, grid }) => {
    const isStored = TOKEN_TONES[look] === "key";
    const size = { width: grid.boxWidth, height: isStored ? grid.boxHeight : 26 };
    const [frameShape, name] = keyBox(at, key, size, TOKEN_TONES[look], { dashed: look === "removed" });
    const value = isStored && values.get(key);
    if (!value || name?.kind !== "text") return [frameShape, name] as Shape[];
    const below = text({ x: at.x, y: at.y + 8 }, fitText(value, size.width - 2, 10).text, 10, {
      tone: "quiet",
    });
    return [frameShape, { ...name, y: at.y - 6, size: Math.min(name.size, 13) }, below] as Shape[];
  });
}

export function windowNote(t: Translator, { isWindow, first, end }: Grid, size: number): string {
  return isWindow ? t.text("figure.some-slots", { first, last: end - 1, size }) : "";
}
