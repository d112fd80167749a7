import { type Line, type Point, printable, rounded, type Shape, strokeWidth, TONES } from "../shapes.ts";
import type { Exhibit } from "./exhibit.ts";

const SANS = "Helvetica, Arial, 'Liberation Sans', sans-serif";
const MONO = "Menlo, Consolas, 'DejaVu Sans Mono', monospace";

type Attributes = Record<string, string | number | false | undefined>;

function escaped(text: string): string {
  return printable(text).replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([attribute, value]) =>
    value || value === 0 ? ` ${attribute}="${typeof value === "number" ? rounded(value) : value}"` : "",
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

function listed(points: Point[]): string {
  return points.map(({ x, y }) => `${rounded(x)} ${rounded(y)}`).join(" ");
}

// The head is a plain triangle, because office programs draw markers unreliably.
function lineElements(line: Line, stroke: Attributes): string {
  const points = [...line.points];
  const [before, tip] = points.slice(-2);
  let head = "";
  if (line.arrow && before && tip) {
    const scale = (5 + 1.6 * strokeWidth(line)) / (Math.hypot(tip.x - before.x, tip.y - before.y) || 1);
    const [dx, dy] = [(before.x - tip.x) * scale, (before.y - tip.y) * scale];
    const back = (side: number): Point => ({ x: tip.x + dx + dy * side, y: tip.y + dy - dx * side });
    points[points.length - 1] = { x: tip.x + dx * 0.8, y: tip.y + dy * 0.8 };
    head = element("path", { d: `M${listed([tip, back(0.42), back(-0.42)])}z`, fill: stroke.stroke });
  }
  const d = `M${listed(points.slice(0, 1))}${line.curved ? "C" : "L"}${listed(points.slice(1))}`;
  return element("path", { d, fill: "none", ...stroke }) + head;
}

function shapeElement(shape: Shape): string {
  const [edge, fill, ink] = TONES[shape.tone];
  const stroke = {
    stroke: `#${edge}`,
    "stroke-width": strokeWidth(shape),
    "stroke-dasharray": shape.dashed && "5 3",
  };
  if (shape.kind === "line") return lineElements(shape, stroke);
  const { x, y } = shape;
  const paint = { fill: shape.hollow ? "none" : `#${fill}`, ...stroke };
  if (shape.kind === "circle") return element("circle", { cx: x, cy: y, r: shape.radius, ...paint });
  if (shape.kind === "box") {
    const { width, height, radius } = shape;
    return element("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: radius, ...paint });
  }
  const attributes = {
    x,
    // Office programs ignore dominant-baseline.
    y: y + shape.size * 0.35,
    fill: `#${ink}`,
    "font-size": shape.size,
    "font-family": shape.mono && MONO,
    "font-weight": shape.heavy && "bold",
    "text-anchor": shape.anchor ?? "middle",
    "xml:space": /^ | $| {2}/.test(shape.text) && "preserve",
  };
  return element("text", attributes, escaped(shape.text));
}

/** A stand-alone file without styles, scripts or references. */
export function toSvg({ title, figure: { width, height, shapes } }: Exhibit): string {
  const content = [
    element("title", {}, escaped(title)),
    element("rect", { width, height, fill: "#ffffff" }),
    ...shapes.map(shapeElement),
  ];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "font-family": SANS,
    "stroke-linejoin": "round",
  };
  return `${element("svg", attributes, `\n${content.join("\n")}\n`)}\n`;
}
