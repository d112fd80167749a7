import type { Fields } from "../../../contract/types.ts";
import type { Translator } from "../../../i18n/translator.ts";
import type { Draft } from "../../../scene/export/exhibit.ts";
import { flow, stack } from "../../../scene/layout.ts";
import { inRows, keyBox, label, sheet, sizeFor, titled, WIDTH } from "../../../scene/parts.ts";
import { linearScale } from "../../../scene/plot/scale.ts";
import { axes, bar, limit, rangeText } from "../../../scene/plot.ts";
import type { Shape } from "../../../scene/shapes.ts";
import type { Tone } from "../../../scene/tones.ts";
import { stepOf } from "../../../ui/player/step.ts";
import { boundText, fraction, shareText, statusOf } from "../labels.ts";
import type { FamilyResult } from "../types/count.ts";
import type { BoundPanel, ResidueGrid, TheoremsPanel } from "../types/panels.ts";
import { boundTimeline, moment } from "./rounds.ts";

const MOST_RESIDUES = 37;
const MOST_NAMED_RESIDUES = 11;
const MOST_BUCKETS = 16;
const MOST_BUCKET_KEYS = 40;

export function whyExhibit(t: Translator, result: FamilyResult, residues: ResidueGrid): Draft {
  const { pair, count, allowed } = result;
  const { p, rows, rowBound, collisions } = residues;
  const args = {
    x: pair.x,
    y: pair.y,
    p,
    count,
    collisions,
    share: shareText(result, residues),
    shown: Math.min(rows.length, MOST_RESIDUES),
  };
  const grid = (side: number, isNamed: boolean): (string | number)[][] => [
    ["r \\ s", ...[...rows.keys()].slice(0, side), `≤ ${rowBound}?`],
    ...rows
      .slice(0, side)
      .map((row, r) => [
        r,
        ...row.cells
          .slice(0, side)
          .map(({ functions, label: name }) =>
            functions > 1 ? `(${functions})` : functions ? (isNamed && name) || "•" : "",
          ),
        row.collisions,
      ]),
  ];
  const mark = (row: number, column: number): Tone | false => {
    const own = rows[row - 1];
    if (own && column > args.shown) return own.collisions > rowBound && "bad";
    return own?.cells[column - 1]?.collides ? "focus" : false;
  };
  const heading = t.text("why.axes", args);
  const corner = (shown: number): string => (shown < p ? t.text("why.corner", { p, shown }) : "");
  const shapes = sheet(grid(args.shown, p <= MOST_NAMED_RESIDUES), mark);
  return {
    title: t.text(collisions > allowed ? "why.over" : "why.within", args),
    shapes: titled(heading, shapes, t.text("figure.residues"), corner(args.shown)),
    tables: [{ title: `${heading}. ${corner(rows.length)}`.trim(), grid: grid(rows.length, true) }],
  };
}

export function theoremsExhibit(t: Translator, panel: TheoremsPanel): Draft {
  const functions = t.text("theorems.functions");
  const plots = (["delta", "ordered", "squares"] as const).map((name) => {
    const { bars, step, markov } = panel[name];
    const [title, axis] = [t.text(`theorems.${name}`), t.text(`theorems.${name}.axis`)];
    const reach = Math.max(bars.at(-1)?.to ?? 0, markov.value) + step / 2;
    const tallest = Math.max(...bars.map((each) => each.functions));
    const x = linearScale(reach, 0, 200, Math.min(Math.ceil(reach), 5));
    const y = linearScale(tallest, 130, 0, Math.min(tallest, 4));
    const shapes = [
      ...axes(t, x, y, axis, functions, step / 2),
      ...bars.flatMap((each) => bar(x, y, each.from, each.to, each.functions, "key", step)),
      // From left to right, so that no line crosses a name.
      ...(["mean", "bound", "markov"] as const)
        .toSorted((one, other) => panel[name][one].value - panel[name][other].value)
        .flatMap((mark, level) => {
          const { value, exact } = panel[name][mark];
          return limit(x, y, value, t.text(`theorems.${mark}`, { value: exact }), level);
        }),
    ];
    const grid = [[axis, functions], ...bars.map((each) => [rangeText(each.from, each.to), each.functions])];
    return { title, grid, shapes: titled(title, shapes) };
  });
  const { inequalities } = panel;
  const grid = [
    (["claim", "exact", "bound", "status"] as const).map((column) => t.text(`theorems.column.${column}`)),
    ...inequalities.map((each) => [
      t.text(`theorems.claim.${each.id}`),
      fraction(t, each.value),
      boundText(t, each),
      t.text(`theorems.status.${statusOf(each)}`),
    ]),
  ];
  const failing = inequalities.filter(({ holds }) => !holds).length;
  const claims = sheet(
    grid,
    (row, column) => column === 3 && inequalities[row - 1]?.holds === false && "bad",
  );
  return {
    title: t.text(failing ? "theorems.some-fail" : "theorems.all-hold", {
      failing,
      all: inequalities.length,
    }),
    shapes: stack(
      [
        flow(
          plots.map(({ shapes }) => shapes),
          1.3 * WIDTH,
          8,
        ),
        claims,
      ],
      20,
    ),
    tables: [{ title: t.text("panel.theorems"), grid }, ...plots.map(({ title, grid }) => ({ title, grid }))],
  };
}

