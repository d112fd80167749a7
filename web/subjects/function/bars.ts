import { html, svg, type TemplateResult } from "lit";
import type { Translator } from "../../i18n/translator.ts";
import { roughly } from "./measures.ts";
import type { Bar } from "./types.ts";

const TOP = 18;
const BOTTOM = 22;
const CHARACTER = 7.5;

/** Counts as bars, under a dashed line at what a random function would give. */
export function bars(
  t: Translator,
  kind: "slots" | "sizes",
  all: Bar[],
  width: number,
  height: number,
): TemplateResult {
  const pitch = width / all.length;
  const highest = Math.max(...all.map(({ count }) => count));
  const most = Math.max(highest, ...all.map(({ expected }) => expected));
  const y = (value: number): number => TOP + (1 - value / most) * (height - TOP - BOTTOM);
  const rangeOf = ({ from, to }: Bar): string => (from === to ? `${from}` : `${from}–${to}`);
  const nameOf = (bar: Bar): string => (kind === "slots" ? String(bar.from) : rangeOf(bar));
  const labelWidth = CHARACTER * Math.max(...all.map((bar) => nameOf(bar).length)) + 10;
  const stride = Math.ceil(labelWidth / pitch);
  const showsCounts = pitch > CHARACTER * String(highest).length + 4;
  const tallest = all.findIndex(({ count }) => count === highest);
  const label = (text: string, index: number, at: number): TemplateResult => {
    const half = (CHARACTER * text.length) / 2;
    return svg`<text x=${Math.min(width - half, Math.max(half, (index + 0.5) * pitch))} y=${at}>${text}</text>`;
  };
  const sentences = all.map((bar) =>
    t.text(`function.bar.${kind}`, {
      range: rangeOf(bar),
      count: bar.count,
      expected: roughly(t, bar.expected),
    }),
  );
  const marks = all.map(
    (bar, index) => svg`<rect x=${(index + 0.1) * pitch} y=${y(bar.count)} width=${0.8 * pitch}
      height=${y(0) - y(bar.count)}><title>${sentences[index]}</title></rect>`,
  );
  const labels = all.map(
    (
      bar,
      index,
    ) => svg`${showsCounts || index === tallest ? label(String(bar.count), index, y(bar.count) - 5) : ""}
      ${index % stride === 0 ? label(nameOf(bar), index, height - 5) : ""}`,
  );
  const random = all.map(({ expected }, index) => `${index ? "V" : "M0 "}${y(expected)}h${pitch}`).join("");
  return html`<svg class="bars" viewBox="0 0 ${width} ${height}" role="img" aria-label=${sentences.join(" ")}>
    <path class="base" d="M0 ${y(0)}H${width}"/>${marks}
    <path class="random" d=${random}/>${labels}
  </svg>`;
}
