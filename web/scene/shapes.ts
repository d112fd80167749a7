import { emsOf } from "./text-fit.ts";

export interface Point {
  x: number;
  y: number;
}

/** Line colour, fill, text colour and line width. Tones differ in grey or in weight, for printing. */
export const TONES = {
  plain: ["1b2230", "ffffff", "1b2230", 1],
  quiet: ["8b919c", "ffffff", "566073", 1],
  faint: ["dddddd", "eeeeee", "566073", 1],
  key: ["1d5fc2", "e2ecfc", "1b2230", 1],
  solid: ["1d5fc2", "1d5fc2", "ffffff", 1],
  focus: ["a85400", "fdebc9", "a85400", 1.6],
  badge: ["a85400", "a85400", "ffffff", 1],
  good: ["17743f", "d9f1e1", "17743f", 1.6],
  bad: ["b9252b", "fde5e3", "b9252b", 1.6],
} as const;

export type Tone = keyof typeof TONES;

export interface Look {
  tone: Tone;
  /** A thick line, or bold text. */
  heavy?: boolean;
  dashed?: boolean;
  /** Without a fill. */
  hollow?: boolean;
}

/** Lengths are in CSS pixels and y grows downward. A box is placed by its centre. */
export interface Box extends Look, Point {
  kind: "box";
  width: number;
  height: number;
  radius?: number;
}

export interface Circle extends Look, Point {
  kind: "circle";
  radius: number;
}

export interface Line extends Look {
  kind: "line";
  points: Point[];
  /** The points are the four of a cubic Bézier curve. */
  curved?: boolean;
  arrow?: boolean;
}

/** One line of text, with y at the middle of its digits. */
export interface Text extends Look, Point {
  kind: "text";
  text: string;
  size: number;
  anchor?: "start" | "middle" | "end";
  mono?: boolean;
}

export type Shape = Box | Circle | Line | Text;

export interface Figure {
  width: number;
  height: number;
  /** In painting order. */
  shapes: Shape[];
}

export function box({ x, y }: Point, width: number, height: number, tone: Tone, more?: Partial<Box>): Box {
  return { kind: "box", x, y, width, height, tone, ...more };
}

export function circle({ x, y }: Point, radius: number, tone: Tone, more?: Partial<Circle>): Circle {
  return { kind: "circle", x, y, radius, tone, ...more };
}

export function line(points: Point[], tone: Tone, more?: Partial<Line>): Line {
  return { kind: "line", points, tone, ...more };
}

export function text({ x, y }: Point, words: string | number, size: number, more?: Partial<Text>): Text {
  return { kind: "text", x, y, text: String(words), size, tone: "plain", ...more };
}

export function strokeWidth({ tone, heavy }: Look): number {
  return heavy ? 2.6 : TONES[tone][3];
}

/** Control characters and the like become their visible symbols, so that no format has to carry them. */
export function printable(words: string): string {
  return words.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, (character) =>
    character < " " ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : "\ufffd",
  );
}

/** Enough for the common fonts. Nothing is measured, so that a figure is the same everywhere. */
function widthOf({ text: words, size, mono, heavy }: Text): number {
  return emsOf(words) * size * (mono || heavy || words.length < 12 ? 1 : 0.88);
}

export function rounded(length: number): number {
  return Math.round(length * 100) / 100;
}

function cornersOf(shape: Shape): Point[] {
  if (shape.kind === "line") return shape.points;
  const { x, y } = shape;
  const [width, height] =
    shape.kind === "text"
      ? [widthOf(shape), shape.size * 1.2]
      : shape.kind === "box"
        ? [shape.width, shape.height]
        : [2 * shape.radius, 2 * shape.radius];
  const anchor = (shape.kind === "text" && shape.anchor) || "middle";
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return [
    { x: left, y: y - height / 2 },
    { x: left + width, y: y + height / 2 },
  ];
}

export function moved(shapes: Shape[], right: number, down: number): Shape[] {
  const move = ({ x, y }: Point): Point => ({ x: x + right, y: y + down });
  return shapes.map((shape) =>
    shape.kind === "line" ? { ...shape, points: shape.points.map(move) } : { ...shape, ...move(shape) },
  );
}

/** The smallest figure round the shapes, wherever they lie. */
export function figureOf(shapes: Shape[], margin = 0): Figure {
  const corners = shapes.flatMap(cornersOf);
  const edge = (pick: typeof Math.min, axis: keyof Point): number =>
    corners.reduce((most, corner) => pick(most, corner[axis]), corners[0]?.[axis] ?? 0);
  const [left, top] = [Math.floor(edge(Math.min, "x")) - margin, Math.floor(edge(Math.min, "y")) - margin];
  return {
    width: Math.ceil(edge(Math.max, "x")) + margin - left,
    height: Math.ceil(edge(Math.max, "y")) + margin - top,
    shapes: moved(shapes, -left, -top),
  };
}

/** Puts groups of shapes in centred rows no wider than `width`, lined up at the top (0) to the bottom (1). */
export function flow(groups: Shape[][], width: number, gap = 14, level = 0): Shape[] {
  const rows: Figure[][] = [];
  const span = (row: Figure[]): number => row.reduce((sum, figure) => sum + figure.width + 2 * gap, -2 * gap);
  for (const figure of groups.filter((group) => group.length > 0).map((group) => figureOf(group))) {
    const row = rows.at(-1);
    if (row && span([...row, figure]) <= width) row.push(figure);
    else rows.push([figure]);
  }
  let top = 0;
  return rows.flatMap((row) => {
    const height = Math.max(...row.map((figure) => figure.height));
    let left = -span(row) / 2;
    top += height + gap;
    return row.flatMap((figure) => {
      left += figure.width + 2 * gap;
      return moved(
        figure.shapes,
        left - figure.width - 2 * gap,
        top - height - gap + level * (height - figure.height),
      );
    });
  });
}

export function stack(groups: Shape[][], gap?: number): Shape[] {
  return flow(groups, 0, gap);
}

/** Centred lines of small text; nothing for an empty one. */
export function note(words: string, more?: Partial<Text>, columns = 80): Shape[] {
  const lines = words.match(new RegExp(`\\S.{0,${columns - 1}}(?=\\s|$)|\\S{${columns}}`, "gsu")) ?? [];
  const size = more?.size ?? 12;
  return lines.map((part, row) =>
    text({ x: 0, y: row * size * 1.35 }, part.trimEnd(), size, { tone: "quiet", ...more }),
  );
}
