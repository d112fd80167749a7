import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { zoomAt } from "../../../scene/room.ts";
import { type Frame, focusOf } from "../frame.ts";
import type { Layer } from "../layers.ts";
import { MOST_CHAIN_BOXES } from "../layers.ts";
import { tokens } from "../picture/boxes.ts";
import { extentOf, type Stage } from "../picture/extent.ts";
import { Grid, type GridWishes } from "../picture/grid.ts";
import { mapHeight, tableMap } from "../picture/map.ts";
import { canvas, steadyRoom } from "../picture/picture.ts";
import { working, workingLines } from "../picture/working.ts";
import { chainLinks } from "./chains.ts";
import { clusterBracket } from "./cluster.ts";
import { arc, probeArcs, probeMarks } from "./probes.ts";

export interface Viewpoint {
  width: number;
  /** The slot that the user picked on the map of a large table. */
  picked: number | undefined;
  pick(slot: number): void;
  /** Leaves out what shows where a key would go next. */
  concealed?: boolean;
}

const OLD_BOX = 40;
const CAPTION_HEIGHT = 12;

function gridFor({ result }: Frame, size: number, width: number, wishes: Partial<GridWishes> = {}): Grid {
  const { keyEms, longestChain, longestChainAt } = extentOf(result);
  const chainRoom = (slot: number): number =>
    Math.min(
      MOST_CHAIN_BOXES,
      Math.max(1, slot < 0 ? longestChain : (longestChainAt.get(`${size} ${slot}`) ?? 0)),
    );
  return new Grid({
    size,
    width,
    keyEms,
    chained: result.trace.layout === "chains",
    chainRoom,
    focus: 0,
    ...wishes,
  });
}

function slotBox(t: Translator, { frame, grid }: Layer, slot: number, isOld: boolean): SVGTemplateResult {
  const { x, y } = grid.centre(slot);
  const { boxWidth: width, boxHeight: height } = grid;
  const chained = frame.result.trace.layout === "chains";
  const { deleted, link, distance } = frame.cells[slot] ?? {};
  const tombstone = svg`<text class="tombstone" x=${x} y=${y} font-size=${grid.fontSize * 1.1}>†<title>${t.text("table.tombstone")}</title></text>`;
  return svg`<rect class="slot ${deleted ? "deleted" : ""}" data-slot=${isOld ? "" : slot} x=${x - width / 2} y=${y - height / 2} width=${width} height=${height} rx="7"></rect>
    <text class="index" x=${x} y=${y + (height / 2 + 12) * (chained ? -1 : 1)}>${slot}<tspan class="aside">${link === undefined ? "" : `→${link}`}</tspan></text>
    ${distance && !isOld ? svg`<text class="index aside" x=${x} y=${y + height / 2 + 27}>+${distance}</text>` : nothing}
    ${grid.shows(link) && !isOld ? arc(grid, slot, link, "quiet") : nothing}
    ${deleted ? tombstone : nothing}${chained ? chainLinks(frame, grid, slot) : nothing}`;
}

/** The table that keys are leaving is drawn small, under the new one. */
function oldGrid(frame: Frame, size: number, width: number, above: Grid, focus = 0): Grid {
  const top = above.height + CAPTION_HEIGHT;
  return gridFor(frame, size, width, { focus, top, largestBox: OLD_BOX, isCompact: true });
}

function oldLayer(frame: Frame, width: number, above: Grid): Layer | undefined {
  if (!frame.old) return undefined;
  const grid = oldGrid(frame, frame.old.length, width, above, frame.step?.from ?? frame.next?.from);
  return { frame: { ...frame, cells: frame.old, step: undefined, soFar: [], walk: [] }, grid };
}

function caption(t: Translator, id: "table.old" | "table.new", layer: Layer, y: number): SVGTemplateResult {
  const { frame, grid } = layer;
  const x = grid.centre(grid.first).x - grid.boxWidth / 2;
  return svg`<text class="index caption" x=${x} y=${y}>${t.text(id, { size: frame.cells.length })}</text>`;
}

function stageHeight(frame: Frame, { size, oldSize }: Stage, width: number): number {
  const zoom = zoomAt(width);
  const grid = gridFor(frame, size, width / zoom);
  const lowest = oldSize === undefined ? grid : oldGrid(frame, oldSize, width / zoom, grid);
  return lowest.height * zoom + (grid.isWindow ? mapHeight(size, width) : 0);
}

/** The working, and under it the table with the key on its way. */
export function tablePicture(
  t: Translator,
  frame: Frame,
  { width, picked, pick }: Viewpoint,
): TemplateResult {
  const { result, size, functions } = frame;
  const zoom = zoomAt(width);
  const grid = gridFor(frame, size, width / zoom, { focus: picked ?? focusOf(frame) ?? 0 });
  const old = oldLayer(frame, width / zoom, grid);
  const current = { frame, grid };
  const layers = old ? [current, old] : [current];
  const label = t.text("table.picture", { strategy: t.lookUp(`strategy.${result.strategy}`), size });
  const drawing = svg`${layers.map((layer) => layer.grid.slots().map((slot) => slotBox(t, layer, slot, layer === old)))}
    ${old ? [caption(t, "table.new", current, grid.above(grid.first).y + 10), caption(t, "table.old", old, grid.height)] : nothing}
    ${clusterBracket(t, frame, grid, width / zoom)}
    ${probeArcs(frame, grid)}${tokens(current, old)}${probeMarks(frame, grid)}`;
  const tables = html`${canvas(width, (old ?? current).grid.height, label, drawing)}
    ${grid.isWindow ? tableMap(t, frame, grid, width, pick) : nothing}`;
  // The dock is as large as the key that waits there ever gets.
  const { stages, longestWorking } = extentOf(result);
  const grids = stages.map((stage) => gridFor(frame, stage.size, width / zoom));
  const dockWidth = zoom * Math.max(...grids.map(({ boxWidth, hoverScale }) => boxWidth * hoverScale + 14));
  const dockHeight = zoom * Math.max(...grids.map(({ boxHeight }) => boxHeight));
  const dock = `--dock:${dockWidth}px;--lines:${workingLines(longestWorking, width, dockWidth)};--box:${dockHeight}px`;
  const aside = `table.aside.${result.strategy}`;
  return html`<div class="table-picture">
    <div class="working" .style=${dock}>${working(t, frame)}</div>
    ${steadyRoom(t, frame, width, (stage) => stageHeight(frame, stage, width), tables)}
    ${t.has(aside) ? html`<p class="footnote">${t.text(aside)}</p>` : nothing}
    ${functions ? html`<p class="footnote">${t.text("table.drawn")} <code>h(k) = ${functions.hash}</code></p>` : nothing}
  </div>`;
}
