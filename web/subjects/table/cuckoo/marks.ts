import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Point } from "../picture/grid.ts";
import { TABLE_NAMES } from "./graph.ts";
import { towards } from "./graph-layout.ts";
import type { Pair } from "./pair.ts";
import { swapNumbers } from "./walk.ts";

/** As a style, so that a change of place can be a transition. */
export function placed({ x, y }: Point): string {
  return `transform:translate(${x}px,${y}px)`;
}

export function arrow(start: Point, control: Point, tip: Point, hasHead: boolean): SVGTemplateResult {
  const degrees = Math.round((Math.atan2(tip.y - control.y, tip.x - control.x) * 180) / Math.PI);
  const end = towards(tip, control, hasHead ? 5 : 0);
  const head = svg`<path class="arrowhead" d="M1 0l-9 5v-10z" .style=${`${placed(tip)} rotate(${degrees}deg)`}></path>`;
  return svg`<path class="shaft" d="M${start.x} ${start.y}Q${control.x} ${control.y} ${end.x} ${end.y}"></path>${hasHead ? head : nothing}`;
}

/** `shift` 1 puts it right of the point. */
export function numberBadge(
  { x, y }: Point,
  numbers: number[],
  shift: 0 | 1,
): SVGTemplateResult | typeof nothing {
  if (numbers.length === 0) return nothing;
  const text = swapNumbers(numbers);
  const half = Math.max(7.5, (text.length + (text.includes("…") ? 1 : 0)) * 3.4 + 3);
  return svg`<g class="badge" .style=${placed({ x: x + shift * half, y })}>
    <rect x=${-half} y="-7.5" width=${2 * half} height="15" rx="7.5"></rect><text font-size="11">${text}</text>
  </g>`;
}

export function slotBox(pair: Pair, slot: number, look: string, answer?: string): SVGTemplateResult {
  const { x, y } = pair.centre(slot);
  const { boxWidth: width, boxHeight: height } = pair.grids[0];
  return svg`<rect class=${look} data-slot=${answer ?? nothing} x=${x - width / 2} y=${y - height / 2} width=${width} height=${height} rx="7"></rect>`;
}

export function slotBoxes(pair: Pair, isOld = false): SVGTemplateResult[] {
  const { size, grids } = pair;
  const { boxWidth, boxHeight } = grids[0];
  return pair.slots().map((slot) => {
    const { x, y } = pair.centre(slot);
    const table = slot < size ? 0 : 1;
    const name = svg`<text class="name" x=${x - boxWidth / 2 - 15} y=${y}>${TABLE_NAMES[table]}</text>`;
    return svg`${slotBox(pair, slot, "slot", isOld ? undefined : `T${table + 1}[${slot % size}]`)}${slot % size === grids[table].first ? name : nothing}
      <text class="index" x=${x} y=${y + (boxHeight / 2 + 9) * (table ? 1 : -1)}>${slot % size}</text>`;
  });
}
