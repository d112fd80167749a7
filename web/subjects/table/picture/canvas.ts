import type { Size } from "../../../scene/parts.ts";
import { type Room, zoomAt } from "../../../scene/room.ts";
import { type Drawing, type Point, type Span, type Text, text } from "../../../scene/shapes.ts";
import type { Frame } from "../frame.ts";
import type { Stage } from "./extent.ts";
import type { TableMap } from "./map.ts";

export interface Viewpoint {
  room: Room;
  /** The slot that the user picked on the map of a large table. */
  picked?: number | undefined;
  /** Leaves out what shows where a key would go next. */
  concealed?: boolean | undefined;
  /** Keeps no room free for other steps. */
  isStill?: boolean;
}

/** The room in the drawing's own units, which a projector enlarges. */
export interface Canvas extends Viewpoint {
  zoom: number;
  width: number;
  em: number;
  isNarrow: boolean;
}

/** Small print under the picture. */
export interface Note {
  words: string;
  formulas?: string[] | undefined;
  /** It does not hold at this step, and only keeps its room. */
  isBlank?: boolean;
}

/** What each layout draws under the working. */
export interface Tables {
  label: string;
  drawing: Drawing;
  height: number;
  /** The same at another stage, with the maps, in CSS pixels. */
  heightAt(stage: Stage): number;
  maps: TableMap[];
  /** The frame whose working stands above, and the room for a key beside that. */
  worked: Frame;
  dock: Size;
  /** Between the working and the drawing. */
  gap?: number;
  notes: Note[];
}

const LARGEST_TEXT = 21;

export function canvasOf(viewpoint: Viewpoint): Canvas {
  const { width, em } = viewpoint.room;
  const zoom = zoomAt(width);
  // The drawing is enlarged as a whole, so its text must not follow the page's larger size as well.
  const ownEm = Math.min(em, LARGEST_TEXT / zoom);
  return { ...viewpoint, zoom, width: width / zoom, em: ownEm, isNarrow: width < 680 };
}

export function label(
  canvas: Canvas,
  at: Point,
  words: string | number | Span[],
  more?: Partial<Text>,
): Text {
  return text(at, words, canvas.em * (canvas.isNarrow ? 0.8 : 0.875), { tone: "quiet", ...more });
}
