import type { Translator } from "../../../i18n/translator.ts";
import type { Drawing, Shape, Text } from "../../../scene/shapes.ts";
import { box, group, line, segment, text } from "../../../scene/shapes.ts";
import { type Forest, treeName } from "../forest.ts";
import { MARGIN, type Plot, type Scale, SUM_HEIGHT } from "./layout.ts";

const ROWS = { carry: 11, own: 29, added: 48, rule: 60, sum: 76 };
const WIDEST_DIGIT = 44;

const LABEL = { size: 13, tone: "quiet", mono: false } as const;
const CARRY = { role: "carry", size: 12, tone: "focus", strong: true } as const;
const SUM = { role: "sum", size: 21, strong: true } as const;

const inRow = (row: keyof typeof ROWS, words: string | number, look?: Partial<Text>): Shape =>
  text({ x: 0, y: ROWS[row] }, words, 17, { mono: true, ...look });

const digit = (value: number, rank: number): number | string =>
  rank > 0 && value >> rank === 0 ? "" : (value >> rank) & 1;

function columnOf(rank: number, plots: Plot[], { aligned, width, topRank }: Scale): [number, number] {
  const own = plots.filter((plot) => plot.rank === rank);
  if (aligned) return [own[0]?.left ?? 0, own.reduce((sum, plot) => sum + plot.width, 0)];
  const each = Math.min(WIDEST_DIGIT, (width - MARGIN) / (topRank + 1));
  return [(MARGIN + width + each * (topRank - 1)) / 2 - each * rank, each];
}

/** The queue's size in binary, a digit over each rank's trees; during a merge, the written addition. */
export function addition(t: Translator, forest: Forest, plots: Plot[], scale: Scale): Drawing {
  const { addition: sum, size, step } = forest;
  const height = scale.aligned ? scale.height : SUM_HEIGHT - 2;
  const columns = Array.from({ length: scale.topRank + 1 }, (_, rank) => {
    const [left, width] = columnOf(rank, plots, scale);
    const tone = step?.fact === "link" && step.rank === rank ? "focus" : "faint";
    const terms = sum
      ? [
          inRow("carry", sum.carries.includes(rank) ? 1 : "", CARRY),
          inRow("own", digit(sum.own, rank)),
          inRow("added", digit(sum.added, rank)),
        ]
      : inRow("added", scale.aligned ? 2 ** rank : treeName(rank), LABEL);
    const drawing = [
      box({ x: 0, y: height / 2 }, width - 4, height, tone, { weight: 0, opacity: 0.55, elastic: true }),
      terms,
      inRow("sum", rank < (sum?.known ?? Infinity) ? digit(size, rank) : "", SUM),
    ];
    return group(drawing, { key: rank, at: { x: left + width / 2, y: 0 }, role: "digits" });
  });
  const [left] = columnOf(scale.topRank, plots, scale);
  const [last, lastWidth] = columnOf(0, plots, scale);
  const name = { ...LABEL, anchor: "end" } as const;
  const terms = sum && [
    inRow("carry", t.text("queue.carry"), name),
    inRow("own", sum.own, name),
    inRow("added", `+ ${sum.added}`, name),
    line(segment(0, ROWS.rule, last + lastWidth - left + 6, ROWS.rule), "quiet", { weight: 1.3 }),
  ];
  const total = inRow("sum", `${sum ? "=" : "n ="} ${size}`, name);
  return [columns, group([terms, total], { key: "terms", at: { x: left - 6, y: 0 } })];
}
