import type { Translator } from "../../../i18n/translator.ts";
import type { Room } from "../../../scene/room.ts";
import { type Box, box, type Scene, text } from "../../../scene/shapes.ts";
import { emsOf } from "../../../scene/text-fit.ts";
import { rounded } from "../frame.ts";
import type { PerfectResult } from "../types.ts";

/** For a table too large to draw: its keys, its cells and their bound, as bars. */
export function spaceScene(t: Translator, result: PerfectResult, { width, em }: Room): Scene {
  const { count, space, bound } = result;
  const row = (name: "keys" | "cells" | "bound", value: number, look: Partial<Box>) => ({
    name: t.text(`perfect.bar.${name}`),
    number: rounded(t, value),
    share: value / (bound || 1),
    look,
  });
  const rows = [
    row("keys", count, { tone: "quiet", shade: 1 }),
    row("cells", space ?? 0, { tone: "actor" }),
    row("bound", bound, { tone: "focus", hollow: true, dashed: true, weight: 2 }),
  ];
  const left = (Math.max(...rows.map(({ name, number }) => emsOf(name + number))) + 1.8) * em;
  const drawing = rows.map(({ name, number, share, look }, index) => {
    const [y, length] = [(1.6 + 1.85 * index) * em, share * (width - left)];
    return [
      text({ x: 0, y }, name, em, { anchor: "start" }),
      text({ x: left - 0.8 * em, y }, number, em, { anchor: "end" }),
      box({ x: left + length / 2, y }, length, 1.4 * em, "plain", { radius: 4, ...look }),
    ];
  });
  const label = rows.map(({ name, number }) => `${name}: ${number}`).join("; ");
  return { label, width, height: 6.4 * em, drawing };
}
