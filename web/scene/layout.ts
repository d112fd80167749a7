// Puts drawings together by their bounds.
import { type Drawing, type Point, rectangle, type Shape, type Text } from "./shapes.ts";
import { emsOf } from "./text-fit.ts";

/** Shapes from the origin to (width, height), with no groups. */
export interface Figure {
  width: number;
  height: number;
  shapes: Shape[];
}

function placed(shape: Shape, origin: Point, scale: number): Shape {
  const move = ({ x, y }: Point): Point => ({ x: origin.x + x * scale, y: origin.y + y * scale });
  if (shape.kind === "line") return { ...shape, points: shape.points.map(move) };
  if (shape.kind === "path") return { ...shape, parts: shape.parts.map((part) => part.map(move)) };
  if (shape.kind === "text") return { ...shape, ...move(shape), size: shape.size * scale };
  const outline = { ...shape, ...move(shape), radius: (shape.radius ?? 0) * scale };
  return outline.kind === "box"
    ? { ...outline, width: outline.width * scale, height: outline.height * scale }
    : outline;
}

/** The shapes that show, each where its groups put it. */
export function flatten(drawing: Drawing, origin: Point = { x: 0, y: 0 }, scale = 1): Shape[] {
  if (!drawing) return [];
  if (!("kind" in drawing)) return drawing.flatMap((part) => flatten(part, origin, scale));
  if (drawing.kind !== "group") return cornersOf(drawing).length > 0 ? [placed(drawing, origin, scale)] : [];
  const { x = 0, y = 0 } = drawing.at ?? {};
  return flatten(
    drawing.drawing,
    { x: origin.x + x * scale, y: origin.y + y * scale },
    scale * (drawing.scale ?? 1),
  );
}

/** Enough for the common fonts. Nothing is measured, so that a figure is the same everywhere. */
function widthOf({ text: words, size, mono, strong }: Text): number {
  return emsOf(words) * size * (mono || strong || words.length < 12 ? 1 : 0.88);
}

function cornersOf(shape: Shape): Point[] {
  if (shape.kind === "line") return shape.points;
  if (shape.kind === "path") return shape.parts.flat();
  const { x, y } = shape;
  const around = (across: number, down: number): Point[] =>
    rectangle(x - across, y - down, x + across, y + down);
  if (shape.kind === "box") return around(shape.width / 2, shape.height / 2);
  if (shape.kind === "circle") return around(shape.radius, shape.radius);
  if (shape.text === "") return [];
  const [length, half] = [widthOf(shape), shape.size * 0.6];
  const before = length * { start: 0, middle: 0.5, end: 1 }[shape.anchor ?? "middle"];
  return shape.upright
    ? rectangle(x - half, y + before, x + half, y + before - length)
    : rectangle(x - before, y - half, x - before + length, y + half);
}

/** The smallest figure round the shapes, wherever they lie. */
export function figureOf(drawing: Drawing, margin = 0): Figure {
  const shapes = flatten(drawing);
  const corners = shapes.flatMap(cornersOf);
  const edge = (pick: typeof Math.min, axis: keyof Point): number =>
    corners.reduce((most, corner) => pick(most, corner[axis]), corners[0]?.[axis] ?? 0);
  const [left, top] = [Math.floor(edge(Math.min, "x")) - margin, Math.floor(edge(Math.min, "y")) - margin];
  return {
    width: Math.ceil(edge(Math.max, "x")) + margin - left,
    height: Math.ceil(edge(Math.max, "y")) + margin - top,
    shapes: flatten(shapes, { x: -left, y: -top }),
  };
}

/** Puts drawings in centred rows no wider than `width`, lined up at the top (0) to the bottom (1). */
export function flow(drawings: Drawing[], width: number, gap = 14, level = 0): Shape[] {
  const rows: Figure[][] = [];
  const span = (row: Figure[]): number => row.reduce((sum, figure) => sum + figure.width + 2 * gap, -2 * gap);
  for (const figure of drawings
    .map((drawing) => figureOf(drawing))
    .filter(({ shapes }) => shapes.length > 0)) {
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
      return flatten(figure.shapes, {
        x: left - figure.width - 2 * gap,
        y: top - height - gap + level * (height - figure.height),
      });
    });
  });
}

export function stack(drawings: Drawing[], gap?: number): Shape[] {
  return flow(drawings, 0, gap);
}
