import type { Fields } from "../../contract/types.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { Draft, Table } from "../../scene/export/exhibit.ts";
import { flow, stack } from "../../scene/layout.ts";
import { inRows, keyBox, label, sizeFor, titled, WIDTH } from "../../scene/parts.ts";
import { linearScale } from "../../scene/plot/scale.ts";
import { axes, bar } from "../../scene/plot.ts";
import { circle, line, type Point, type Shape, segment, text } from "../../scene/shapes.ts";
import { canStack, MOST_ARCS, MOST_NAMED, onCircle, roughly, slotsShown } from "./measures.ts";
import type { FunctionResult, Multiplication, Spread } from "./types.ts";

const RADIUS = 100;

function stacks(keys: string[], spread: Spread, slots: number[]): Shape[] {
  const size = sizeFor([...keys, "00", String(slots.at(-1))]);
  const pitch = size.width + 4;
  const column = (slot: number, place: number): Shape[] => {
    const x = place * pitch;
    const own = keys.filter((_, index) => spread.values[index] === slot);
    return [
      line(segment(x - size.width / 2, 0, x + size.width / 2, 0), "quiet", { weight: 2.6 }),
      label({ x, y: 12 }, slot),
      ...own.flatMap((key, level) => keyBox({ x, y: -18 - level * (size.height + 3) }, key, size, "key")),
    ];
  };
  return stack(inRows(slots, WIDTH / pitch).map((row) => row.flatMap(column)));
}

function histogram(t: Translator, { histogram: bars }: Spread, size: number): Shape[] {
  const x = linearScale(size - 1, 0, 620 * (1 - 1 / Math.max(2, size)), Math.min(size - 1, 12));
  const top = Math.max(...bars.map(({ count }) => count));
  const y = linearScale(top, 180, 0, Math.min(top, 5));
  const random = bars.flatMap(({ from, to, expected }) =>
    segment(x(from - 0.5), y(expected), x(to + 0.5), y(expected)),
  );
  return [
    ...axes(t, x, y, t.text("figure.slot"), t.text("function.keys"), 0.5),
    ...bars.flatMap(({ from, to, count }) => bar(x, y, from, to, count, "key")),
    line(random, "focus", { dashed: true }),
  ];
}

function landing(t: Translator, heading: string, keys: string[], spread: Spread, size: number): Shape[] {
  if (!canStack(spread)) {
    const { to = 0, expected = 0 } = spread.histogram[0] ?? {};
    const about = t.text("function.histogram", { slots: to + 1, expected: roughly(t, expected) });
    return titled(heading, histogram(t, spread, size), about);
  }
  const slots = slotsShown(spread, size);
  const leftOut = slots.length < size ? t.text("function.empty-left-out", { count: spread.empty.count }) : "";
  return titled(heading, stacks(keys, spread, slots), leftOut);
}

function circleShapes(
  t: Translator,
  { arcs, points, turn, fraction }: Multiplication,
  keys: string[],
  key: string,
): Shape[] {
  const at = (share: number, radius: number): Point => {
    const [x, y] = onCircle(share, radius);
    return { x, y };
  };
  const namesSlots = Number(arcs) <= MOST_ARCS;
  const ticks = namesSlots ? Number(arcs) : 10;
  const scale = Array.from({ length: ticks }, (_, index) => [
    line([at(index / ticks, RADIUS - 8), at(index / ticks, RADIUS + 4)], "quiet"),
    label(
      at((index + (namesSlots ? 0.5 : 0)) / ticks, RADIUS - 20),
      namesSlots ? index : t.number(index / ticks, 1),
    ),
  ]);
  const namesKeys = keys.length <= MOST_NAMED && keys.every(({ length }) => length < 7);
  const dots = points.map((share, index) => {
    const name = keys[index] ?? "";
    const beside = text(at(share, RADIUS + 14 + 3 * name.length), name, 12, { mono: true });
    return [circle(at(share, RADIUS), keys.length > 50 ? 1.5 : 3, "actor"), ...(namesKeys ? [beside] : [])];
  });
  const shapes = [
    circle(at(0, 0), RADIUS, "quiet"),
    circle(at(turn, RADIUS), 7, "focus"),
    ...scale,
    ...dots,
  ].flat();
  const args = { key, fraction, count: points.length };
  return titled("", shapes, t.text(namesSlots ? "function.circle.slots" : "function.circle.turns", args));
}

export function exhibit(t: Translator, _: Fields, result: FunctionResult): Draft {
  const { keys, codes, values, size, working, collisions, longest, expected } = result;
  const [key, slot, landed] = [t.text("figure.key"), t.text("figure.slot"), t.text("function.landing")];
  const rows = keys.map((each, index) => [each, codes[index] ?? "", values[index] ?? null]);
  const tables: Table[] = [{ title: landed, grid: [[key, "k", slot], ...rows] }];
  const set = result.bad?.set;
  const groups = [landing(t, set ? t.text("function.own-keys") : "", keys, result, size)];
  if (working.method.kind === "multiplication")
    groups.push(circleShapes(t, working.method, keys, working.key));
  for (const name of set ? (["typed", "drawn"] as const) : []) {
    const [title, spread, bad] = [t.text(`function.bad.${name}`), set?.[name] as Spread, set?.keys ?? []];
    groups.push(landing(t, title, bad, spread, size));
    tables.push({
      title,
      grid: [[key, slot], ...bad.map((each, index) => [each, spread.values[index] ?? null])],
    });
  }
  const count = t.text("function.collisions", { collisions, longest, expected: roughly(t, expected) });
  const shapes = flow(
    set ? [...groups.slice(-2), ...groups.slice(0, -2)] : groups,
    1.1 * WIDTH,
    18,
    set ? 1 : 0.4,
  );
  return { title: `${landed}: ${count}`, shapes, tables };
}
