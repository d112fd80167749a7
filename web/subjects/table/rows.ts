import type { Fields } from "../../contract/types.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { Draft, Table } from "../../scene/export/exhibit.ts";
import { stack } from "../../scene/layout.ts";
import { badge, label, titled, WIDTH } from "../../scene/parts.ts";
import { circle, line, type Shape, segment, text } from "../../scene/shapes.ts";
import { stepOf } from "../../ui/player/step.ts";
import { cuckooShapes } from "./cuckoo/figure.ts";
import { slotName } from "./cuckoo/graph.ts";
import { handOf } from "./cuckoo/walk.ts";
import { LARGEST_BOX, ring, slotShape, tokenShapes, windowNote } from "./figure-parts.ts";
import { type Frame, focusOf, frameAt, isOperationOver, probesSoFar, undecided } from "./frame.ts";
import { chainStart, type Layer, MOST_CHAIN_BOXES } from "./layers.ts";
import { framesAt, timelineOf } from "./pairing.ts";
import { extentOf } from "./picture/extent.ts";
import { Grid } from "./picture/grid.ts";
import { arcPoints, hopsOf, probedBoxes, verdictOf } from "./slots/arcs.ts";
import { airborneToken, storedTokens, valuesAt } from "./slots/keys.ts";
import type { Content, TracedTable } from "./trace.ts";

function layerOf(frame: Frame, focus = 0): Layer {
  const { cells, result } = frame;
  const chained = result.trace.layout === "chains";
  const { keyEms, longestChain } = extentOf(result);
  const size = cells.length;
  const width = chained ? Math.min(WIDTH, size * Math.max(46, keyEms * 13 + 30)) : WIDTH;
  const chainRoom = (slot: number): number =>
    Math.min(MOST_CHAIN_BOXES, cells[slot]?.keys.length ?? longestChain);
  return {
    frame,
    grid: new Grid({ size, width, keyEms, chained, chainRoom, focus, largestBox: LARGEST_BOX }),
  };
}

function chainShapes({ frame, grid }: Layer, slot: number): Shape[] {
  const centre = grid.centre(slot);
  const { x, y } = centre;
  const start = chainStart(frame, slot);
  const rest = (frame.cells[slot]?.keys.length ?? 0) - start;
  if (rest === 0) return [line(segment(x - 7, y + 7, x + 7, y - 7), "quiet")];
  const shown = Math.min(rest, MOST_CHAIN_BOXES);
  const edge = (place: number, side: number): number => grid.box(slot, place).y + (side * grid.boxHeight) / 2;
  const hidden = (count: number, place: number): Shape[] =>
    count > 0 ? [label({ x: x + 6, y: edge(place, 1) + 9 }, `+${count}`, "start")] : [];
  return [
    circle(centre, 2.5, "actor"),
    ...Array.from({ length: shown }, (_, place) =>
      line(segment(x, place ? edge(place - 1, 1) : y, x, edge(place, -1)), "key", { arrow: true }),
    ),
    ...hidden(start, -1),
    ...hidden(rest - shown, shown - 1),
  ];
}

function layerShapes(layer: Layer): Shape[] {
  const { frame, grid } = layer;
  const chained = frame.result.trace.layout === "chains";
  const arc = (from: number, to: number, look: string): Shape =>
    line(arcPoints(grid, from, to), look === "quiet" || look === "bad" ? look : "focus", {
      curved: true,
      arrow: true,
      dashed: look === "tentative",
    });
  const slots = grid.slots().flatMap((slot) => {
    const { x, y } = grid.centre(slot);
    const { deleted, link, distance } = frame.cells[slot] as Content;
    const aside = link === undefined ? (distance ? ` +${distance}` : "") : `→${link}`;
    return [
      slotShape({ x, y }, grid, deleted),
      label({ x, y: y + (grid.boxHeight / 2 + 10) * (chained ? -1 : 1) }, slot + aside),
      deleted ? text({ x, y }, "†", 18) : [],
      grid.shows(link) ? arc(slot, link, "quiet") : [],
      chained ? chainShapes(layer, slot) : [],
    ].flat();
  });
  const { marks, current } = probedBoxes(frame, grid);
  const held = airborneToken(layer);
  // On the page a key waits beside its working, above the picture.
  const focus = focusOf(frame);
  if (held && held.at.y < 0) held.at = grid.above(grid.shows(focus) ? focus : grid.first);
  return [
    ...slots,
    ...hopsOf(frame, grid).map(({ from, to, look }) => arc(from, to, look)),
    ...tokenShapes(frame, [...storedTokens(layer), held ?? []].flat()),
    ...marks.map(({ at }) => ring(at, grid)),
    ...(current ? [ring(current, grid, verdictOf(frame))] : []),
    ...marks.flatMap(({ at, probe }) =>
      probe === undefined
        ? []
        : badge({ x: at.x - grid.boxWidth / 2 + 3, y: at.y - grid.boxHeight / 2 }, probe),
    ),
  ];
}

