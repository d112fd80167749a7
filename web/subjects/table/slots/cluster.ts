import { type SVGTemplateResult, svg } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { clusterOf, type Frame } from "../frame.ts";
import type { Grid } from "../picture/grid.ts";

/** A bracket under the cluster that a linear probe is working through. */
export function clusterBracket(t: Translator, frame: Frame, grid: Grid, width: number): SVGTemplateResult[] {
  const run = clusterOf(frame);
  const pieces: { left: number; right: number; y: number }[] = [];
  for (const slot of run.filter((candidate) => grid.shows(candidate))) {
    const { x, y } = grid.centre(slot);
    const last = pieces.at(-1);
    if (last?.y === y && x > last.right) last.right = x;
    else pieces.push({ left: x, right: x, y });
  }
  const lowest = Math.max(...pieces.map(({ y }) => y));
  const labelled = pieces.findLast(({ y }) => y === lowest);
  return pieces.map((piece) => {
    const [left, right] = [piece.left - grid.boxWidth / 2, piece.right + grid.boxWidth / 2];
    const y = piece.y + grid.boxHeight / 2 + 27;
    const x = Math.max(48, Math.min(width - 48, (left + right) / 2));
    const label = piece === labelled ? t.text("table.cluster", { length: run.length }) : "";
    return svg`<path class="bracket" d="M${left} ${y - 5}v5H${right}v-5"></path>
      <text class="index cluster" x=${x} y=${y + 13}>${label}</text>`;
  });
}
