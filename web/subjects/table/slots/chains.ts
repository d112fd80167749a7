import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Frame } from "../frame.ts";
import { chainStart, MOST_CHAIN_BOXES } from "../layers.ts";
import type { Grid } from "../picture/grid.ts";

/** The pointers of one chain, and how many of its keys are out of sight. */
export function chainLinks(frame: Frame, grid: Grid, slot: number): SVGTemplateResult {
  const length = frame.cells[slot]?.keys.length ?? 0;
  const start = chainStart(frame, slot);
  const shown = Math.min(length - start, MOST_CHAIN_BOXES);
  const { x, y } = grid.centre(slot);
  if (length === 0) return svg`<path class="null" d="M${x - 7} ${y + 7}l14-14"></path>`;
  const pointers = Array.from({ length: shown }, (_, place) => {
    const from = place === 0 ? y : grid.box(slot, place - 1).y + grid.boxHeight / 2;
    const to = grid.box(slot, place).y - grid.boxHeight / 2 - 1;
    return `M${x} ${from}V${to}m-4-5l4 5l4-5`;
  });
  const hidden = (count: number, at: number): SVGTemplateResult | typeof nothing =>
    count > 0 ? svg`<text class="index" x=${x + 16} y=${at}>+${count}</text>` : nothing;
  return svg`<circle class="pointer-dot" cx=${x} cy=${y} r="3.5"></circle>
    <path class="link" d=${pointers.join("")}></path>
    ${hidden(start, y + grid.chainPitch / 2)}
    ${hidden(length - start - shown, grid.box(slot, shown - 1).y + grid.chainPitch / 2)}`;
}
