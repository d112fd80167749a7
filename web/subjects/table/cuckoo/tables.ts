import { html, nothing, svg, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { zoomAt } from "../../../scene/room.ts";
import type { Frame } from "../frame.ts";
import { extentOf, type Stage } from "../picture/extent.ts";
import type { Point } from "../picture/grid.ts";
import { mapHeight, tableMap } from "../picture/map.ts";
import { canvas, steadyRoom } from "../picture/picture.ts";
import { working, workingLines } from "../picture/working.ts";
import type { Viewpoint } from "../slots/table.ts";
import type { Content } from "../trace.ts";
import { TABLE_NAMES } from "./graph.ts";
import { graphPicture } from "./graph-picture.ts";
import { keyTokens, walkMarks } from "./keys.ts";
import { slotBoxes } from "./marks.ts";
import { Pair } from "./pair.ts";
import { currentSteps, handOf, slotsMet } from "./walk.ts";

const BESIDE_FROM = 860;
const GAP = 24;
const TITLE_HEIGHT = 26;
const MAP_NAME_HEIGHT = 28;

/** The latest key's two hashes stay up to the end of its walk. Any `second` makes the first read h₁. */
function hashes(t: Translator, frame: Frame): TemplateResult {
  const step = currentSteps(frame).findLast(({ fact }) => fact === "hash" || fact === "move");
  const isResizing = frame.walk[0]?.working?.some(({ name }) => name === "size");
  return working(t, step && !isResizing ? { ...frame, walk: [{ second: 0, ...step }] } : frame);
}

function drawnFunctions(t: Translator, { functions, result }: Frame): TemplateResult | typeof nothing {
  if (!extentOf(result).draws) return nothing;
  if (!functions) return html`<p class="footnote unused">${t.text("cuckoo.functions")}</p>`;
  return html`<details class="drawn footnote">
    <summary>${t.text("cuckoo.functions")}</summary>
    <p><code>h₁(k) = ${functions.hash}</code></p>
    <p><code>h₂(k) = ${functions.hash2}</code></p>
  </details>`;
}

function mapWidth(width: number): number {
  return width < BESIDE_FROM ? width : (width - GAP) / 2;
}

function maps(t: Translator, frame: Frame, pair: Pair, { width, pick }: Viewpoint): TemplateResult {
  const { size } = frame;
  return html`<div class="maps">${pair.grids.map((grid, table) => {
    const first = table * size;
    const walk = currentSteps(frame).flatMap((step) =>
      step.slot !== undefined && Math.floor(step.slot / size) === table
        ? { ...step, slot: step.slot - first }
        : [],
    );
    const own = { ...frame, step: undefined, walk, cells: frame.cells.slice(first, first + size) };
    return html`<div><b>${TABLE_NAMES[table]}</b>${tableMap(t, own, grid, mapWidth(width), (slot) => pick(first + slot))}</div>`;
  })}</div>`;
}

interface Scene {
  cells: Content[];
  old: Content[] | undefined;
  /** The slots to show of large tables, and of the old ones. */
  wanted: number[];
  sources: number[];
}

interface Arrangement {
  pair: Pair;
  old: Pair | undefined;
  panel: (Point & { width: number; height: number }) | undefined;
  height: number;
}

function arrange(scene: Scene, width: number, keyEms: number, showsGraph: boolean): Arrangement {
  const hasPanel = showsGraph || scene.old !== undefined;
  const isBeside = hasPanel && width >= BESIDE_FROM;
  const tablesWidth = isBeside ? Math.round(width * 0.52) : width;
  const wishes = { cells: scene.cells, width: tablesWidth, keyEms, wanted: scene.wanted, hasLane: true };
  const alone = new Pair({ ...wishes, corner: { x: 0, y: 0 } });
  if (!hasPanel) return { pair: alone, old: undefined, panel: undefined, height: alone.height + 10 };

  const { x, y } = isBeside ? { x: tablesWidth + GAP, y: 0 } : { x: 0, y: alone.height + 10 };
  const old =
    scene.old &&
    new Pair({
      cells: scene.old,
      corner: { x: x + 6, y: y + TITLE_HEIGHT + 10 },
      width: width - x - 12,
      keyEms,
      wanted: scene.sources,
      hasLane: false,
    });
  const height = Math.max(
    isBeside ? Math.max(alone.height, width * 0.28) : 340,
    (old?.height ?? 0) + TITLE_HEIGHT + 16,
  );
  const centred = { x: 0, y: Math.round((height - alone.height) / 2) };
  const pair = isBeside ? new Pair({ ...wishes, corner: centred }) : alone;
  return { pair, old, panel: { x, y, width: width - x, height }, height: y + height };
}

function stageHeight({ size, oldSize }: Stage, keyEms: number, { width, concealed }: Viewpoint): number {
  const blank = (slots: number): Content[] => new Array<Content>(2 * slots);
  const scene = { cells: blank(size), old: oldSize ? blank(oldSize) : undefined, wanted: [], sources: [] };
  const { pair, height } = arrange(scene, width / zoomAt(width), keyEms, !concealed);
  const mapRows = pair.grids[0].isWindow ? (width < BESIDE_FROM ? 2 : 1) : 0;
  return height * zoomAt(width) + mapRows * (MAP_NAME_HEIGHT + mapHeight(size, mapWidth(width)));
}

/** Both tables, and beside or below them the cuckoo graph or, while keys move, the old tables. */
export function cuckooPicture(t: Translator, frame: Frame, viewpoint: Viewpoint): TemplateResult {
  const { width, picked, concealed } = viewpoint;
  const { keyEms, longestWorking } = extentOf(frame.result);
  const hand = handOf(frame);
  if (hand && concealed && frame.step?.fact !== "hash") hand.slots = undefined;
  const wanted = [picked ?? [], hand?.slots ?? [], slotsMet(frame)].flat();
  const sources = currentSteps(frame).flatMap(({ from }) => from ?? []);
  const scene = { cells: frame.cells, old: frame.old, wanted, sources: sources.reverse() };
  const { pair, old, panel, height } = arrange(scene, width / zoomAt(width), keyEms, !concealed);
  const graph =
    panel && !old ? graphPicture(t, frame, hand, panel.width, panel.height - TITLE_HEIGHT) : undefined;
  const label = `${t.text("cuckoo.picture", { size: frame.size })} ${graph?.description ?? ""}`;
  const framed =
    panel &&
    svg`<g transform="translate(${panel.x} ${panel.y})">
      <rect class="panel" width=${panel.width} height=${panel.height} rx="9"></rect>
      <text class="index" x=${panel.width / 2} y="16">${graph?.title ?? t.text("cuckoo.old")}</text>
      ${graph ? svg`<g class="graph" transform="translate(0 ${TITLE_HEIGHT})">${graph.drawing}</g>` : nothing}
    </g>`;
  const drawing = svg`${framed}${slotBoxes(pair)}${old && slotBoxes(old, true)}
    ${keyTokens(frame, pair, old, hand)}${walkMarks(frame, pair, hand)}`;
  const tables = html`${canvas(width, height, label, drawing)}
    ${pair.grids[0].isWindow ? maps(t, frame, pair, viewpoint) : nothing}`;
  return html`<div class="table-picture cuckoo">
    <div class="working" .style=${`--lines:${workingLines(longestWorking, width, 0)}`}>${hashes(t, frame)}</div>
    ${steadyRoom(t, frame, width, (stage) => stageHeight(stage, keyEms, viewpoint), tables)}
    ${concealed ? nothing : html`<p class="footnote ${old ? "unused" : ""}">${t.text("cuckoo.legend")}</p>`}
    ${drawnFunctions(t, frame)}
  </div>`;
}