/** Paper cannot move, so all rounds so far stand one below the other. */
export function boundExhibit(t: Translator, fields: Fields, panel: BoundPanel): Draft {
  const { keys, rounds, witness } = panel;
  const { index, kept, ended } = moment(panel, stepOf(fields, boundTimeline(panel).last));
  const size = { ...sizeFor([...keys, "00"]), height: 22 };
  const pitch = size.width + 3;
  const most = keys.length > MOST_BUCKET_KEYS ? Math.floor(640 / pitch) : MOST_BUCKET_KEYS;
  const more = (count: number): string => (count > 0 ? t.text("family.selected.more", { more: count }) : "");
  const bucketShapes = (name: string, members: number[], tone: Tone): Shape[] => {
    const lines = inRows(members.slice(0, most), 640 / pitch);
    const boxes = lines.flatMap((row, down) =>
      row.flatMap((key, across) =>
        keyBox(
          { x: across * pitch, y: down * 25 },
          keys[key] ?? "",
          size,
          ended && witness.includes(key) ? "actor" : tone,
        ),
      ),
    );
    const end = { x: ((lines.at(-1)?.length ?? 0) - 0.4) * pitch, y: (lines.length - 1) * 25 };
    return [
      label({ x: -0.6 * pitch, y: 0 }, name, "end"),
      ...boxes,
      label(end, more(members.length - most), "start"),
    ];
  };
  const universe = t.text("bound.universe");
  const groups = [titled(universe, bucketShapes("", [...keys.keys()], "key"))];
  const tables: Draft["tables"] = [
    { title: universe, grid: [[t.text("figure.key")], ...keys.map((key) => [key])] },
  ];
  let left = keys;
  for (const [number, round] of rounds.slice(0, index + 1).entries()) {
    const title = t.text("bound.buckets", { round: number + 1, label: round.label });
    const chosen = number < index || kept ? round.buckets[round.kept] : undefined;
    const shown = round.buckets.filter((bucket, place) => place < MOST_BUCKETS || bucket === chosen);
    const buckets = shown.map((each) =>
      bucketShapes(`${each.slot}:`, each.keys, chosen && each !== chosen ? "quiet" : "key"),
    );
    const named = (members: number[]): string[] => members.map((key) => keys[key] ?? "");
    groups.push(titled(title, flow(buckets, WIDTH, 8), more(round.buckets.length - shown.length)));
    const rows = round.buckets.map((each) => [each.slot, named(each.keys).join(", ")]);
    tables.push({ title, grid: [[t.text("figure.slot"), t.text("function.keys")], ...rows] });
    if (chosen) left = named(chosen.keys);
  }
  const listed = `${left.slice(0, MOST_BUCKET_KEYS).join(", ")} ${more(left.length - MOST_BUCKET_KEYS)}`;
  return { title: t.text("bound.picture", { keys: listed.trim() }), shapes: stack(groups), tables };
}
