import { type SVGTemplateResult, svg } from "lit";
import type { Translator } from "../../i18n/translator.ts";
import { type Frame, focusOf } from "./frame.ts";
import type { Grid } from "./grid.ts";

/** The unbroken run of used slots round the focus, which may wrap past the end. */
function runAround({ cells }: Frame, slot: number): number[] {
  const size = cells.length;
  const used = (index: number): boolean => {
    const cell = cells[(index + size) % size];
    return cell !== undefined && (cell.deleted === true || cell.keys.length > 0);
  };
  let [from, length] = [slot, 0];
  while (slot - from < size - 1 && used(from - 1)) from--;
  while (length < size && used(from + length)) length++;
  return used(slot) ? Array.from({ length }, (_, index) => (from + index + size) % size) : [];
}

/** A bracket under the cluster that a linear probe is working through. */
export function clusterBracket(t: Translator, frame: Frame, grid: Grid, width: number): SVGTemplateResult[] {
  const home = frame.walk[0]?.fact === "hash" ? frame.walk[0].slot : undefined;
  const run = home === undefined || focusOf(frame) === undefined ? [] : runAround(frame, home);
  if (run.length < 2 || run.length === frame.cells.length) return [];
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
