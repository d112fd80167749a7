import { type Figure, figureOf, type Shape } from "../shapes.ts";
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
  shapes: Shape[];
}

export function exhibitFrom({ shapes, ...rest }: Draft): Exhibit {
  const visible = shapes.filter((shape) => shape.kind !== "text" || shape.text !== "");
  return { ...rest, figure: figureOf(visible, MARGIN) };
}
