import type { Translator } from "../../../i18n/translator.ts";
import type { Size } from "../../../scene/parts.ts";
import { type Drawing, type Point, type Span, type Text, text } from "../../../scene/shapes.ts";
import type { Frame } from "../frame.ts";
import type { TableRun } from "../trace.ts";
import type { TableMap } from "./map.ts";

export interface Viewpoint {
  hidesWorking?: boolean | undefined;
  /** Its height is infinite on paper. */
  room: Size;
  /** The slot that the user picked on the map of a large table. */
  picked?: number | undefined;
  /** Leaves out what shows where a key would go next. */
  concealed?: boolean | undefined;
  /** The table beside it, with which it is to be level. */
  rival?: TableRun | undefined;
  /** Keeps no room free for other steps. */
  isStill?: boolean;
  /** Keeps none for a key in the air. */
  isAtRest?: boolean | undefined;
}

/** The room that the working leaves for the tables. It is the same at every step. */
export interface Canvas extends Viewpoint, Size {
  isNarrow: boolean;
}

/** Small print under the picture. */
export interface Note {
  words: string;
  formulas?: string[] | undefined;
  /** It does not hold at this step, and only keeps its room. */
  isBlank?: boolean;
}

/** What a layout draws under the working. */
export interface Tables {
  label: string;
  drawing: Drawing;
  /** At most the canvas's. The picture is centred in its room, so it moves when this changes. */
  height: number;
  /** The height that would suit every step at this width, whatever the canvas's. */
  suitedHeight: number;
  /** They are painted with the drawing, and a click on one picks a slot. */
  maps: TableMap[];
  /** They must not depend on the canvas's size, from which they take room. */
  notes: Note[];
}

/** A way to draw a table: slots, chains or a pair. */
export interface Layout {
  /** The working above the tables. A sum that is too long for a line is wrapped. */
  sums(t: Translator, frame: Frame, viewpoint: Viewpoint): Span[][];
  /** For each sum, the most characters that it has at any step, so that room can be kept. Asked once for a result. */
  longestSums(t: Translator, result: TableRun): number[];
  tables(t: Translator, frame: Frame, canvas: Canvas): Tables;
}

export const LABEL_SIZE = 13;

export function label(
  canvas: Canvas,
  at: Point,
  words: string | number | Span[],
  more?: Partial<Text>,
): Text {
  return text(at, words, canvas.isNarrow ? 12 : LABEL_SIZE, { tone: "quiet", ...more });
}
