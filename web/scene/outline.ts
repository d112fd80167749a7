// The geometry that the renderers share.
import type { Line, Look, Path, Point, Shape, Text } from "./shapes.ts";

export function rounded(length: number): number {
  return Math.round(length * 100) / 100;
}

// Office programs ignore dominant-baseline, and WebKit misplaces spans under it.
export function baselineOf({ x, y, size, upright }: Text): Point {
  return upright ? { x: x + size * 0.35, y } : { x, y: y + size * 0.35 };
}

export function isFilled(shape: Shape): boolean {
  return !shape.hollow && shape.kind !== "line" && (shape.kind !== "path" || shape.closed === true);
}

export function dashesOf({ dashed, dotted, weight = 1 }: Look): string | undefined {
  return dashed ? (weight > 3 ? "7 4" : "5 3") : dotted ? "1.5 2.5" : undefined;
}

// A map has thousands of parts, for which an array each would be slow.
function listed(points: Point[]): string {
  let list = "";
  for (const { x, y } of points) list += `${list && " "}${rounded(x)} ${rounded(y)}`;
  return list;
}

/** As SVG path data. An arrow's head is a plain triangle, because office programs draw markers unreliably. */
export function outlineOf(shape: Line | Path): { body: string; head?: string } {
  if (shape.kind === "path")
    return { body: shape.parts.map((part) => `M${listed(part)}${shape.closed ? "z" : ""}`).join("") };
  const through = ([start, ...rest]: Point[]): string =>
    start ? `M${listed([start])}${shape.curved ? "C" : " "}${listed(rest)}` : "";
  const [before, tip] = shape.points.slice(-2);
  if (!shape.arrow || !before || !tip) return { body: through(shape.points) };
  const scale = (5 + 1.8 * (shape.weight ?? 1)) / (Math.hypot(tip.x - before.x, tip.y - before.y) || 1);
  const [dx, dy] = [(before.x - tip.x) * scale, (before.y - tip.y) * scale];
  const back = (along: number, side: number): Point => ({
    x: tip.x + dx * along + dy * side,
    y: tip.y + dy * along - dx * side,
  });
  return {
    body: through([...shape.points.slice(0, -1), back(0.8, 0)]),
    head: `M${listed([tip, back(1, 0.46), back(1, -0.46)])}z`,
  };
}
