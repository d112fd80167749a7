import type { Translator } from "../../../i18n/translator.ts";
import type { Size } from "../../../scene/parts.ts";
import { type Drawing, group, joined, type Point, type Scene } from "../../../scene/shapes.ts";
import { cuckooLayout } from "../cuckoo/tables.ts";
import { hasTwoSlots } from "../cuckoo/walk.ts";
import type { Frame } from "../frame.ts";
import { singleLayout } from "../slots/table.ts";
import type { TableRun } from "../trace.ts";
import type { Layout, Note, Tables, Viewpoint } from "./canvas.ts";
import { sumLengths, workingOf } from "./working.ts";

/** The working, and under it the tables with the key on its way. */
export interface Picture extends Omit<Scene, "notes"> {
  suitedHeight: number;
  notes: Note[];
  /** The slot that a map has at a point. */
  slotAt(point: Point): number | undefined;
}

const layoutOf = (result: TableRun): Layout => (hasTwoSlots(result) ? cuckooLayout : singleLayout);

export function pictureOf(t: Translator, frame: Frame, viewpoint: Viewpoint): Picture {
  const { width, height } = viewpoint.room;
  const layout = layoutOf(frame.result);
  const sums = viewpoint.hidesWorking ? [] : layout.sums(t, frame, viewpoint);
  const [own = [], other = []] = [frame.result, viewpoint.rival].map((run) =>
    run && !viewpoint.hidesWorking ? sumLengths(t, run, layoutOf(run)) : undefined,
  );
  const lengths = (own.length > other.length ? own : other).map((_, row) =>
    Math.max(own[row] ?? 0, other[row] ?? 0),
  );
  const under = (top: number): Tables =>
    layout.tables(t, frame, { ...viewpoint, width, height: height - top, isNarrow: width < 680 });
  let working = workingOf(sums, lengths, viewpoint);
  let tables = under(working.height);
  // The working gives way to tables that cannot be made smaller.
  if (working.height + tables.height > height) {
    working = workingOf(sums, lengths, viewpoint, height - tables.height);
    tables = under(working.height);
  }
  const top = working.height;
  const { maps } = tables;
  return {
    label: [...sums.map(joined), tables.label, ...maps.map((map) => map.label)].join(". "),
    width,
    height: top + tables.height,
    suitedHeight: working.suitedHeight + tables.suitedHeight,
    drawing: [
      working.drawing,
      group([maps.map((map) => map.drawing), tables.drawing], { at: { x: 0, y: top } }),
    ],
    notes: tables.notes,
    slotAt: ({ x, y }) => maps.map((map) => map.slotAt({ x, y: y - top })).find((slot) => slot !== undefined),
  };
}

/** The tables alone, in a room of their own. */
export function bareTables(t: Translator, frame: Frame, room: Size): Drawing {
  const canvas = { ...room, room, isNarrow: true, isStill: true };
  return layoutOf(frame.result).tables(t, frame, canvas).drawing;
}
