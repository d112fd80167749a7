import type { Fields } from "../../contract/types.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { Draft, Table } from "../../scene/export/exhibit.ts";
import { note, still } from "../../scene/parts.ts";
import { PAPER } from "../../scene/room.ts";
import { stepOf } from "../../ui/player/step.ts";
import { bucketFacts, type Frame, frameAt, timelineOf } from "./frame.ts";
import { buildScene } from "./picture/build.ts";
import { spaceScene } from "./picture/space.ts";
import { seedsExhibit } from "./seeds.ts";
import type { PerfectResult } from "./types.ts";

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
    const places = isSingle ? [cell] : [home ?? null, cell];
    return [key, ...(frame.hidesKeys ? places.fill(null) : places)];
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
      shapes: space === null ? note(title) : still(spaceScene(t, result, PAPER), title),
      tables: [{ title: scheme, grid: positions.length > 0 ? grid : totals }],
    };
  }
  const { last } = timelineOf(result);
  const step = stepOf(fields, last);
  const question = result.questions?.find((each) => each.step === step);
  const frame = frameAt(result, trace, step, question);
  const title =
    step < last ? `${scheme}, ${t.text("player.position", { step, last })}.` : `${scheme}: ${verdict}`;
  // Nobody can step back in a still to see the first function.
  const isPast = frame.lookup || frame.attempt?.bucket !== undefined;
  const first = isPast && frame.first ? `h(k) = ${frame.first.function}` : "";
  const shapes = still(buildScene(t, frame, PAPER, true), "", first);
  return { title, shapes, tables: frameTables(t, frame) };
}
