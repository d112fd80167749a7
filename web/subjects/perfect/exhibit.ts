import type { Fields } from "../../contract/types.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { Draft, Table } from "../../scene/export/exhibit.ts";
import { keyBox, label, note, titled, WIDTH } from "../../scene/parts.ts";
import { box, line, type Shape, segment, text } from "../../scene/shapes.ts";
import { fitText, subscript } from "../../scene/text-fit.ts";
import { stepOf } from "../../ui/player/step.ts";
import { type Frame, frameAt, timelineOf } from "./frame.ts";
import { Layout } from "./picture/layout.ts";
import { bucketFacts, headings, tokensOf } from "./picture/places.ts";
import { seedsExhibit } from "./seeds.ts";
import type { PerfectResult } from "./types.ts";

const TOKEN_TONES = {
  stored: "key",
  "stored read": "focus",
  settled: "key",
  flying: "actor",
  rejected: "bad",
} as const;

function frameShapes(t: Translator, frame: Frame): Shape[] {
  const { trace, isSingle, isAllotted, isPacked, attempt, lookup } = frame;
  const width = isSingle ? WIDTH : Math.min(WIDTH, Math.max(560, 76 * trace.subtables.length));
  // The page keeps room for the fullest bucket of any step; a figure needs room for its own.
  const steps = [isPacked ? lookup : frame.first].flatMap((step) => step ?? []);
  const layout = new Layout({ ...frame, trace: { ...trace, steps } }, width);
  const { box: size } = layout;
  const cards = (isSingle ? [] : trace.subtables).flatMap((subtable, index) => {
    const card = layout.bucket(index);
    const { x, y: top } = card;
    const heavy = (attempt ?? lookup)?.bucket === index;
    const facts = bucketFacts(frame, subtable, index).map((fact, row) => {
      const fitted = fitText(fact, card.width - 4, 12);
      return text({ x, y: top + 30 + row * 17 }, fitted.text, fitted.fontSize);
    });
    const outline = box({ x, y: top + card.height / 2 }, card.width, card.height, heavy ? "focus" : "quiet", {
      radius: 4,
      hollow: true,
      weight: heavy ? 2.6 : 1,
    });
    return [outline, label({ x, y: top + 11 }, index), ...facts];
  });
  const cells = (isAllotted ? trace.subtables : []).flatMap(({ cells: count, offset }, bucket) =>
    Array.from({ length: count }, (_, index) => {
      const { x, y } = layout.cell(offset + index);
      const [left, top] = [x - size.width / 2, y - size.height / 2];
      const heavy = lookup?.fact === "compare" && lookup.cell === offset + index;
      const name = [
        line(segment(left, top, left, top - 16), "plain"),
        label({ x: left + 4, y: top - 9 }, `B${subscript(bucket)}`, "start"),
      ];
      return [
        box({ x, y }, size.width, size.height, heavy ? "focus" : "quiet", {
          weight: heavy ? 2.6 : 1,
          hollow: true,
        }),
        label({ x, y: top + size.height + 10 }, isPacked ? offset + index : index),
        ...(index === 0 && !isSingle ? name : []),
      ];
    }).flat(),
  );
  const inner = { width: size.width - 4, height: size.height - 4 };
  const keys = tokensOf(frame, layout).flatMap(({ key, at, look }) =>
    keyBox(at, key, inner, TOKEN_TONES[look]),
  );
  const titles = headings(t, frame).map((heading, lower) =>
    text({ x: 0, y: lower * layout.cellsTop + 9 }, heading, 13, { anchor: "start" }),
  );
  return [...titles, ...cards, ...cells, ...keys];
}

function frameTables(t: Translator, frame: Frame): Table[] {
  const { trace, first, isSingle, isAllotted } = frame;
  const bucket = t.text("perfect.column.bucket");
  const rows = trace.keys.map((key, index) => {
    const home = isSingle ? 0 : first?.slots[index];
    const subtable = trace.subtables[home ?? -1];
    const own = frame.latest.get(home ?? -1);
    const place = own
      ? own.slots[own.keys.indexOf(index)]
      : isAllotted && subtable?.keys === 1
        ? 0
        : undefined;
    // Until the subtables are joined, cells are numbered within each.
    const cell = place === undefined ? null : place + (frame.isPacked ? (subtable?.offset ?? 0) : 0);
    return isSingle ? [key, cell] : [key, home ?? null, cell];
  });
  const header = [t.text("figure.key"), ...(isSingle ? [] : [bucket]), t.text("figure.cell")];
  const keys = { title: t.text("perfect.keys"), grid: [header, ...rows] };
  if (isSingle || !isAllotted) return [keys];
  const facts = trace.subtables.map((subtable, index) => [
    index,
    subtable.cells,
    ...bucketFacts(frame, subtable, index)
      .concat("", "")
      .slice(0, 4)
      .map((fact) => fact.split("=")[1] ?? null),
  ]);
  const columns = [bucket, t.text("perfect.column.cells"), "|B|", t.text("perfect.column.offset"), "a", "b"];
  return [keys, { title: t.text("perfect.title.buckets"), grid: [columns, ...facts] }];
}

export function exhibit(t: Translator, fields: Fields, result: PerfectResult): Draft {
  const { trace, seeds, count, space, positions = [] } = result;
  if (seeds) return seedsExhibit(t, seeds, result.bound);
  const verdict = t.text(space === null ? "perfect.verdict.failed" : "perfect.verdict.built", {
    count,
    space: space ?? 0,
  });
  const scheme = t.text(`perfect.scheme.${result.scheme}`);
  if (!trace) {
    const title = `${scheme}: ${verdict} ${t.text("perfect.too-large", { p: result.p })}`;
    const grid = [
      [t.text("figure.key"), t.text("figure.cell")],
      ...positions.map(({ key, cell }) => [key, cell]),
    ];
    const totals = [
      [t.text("perfect.keys"), t.text("perfect.column.cells")],
      [count, space],
    ];
    return {
      title,
      shapes: note(title),
      tables: [{ title: scheme, grid: positions.length > 0 ? grid : totals }],
    };
  }
  const { last } = timelineOf(result);
  const step = stepOf(fields, last);
  const frame = frameAt(result, trace, step);
  const title =
    step < last ? `${scheme}, ${t.text("player.position", { step, last })}.` : `${scheme}: ${verdict}`;
  const hash = frame.first ? `h(k) = ${frame.first.function}` : "";
  return { title, shapes: titled("", frameShapes(t, frame), hash), tables: frameTables(t, frame) };
}
