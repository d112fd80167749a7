import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { type Forest, treeName } from "../forest.ts";
import { MARGIN, type Plot, type Scale, SUM_HEIGHT } from "./layout.ts";

const ROWS = { carry: 11, own: 29, added: 48, rule: 60, sum: 76 };
const WIDEST_DIGIT = 44;

export const at = (x: number, y: number): string => `transform:translate(${x}px,${y}px)`;

function columnOf(rank: number, plots: Plot[], { aligned, width, topRank }: Scale): [number, number] {
  const own = plots.filter((plot) => plot.rank === rank);
  if (aligned) return [own[0]?.left ?? 0, own.reduce((sum, plot) => sum + plot.width, 0)];
  const each = Math.min(WIDEST_DIGIT, (width - MARGIN) / (topRank + 1));
  return [(MARGIN + width + each * (topRank - 1)) / 2 - each * rank, each];
}

/** The queue's size in binary, a digit over each rank's trees; during a merge, the written addition. */
export function addition(t: Translator, forest: Forest, plots: Plot[], scale: Scale): SVGTemplateResult {
  const { addition: sum, size, step } = forest;
  const digit = (value: number, rank: number): number | string =>
    rank > 0 && value >> rank === 0 ? "" : (value >> rank) & 1;
  const columns = Array.from({ length: scale.topRank + 1 }, (_, rank) => {
    const [left, width] = columnOf(rank, plots, scale);
    const isActive = step?.fact === "link" && step.rank === rank;
    const height = scale.aligned ? scale.height : SUM_HEIGHT - 2;
    const terms = sum
      ? svg`<text class="carry" y=${ROWS.carry}>${sum.carries.includes(rank) ? 1 : ""}</text>
        <text y=${ROWS.own}>${digit(sum.own, rank)}</text><text y=${ROWS.added}>${digit(sum.added, rank)}</text>`
      : svg`<text class="label" y=${ROWS.added}>${scale.aligned ? 2 ** rank : treeName(rank)}</text>`;
    return svg`<rect class="moves band ${isActive ? "active" : ""}" width="1" height=${height}
        .style=${`${at(left + 2, 0)} scaleX(${width - 4})`}></rect>
      <g class="moves digits" .style=${at(left + width / 2, 0)}>${terms}
        <text class="sum" y=${ROWS.sum}>${rank < (sum?.known ?? Infinity) ? digit(size, rank) : ""}</text></g>`;
  });
  const [left] = columnOf(scale.topRank, plots, scale);
  const [last, lastWidth] = columnOf(0, plots, scale);
  const terms = sum
    ? svg`<text y=${ROWS.carry}>${t.text("queue.carry")}</text><text y=${ROWS.own}>${sum.own}</text>
      <text y=${ROWS.added}>+ ${sum.added}</text><path d="M0 ${ROWS.rule}H${last + lastWidth - left + 6}"></path>`
    : nothing;
  return svg`${columns}<g class="moves terms" .style=${at(left - 6, 0)}>${terms}
    <text y=${ROWS.sum}>${sum ? "=" : "n ="} ${size}</text></g>`;
}
