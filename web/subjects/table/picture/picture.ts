import type { Translator } from "../../../i18n/translator.ts";
import { group, type Scene } from "../../../scene/shapes.ts";
import { cuckooTables } from "../cuckoo/tables.ts";
import type { Frame } from "../frame.ts";
import { singleTable } from "../slots/table.ts";
import { canvasOf, type Note, type Viewpoint } from "./canvas.ts";
import { extentOf } from "./extent.ts";
import type { TableMap } from "./map.ts";
import { sieveHeight, sieveScene } from "./sieve.ts";
import { workingOf } from "./working.ts";

/** From top to bottom. */
export interface Picture {
  /** The working, and under it the tables with the key on its way. */
  main: Scene;
  maps: TableMap[];
  sieve: Scene | undefined;
  /** The height of those three at their tallest: a resize must not move the player. */
  reserved: number;
  notes: Note[];
}

const LAYOUTS = { slots: singleTable, chains: singleTable, pair: cuckooTables };

/** Room for more than a screenful would keep the narration out of sight all the time. */
const MOST_RESERVED = 820;

export function pictureOf(t: Translator, frame: Frame, viewpoint: Viewpoint): Picture {
  const canvas = canvasOf(viewpoint);
  const { width, zoom } = canvas;
  const tables = LAYOUTS[frame.result.trace.layout](t, frame, canvas);
  const working = workingOf(t, tables.worked, canvas, tables.dock);
  const top = working.height + (tables.gap ?? 0);
  const heights = extentOf(frame.result)
    .stages.map((stage) => tables.heightAt(stage) + (stage.sieve ? sieveHeight(stage.sieve, canvas) : 0))
    .filter((height) => height <= MOST_RESERVED);
  return {
    main: {
      label: [...working.sentences, tables.label].join(". "),
      width,
      height: top + tables.height,
      zoom,
      drawing: [working.drawing, group(tables.drawing, { at: { x: 0, y: top } })],
    },
    maps: tables.maps,
    sieve: sieveScene(t, frame, canvas),
    reserved: Math.ceil(top * zoom + Math.max(0, ...heights)),
    notes: tables.notes,
  };
}
