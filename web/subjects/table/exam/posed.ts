import type { Exercise } from "../../../contract/practice.ts";
import type { Translator } from "../../../i18n/translator.ts";
import type { Draft } from "../../../scene/export/exhibit.ts";
import { PAPER } from "../../../scene/room.ts";
import { pictureOf } from "../picture/picture.ts";
import { rowsOf } from "../rows.ts";
import type { TracedTable } from "../trace.ts";
import { finalFrame, finishedFrame, restingFrame } from "./resting.ts";
import type { Pieces } from "./types.ts";

/** The table that a task comes with: one to fill in, or the finished one. */
export function posed(t: Translator, { form, solution, pieces }: Exercise<TracedTable>): Draft {
  const blank = finalFrame(solution).cells.map(() => ({ keys: [] }));
  const frame =
    form === "table" ? restingFrame(solution, blank, (pieces as Pieces).keys) : finishedFrame(solution);
  const { drawing } = pictureOf(t, frame, { room: PAPER, concealed: true, isStill: true });
  const title = t.text(solution.trace.layout === "pair" ? "cuckoo.picture" : "table.picture", {
    strategy: t.lookUp(`strategy.${solution.strategy}`),
    size: frame.size,
  });
  return { title, shapes: drawing, tables: rowsOf(t, frame, title, "", true) };
}