function tableShapes(t: Translator, frame: Frame): Shape[] {
  const { old, step, next } = frame;
  const draw = (layer: Layer, id: "table.old" | "table.new"): Shape[] =>
    titled(
      old ? t.text(id, { size: layer.frame.cells.length }) : "",
      layerShapes(layer),
      windowNote(t, layer.grid, layer.frame.cells.length),
    );
  const leaving =
    old && layerOf({ ...frame, cells: old, step: undefined, soFar: [], walk: [] }, step?.from ?? next?.from);
  return stack([
    leaving ? draw(leaving, "table.old") : [],
    draw(layerOf(frame, focusOf(frame)), "table.new"),
  ]);
}

function slotRows(t: Translator, frame: Frame, title: string, cells: Content[]): Table {
  const { layout } = frame.result.trace;
  const name = (slot: number): string | number =>
    layout === "pair" ? slotName(slot, cells.length / 2) : slot;
  const values = valuesAt(frame);
  const entry = (key: string): string => (values.get(key) == null ? key : `${key} = ${values.get(key)}`);
  const isLinked = cells.some(({ link }) => link !== undefined);
  const isDisplaced = cells.some(({ distance }) => distance);
  const aside = isLinked
    ? layout === "pair"
      ? "figure.other-slot"
      : "figure.next"
    : isDisplaced && "figure.distance";
  const rows = cells.map(({ keys, deleted, link, distance }, slot) => [
    name(slot),
    deleted ? "†" : keys.map(entry).join(" → "),
    ...(aside
      ? [link === undefined ? (keys.length > 0 && isDisplaced ? (distance ?? 0) : null) : name(link)]
      : []),
  ]);
  const header = [t.text("figure.slot"), t.text("figure.key"), ...(aside ? [t.text(aside)] : [])];
  return { title, grid: [header, ...rows] };
}

// Operations still to come keep their answers to themselves.
function operationRows(t: Translator, frame: Frame, title: string): Table {
  const rows = frame.result.ops.slice(0, (frame.step?.op ?? -1) + 1).map((operation, index) => {
    const { op, key, visited, outcome } = operation;
    const isOver = index < frame.completed;
    const probes = isOver ? operation.probes : probesSoFar(frame).length;
    const slots = isOver ? visited : visited.slice(0, probes);
    return [
      t.text(`operation.${op}`, { key }),
      slots.join(", "),
      probes,
      isOver ? t.text(`outcome.${outcome}`) : "…",
    ];
  });
  const header = (["operations", "visited", "probes", "outcome"] as const).map((id) => t.text(`table.${id}`));
  return { title, grid: [header, ...rows] };
}

function doing(t: Translator, frame: Frame): string {
  const { operation } = frame;
  if (!operation) return "";
  const name = t.text(`operation.${operation.op}`, { key: operation.key });
  if (isOperationOver(frame)) return `${name}: ${t.text(`outcome.${operation.outcome}`)}`;
  const hand = frame.result.trace.layout === "pair" ? handOf(frame) : airborneToken(layerOf(frame));
  return hand && hand.key !== operation.key
    ? `${name}: ${t.text("figure.in-hand", { key: hand.key })}`
    : `${name} …`;
}

export function exhibit(t: Translator, fields: Fields, result: TracedTable): Draft {
  const { last } = timelineOf(result);
  const step = stepOf(fields, last);
  // The rows are what a screen reader has of the picture, so they keep an open question's secret too.
  const isAsked = result.questions?.some((question) => question.step === step) ?? false;
  const frames = isAsked && "step" in fields ? [undecided(frameAt(result, step))] : framesAt(result, step);
  const sides = frames.map((frame) => {
    const { strategy, trace } = frame.result;
    const { size, old } = frame;
    const name = t.lookUp(`strategy.${strategy}`);
    const isPair = trace.layout === "pair";
    const picture = t
      .text(isPair ? "cuckoo.picture" : "table.picture", { strategy: name, size })
      .replace(/\.$/, "");
    const of = (title: string): string => (result.versus ? `${name}: ${title}` : title);
    const caption = doing(t, frame);
    const aside = `table.aside.${strategy}`;
    const shapes = titled(
      result.versus ? name : "",
      (isPair ? cuckooShapes : tableShapes)(t, frame),
      caption,
    );
    return {
      title: caption ? `${picture} (${caption})` : picture,
      shapes: titled("", shapes, t.has(aside) ? t.text(aside) : ""),
      tables: [
        slotRows(
          t,
          frame,
          picture,
          isAsked && isPair ? frame.cells.map(({ keys }) => ({ keys })) : frame.cells,
        ),
        old ? slotRows(t, frame, of(t.text("table.old", { size: old.length / trace.tables })), old) : [],
        frame.step ? operationRows(t, frame, of(t.text("table.operations"))) : [],
      ].flat(),
    };
  });
  const position = step < last ? `, ${t.text("player.position", { step, last })}` : "";
  return {
    title: `${sides.map(({ title }) => title).join("; ")}${position}.`,
    shapes: stack(
      sides.map(({ shapes }) => shapes),
      24,
    ),
    tables: sides.flatMap(({ tables }) => tables),
  };
}
