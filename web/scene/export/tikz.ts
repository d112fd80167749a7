import {
  type Figure,
  figureOf,
  note,
  type Point,
  printable,
  rounded,
  type Shape,
  stack,
  strokeWidth,
  TONES,
} from "../shapes.ts";
import type { Exhibit } from "./exhibit.ts";
import { isTypesettable, latexText } from "./latex.ts";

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
    return { ...shape, text: marks.get(shape.text) as string };
  });
  if (marks.size === 0) return figure;
  const coded = (text: string): string =>
    printable(text).replace(/./gu, (character) =>
      isTypesettable(character) ? character : latexText(character).replace(/[{}]/g, ""),
    );
  const list = [...marks].map(([text, mark]) => `${mark}\u00a0=\u00a0${coded(text)}`).join("; ");
  return figureOf(stack([shapes, note(list, { size: 10 }, Math.max(60, Math.floor(figure.width / 6)))]), 6);
}

/** The colour of a tone's lines, fill or text, by its place in the tone. */
const colourName = (tone: string, part: number): string => `hl-${tone}${["", "-fill", "-text"][part]}`;

function command(shape: Shape): string {
  const { tone } = shape;
  if (shape.kind === "text") {
    const anchor = { start: "anchor=base west", middle: "", end: "anchor=base east" }[
      shape.anchor ?? "middle"
    ];
    // Computer Modern looks smaller than a screen font of the same size.
    const scale = `scale=${rounded(shape.size * (shape.mono ? 0.085 : 0.08))}`;
    const font = shape.mono ? "\\ttfamily " : shape.heavy ? "\\bfseries " : "";
    const baseline = at({ x: shape.x, y: shape.y + shape.size * 0.35 });
    return `\\node${options(colourName(tone, 2), anchor, scale)} at ${baseline} {${font}${latexText(shape.text)}};`;
  }
  const width = strokeWidth(shape);
  const look = [colourName(tone, 0), width !== 1 && `line width=${length(width)}`, shape.dashed && "dashed"];
  if (shape.kind === "line") {
    const points = shape.points.map(at);
    const [start, first, second, end] = points;
    const path = shape.curved ? `${start} .. controls ${first} and ${second} .. ${end}` : points.join(" -- ");
    return `\\draw${options(...look, shape.arrow && "-latex")} ${path};`;
  }
  look.push(!shape.hollow && `fill=${colourName(tone, 1)}`);
  if (shape.kind === "circle")
    return `\\draw${options(...look)} ${at(shape)} circle (${length(shape.radius)});`;
  const corner = at({ x: shape.x - shape.width / 2, y: shape.y - shape.height / 2 });
  look.push(!!shape.radius && `rounded corners=${length(shape.radius)}`);
  return `\\draw${options(...look)} ${corner} rectangle +${at({ x: shape.width, y: shape.height })};`;
}

function picture({ width, height, shapes }: Figure): string {
  const colours = [...new Set(shapes.map(({ tone }) => tone))].map((tone) =>
    [0, 1, 2]
      .map(
        (part) =>
          `\\definecolor{${colourName(tone, part)}}{HTML}{${String(TONES[tone][part]).toUpperCase()}}`,
      )
      .join(""),
  );
  return String.raw`\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%
\begin{tikzpicture}[x=${length(1)}, y=${length(-1)}, line width=${length(1)}, line join=round, inner sep=0pt,
  anchor=base, font=\normalfont\sffamily\fontsize{10}{12}\selectfont]
${colours.join("\n")}
\useasboundingbox (0,0) rectangle (${width},${height});
${shapes.map(command).join("\n")}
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
