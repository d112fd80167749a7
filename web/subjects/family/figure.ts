import type { Fields } from "../../contract/types.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { Draft } from "../../scene/export/exhibit.ts";
import { flow } from "../../scene/layout.ts";
import { label, sheet, sizeFor, titled, WIDTH } from "../../scene/parts.ts";
import { circle, line, segment } from "../../scene/shapes.ts";
import { comparison, estimateArgs, keyLabel, slotName } from "./labels.ts";
import { boundExhibit, theoremsExhibit, whyExhibit } from "./panels/figure.ts";
import type { FamilyResult } from "./types/count.ts";
import type { SampledFamilyResult } from "./types/forms.ts";

const MOST_VALUES = 400;
const MOST_FUNCTIONS = 42;
const MOST_KEYS = 20;

function estimateExhibit(t: Translator, result: SampledFamilyResult): Draft {
  const { c, low, high, keys, universe } = result.estimate;
  const args = estimateArgs(t, result);
  const heading = t.text(keys === universe ? "family.estimate.title" : "family.estimate.title-some", args);
  const range = t.text("family.estimate.range", args);
  const x = (value: number): number => (480 * value) / Math.max(2, high * 1.15);
  const shapes = [
    line(segment(0, 20, 480, 20), "quiet", { arrow: true }),
    line(segment(x(1), -10, x(1), 26), "focus", { dashed: true }),
    line(segment(x(low), 0, x(high), 0), "actor", { weight: 2.6 }),
    circle({ x: x(c), y: 0 }, 4, "actor"),
    label({ x: x(c), y: -20 }, range),
    label({ x: x(1), y: 36 }, t.text("family.estimate.bound")),
  ];
  const grid = [
    ["c", "≥", "≤"],
    [c, low, high],
  ];
  return {
    title: `${heading}: ${range}.`,
    shapes: titled(heading, shapes),
    tables: [{ title: heading, grid }],
  };
}

function verdictExhibit(t: Translator, result: FamilyResult): Draft {
  const { window, pair, worst, count, keyCount, allowed, universal } = result;
  const { keys, labels, functions, collisions } = window;
  const key = t.text("family.values.key");
  const places = [...keys.keys()];
  const selected = places.filter((place) => keys[place] === pair.x || keys[place] === pair.y);
  const keysNote = ({ length: shown }: number[]): string =>
    shown < keyCount ? t.text("family.some-keys", { shown, count: keyCount }) : "";
  const functionsNote = ({ length }: unknown[]): string =>
    length < count ? t.text("figure.some-functions", { shown: length, count }) : "";
  const values = (rows: number[], columns = functions): string[][] =>
    rows.map((place) => [
      labels[place] ?? "",
      ...columns.map((each) => slotName(result, each.values[place] ?? 0)),
    ]);
  const counts = (rows: number[]): (string | number | null)[][] => [
    [key, ...rows.map((place) => labels[place] ?? "")],
    ...rows.map((row) => [labels[row] ?? "", ...rows.map((column) => collisions[row]?.[column] ?? null)]),
  ];

  // Of a large table, the figure keeps the selected pair's rows, and columns in which it collides.
  const colliding = functions.filter(({ collides }) => collides).slice(0, MOST_FUNCTIONS / 3);
  const kept = [...new Set([...colliding, ...functions])].slice(0, MOST_FUNCTIONS);
  const columns = functions.filter((each) => kept.includes(each));
  const rows = keys.length > MOST_KEYS || keys.length * columns.length > MOST_VALUES ? selected : places;
  const names = columns.map((each) => each.label.split(" "));
  const headers = Math.max(1, ...names.map(({ length }) => length));
  const heads = Array.from({ length: headers }, (_, row) => [
    row ? "" : key,
    ...names.map((name) => name[row] ?? ""),
  ]);
  const valueSheet = sheet(
    [...heads, ...values(rows, columns)],
    (row, column) => selected.includes(rows[row - headers] ?? -1) && columns[column - 1]?.collides && "focus",
    headers,
  );
  const distance = (place: number): number => Math.min(...selected.map((other) => Math.abs(other - place)));
  const nearest = places
    .toSorted((one, other) => distance(one) - distance(other))
    .slice(0, Math.min(MOST_KEYS, WIDTH / sizeFor(labels).width));
  const matrix = counts(places.filter((place) => nearest.includes(place)));
  const isOver = (row: number, column: number): boolean =>
    row * column > 0 && Number(matrix[row]?.[column]) > allowed;

  const named = ({ x, y }: typeof worst): { x: string; y: string } => ({
    x: keyLabel(window, x),
    y: keyLabel(window, y),
  });
  const id = universal ? "family.universal" : "family.not-universal";
  const why = t.text(`${id}.why`, { ...worst, ...named(worst), count, comparison: comparison(result) });
  const isWhole = rows.length === keyCount && columns.length === count;
  const valuesTitle = t.text(isWhole ? "family.values" : "family.values.window");
  const pairsTitle = t.text("family.pairs", { allowed });
  const framed = t.text("figure.framed", { ...named(pair), collisions: pair.collisions, count });
  const groups = [
    titled(valuesTitle, valueSheet, framed, functionsNote(columns), keysNote(rows)),
    titled(
      pairsTitle,
      sheet(matrix, (row, column) => isOver(row, column) && "bad"),
      keysNote(nearest),
    ),
  ];
  const withNotes = (title: string, ...notes: string[]): string =>
    [title, ...notes.filter(Boolean)].join(" · ");
  return {
    title: `${t.text(id)} ${why}`,
    shapes: flow(groups, WIDTH, 20),
    tables: [
      {
        title: withNotes(valuesTitle, functionsNote(functions), keysNote(places)),
        grid: [[key, ...functions.map((each) => each.label)], ...values(places)],
      },
      { title: withNotes(pairsTitle, keysNote(places)), grid: counts(places) },
    ],
  };
}

/** The open panel or, where that has no picture, the verdict. */
export function exhibit(t: Translator, fields: Fields, result: FamilyResult | SampledFamilyResult): Draft {
  if ("estimate" in result) return estimateExhibit(t, result);
  if (result.why?.grid) return whyExhibit(t, result, result.why.grid);
  if (result.theorems) return theoremsExhibit(t, result.theorems);
  if (result.bound?.rounds.length) return boundExhibit(t, fields, result.bound);
  return verdictExhibit(t, result);
}
