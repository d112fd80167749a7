import { type Figure, figureOf, stack } from "../layout.ts";
import { baselineOf, isFilled, rounded } from "../outline.ts";
import { note } from "../parts.ts";
import type { Point, Shape, Span, Text } from "../shapes.ts";
import { COLOURS, TONES } from "../tones.ts";
import type { Exhibit } from "./exhibit.ts";
import { isTypesettable, latexText } from "./latex.ts";
import { printable } from "./printable.ts";

const POINTS_PER_PIXEL = 0.75;
const PAGE_MARGIN = 2;

const length = (pixels: number): string => `${rounded(pixels * POINTS_PER_PIXEL)}pt`;
const at = ({ x, y }: Point): string => `(${rounded(x)},${rounded(y)})`;
const options = (...all: unknown[]): string => `[${all.filter(Boolean).join(", ")}]`;

/** Codes of characters would not fit where their text stood: it becomes *1, *2, … with a list below. */
function withFootnotes(figure: Figure): Figure {
  const marks = new Map<string, string>();
  const shapes = figure.shapes.map((shape) => {
    if (shape.kind !== "text" || isTypesettable(shape.text)) return shape;
    marks.set(shape.text, marks.get(shape.text) ?? `*${marks.size + 1}`);
    return { ...shape, text: marks.get(shape.text) as string, spans: undefined };
  });
  if (marks.size === 0) return figure;
  const coded = (text: string): string =>
    printable(text).replace(/./gu, (character) =>
      isTypesettable(character) ? character : latexText(character).replace(/[{}]/g, ""),
    );
  const list = [...marks].map(([text, mark]) => `${mark}\u00a0=\u00a0${coded(text)}`).join("; ");
  return figureOf(stack([shapes, note(list, { size: 10 }, Math.max(60, Math.floor(figure.width / 6)))]), 6);
}

function node(shape: Text): string {
  const anchor = { start: "anchor=base west", middle: "", end: "anchor=base east" }[shape.anchor ?? "middle"];
  // Computer Modern looks smaller than a screen font of the same size.
  const scale = `scale=${rounded(shape.size * (shape.mono ? 0.085 : 0.08))}`;
  const look = options(
    `hl-${TONES[shape.tone][2]}`,
    anchor,
    scale,
    shape.upright && "rotate=90",
    shape.opacity && `opacity=${shape.opacity}`,
  );
  // Of the standard fonts, the typewriter has no bold.
  const font = shape.mono ? "\\ttfamily " : shape.strong ? "\\bfseries " : "";
  const span = ({ text, tone, strong }: Span): string =>
    `{${tone ? `\\color{hl-${TONES[tone][2]}}` : ""}${strong && !shape.mono ? "\\bfseries " : ""}${latexText(text)}}`;
  const words = font + (shape.spans?.map(span).join("") ?? latexText(shape.text));
  const struck = String.raw`\sbox0{${words}}\rlap{\rule[0.5ex]{\wd0}{0.5pt}}\usebox0`;
  return `\\node${look} at ${at(baselineOf(shape))} {${shape.struck ? struck : words}};`;
}

function route(shape: Exclude<Shape, Text>): string {
  if (shape.kind === "circle") return `${at(shape)} circle (${length(shape.radius)})`;
  if (shape.kind === "box") {
    const { x, y, width, height } = shape;
    return `${at({ x: x - width / 2, y: y - height / 2 })} rectangle +${at({ x: width, y: height })}`;
  }
  const joint = (index: number): string =>
    shape.kind === "line" && shape.curved ? ([" .. ", " .. controls ", " and "][index % 3] ?? "") : " -- ";
  const through = (points: Point[]): string =>
    points.map((point, index) => (index ? joint(index) : "") + at(point)).join("");
  return shape.kind === "line"
    ? through(shape.points)
    : through(shape.parts[0] ?? []) + (shape.closed ? " -- cycle" : "");
}

function command(shape: Shape): string {
  if (shape.kind === "text") return node(shape);
  // TeX takes time that grows with the square of a path's length.
  if (shape.kind === "path" && shape.parts.length > 1)
    return shape.parts.map((part) => command({ ...shape, parts: [part] })).join("\n");
  const { tone, weight = 1, opacity } = shape;
  const look = options(
    weight > 0 && `draw=hl-${TONES[tone][0]}`,
    isFilled(shape) &&
      `fill=hl-${shape.shade ? `${TONES[tone][0]}!${Math.round(100 * shape.shade)}` : TONES[tone][1]}`,
    weight > 0 && weight !== 1 && `line width=${length(weight)}`,
    shape.dashed ? "dashed" : shape.dotted && "densely dotted",
    opacity && `opacity=${opacity}`,
    shape.kind === "line" && shape.arrow && "-latex",
    shape.kind === "box" &&
      shape.radius &&
      `rounded corners=${length(Math.min(shape.radius, shape.width / 2.05, shape.height / 2.05))}`,
  );
  return `\\path${look} ${route(shape)};`;
}

function picture({ width, height, shapes }: Figure): string {
  const commands = shapes.map(command).join("\n");
  const colours = Object.entries(COLOURS)
    .filter(([name]) => commands.includes(`hl-${name}`))
    .map(([name, [light]]) => `\\definecolor{hl-${name}}{HTML}{${light.toUpperCase()}}`);
  return String.raw`\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%
\begin{tikzpicture}[x=${length(1)}, y=${length(-1)}, line width=${length(1)}, line join=round, inner sep=0pt,
  anchor=base, font=\normalfont\sffamily\fontsize{10}{12}\selectfont]
${colours.join("\n")}
\useasboundingbox (0,0) rectangle (${width},${height});
${commands}
\end{tikzpicture}}
`;
}

/** For pasting into a document that loads TikZ. It shrinks to the line if it is wider. */
export function tikzPicture(figure: Figure): string {
  return picture(withFootnotes(figure));
}

/** A whole document, whose page is as large as the picture. */
export function toTikz({ title, figure: given }: Exhibit): string {
  const figure = withFootnotes(given);
  const paper = [figure.width, figure.height].map((side) => length(side + 2 * PAGE_MARGIN + 1));
  return String.raw`% ${printable(title)}
\documentclass{article}
\usepackage[papersize={${paper}}, margin=${length(PAGE_MARGIN)}]{geometry}
\usepackage{tikz}
\pagestyle{empty}
\begin{document}
\noindent
${picture(figure)}\end{document}
`;
}
