import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { zoomAt } from "../../../scene/room.ts";
import { fitText } from "../../../scene/text-fit.ts";
import type { Frame } from "../frame.ts";
import { working } from "../page/narration.ts";
import type { Subtable } from "../types.ts";
import { Layout, type Point } from "./layout.ts";
import { bucketFacts, headings, type Token, tokensOf } from "./places.ts";

const LONG_PRIME = 10;

const moved = ({ x, y }: Point): string => `transform:translate(${x}px,${y}px)`;

function box(look: string, { width, height }: Layout["box"], radius = 6): SVGTemplateResult {
  return svg`<rect class=${look} x=${-width / 2} y=${-height / 2} width=${width} height=${height} rx=${radius}></rect>`;
}

function fitted(text: string, width: number, fontSize: number, y = 0): SVGTemplateResult {
  const label = fitText(text, width - 6, fontSize);
  return svg`<text y=${y} font-size=${label.fontSize}>${label.text}</text>`;
}

function token(layout: Layout, { key, at, look }: Token): SVGTemplateResult {
  const { width, height } = layout.box;
  return svg`<g class="token ${look}" .style=${moved(at)}><title>${key}</title>
    ${box("", layout.box)}${fitted(key, width, height * 0.5)}</g>`;
}

function bucketCard(frame: Frame, layout: Layout, subtable: Subtable, index: number): SVGTemplateResult {
  const { attempt, lookup } = frame;
  const facts = bucketFacts(frame, subtable, index);
  const card = layout.bucket(index);
  const look = (attempt ?? lookup)?.bucket === index ? "slot current" : "slot";
  return svg`<g class="bucket" data-slot=${index} .style=${moved(card)}>
    <rect class=${look} x=${-card.width / 2} width=${card.width} height=${card.height} rx="6"></rect>
    <text class="index" y="11">${index}</text>
    ${facts.map((fact, line) => (fact ? fitted(fact, card.width, 14, 31 + line * 17) : nothing))}</g>`;
}

function cells(frame: Frame, layout: Layout, subtable: Subtable, bucket: number): SVGTemplateResult[] {
  const { isPacked, isSingle, lookup } = frame;
  const { width, height } = layout.box;
  return Array.from({ length: subtable.cells }, (_, index) => {
    const cell = subtable.offset + index;
    const isRead = lookup?.fact === "compare" && lookup.cell === cell;
    const name = svg`<text class="start" x=${4 - width / 2} y=${-height / 2 - 9}>B<tspan dy="3" font-size="0.8em">${bucket}</tspan></text>
      <path d="M${-width / 2} ${height / 2}v${-height - 16}"></path>`;
    return svg`<g class="cell" data-cell=${cell} .style=${moved(layout.cell(cell))}>${box(isRead ? "slot current" : "slot", layout.box, 0)}
      <text class="index" y=${height / 2 + 11}>${isPacked ? cell : index}</text>${index === 0 && !isSingle ? name : nothing}</g>`;
  });
}

export function perfectPicture(t: Translator, frame: Frame, width: number): TemplateResult {
  const { trace, isSingle, isAllotted, result } = frame;
  const zoom = zoomAt(width);
  const layout = new Layout(frame, width / zoom);
  const title = (text: string, y: number): SVGTemplateResult =>
    svg`<text class="start title" y=${y + 9}>${text}</text>`;
  const [upper, lower] = headings(t, frame);
  return html`<div class="perfect-picture">
    <div class="working ${result.p.length > LONG_PRIME ? "long" : ""}">${working(t, frame).map((line) => html`<p>${line}</p>`)}</div>
    <svg width=${width} height=${layout.height * zoom} viewBox="0 0 ${width / zoom} ${layout.height}"
      role="img" aria-label=${t.text("perfect.picture", { count: result.count })}>
      ${title(upper, 0)}${title(lower, layout.cellsTop)}
      ${isSingle ? nothing : trace.subtables.map((subtable, index) => bucketCard(frame, layout, subtable, index))}
      ${isAllotted ? trace.subtables.map((subtable, index) => cells(frame, layout, subtable, index)) : nothing}
      ${tokensOf(frame, layout).map((each) => token(layout, each))}
    </svg>
  </div>`;
}
