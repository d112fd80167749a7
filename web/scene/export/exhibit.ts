import { type Figure, figureOf } from "../layout.ts";
import type { Drawing } from "../shapes.ts";
import type { Grid } from "./csv.ts";

const MARGIN = 6;

export interface Table {
  title: string;
  grid: Grid;
}

/** A picture that stands alone, and the same in words and rows. */
export interface Exhibit {
  /** One sentence that describes the picture. */
  title: string;
  figure: Figure;
  tables: Table[];
}

/** What a view makes of its result. The shapes may lie anywhere. */
export interface Draft extends Omit<Exhibit, "figure"> {
  shapes: Drawing;
}

export function exhibitFrom({ shapes, ...rest }: Draft): Exhibit {
  return { ...rest, figure: figureOf(shapes, MARGIN) };
}
