import { html, svg, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { type Frame, looksOf } from "../frame.ts";
import type { Grid } from "./grid.ts";

const TARGET_HEIGHT = 170;
const LARGEST_TILE = 18;

/** The caption takes up to three lines on a phone. */
const CAPTION_HEIGHTS = { narrow: 68, wide: 36 };

function tiling(size: number, width: number): { tile: number; columns: number; height: number } {
  const tile = Math.max(1, Math.min(LARGEST_TILE, Math.floor(Math.sqrt((width * TARGET_HEIGHT) / size))));
  const columns = Math.floor(width / tile);
  return { tile, columns, height: Math.ceil(size / columns) * tile };
}

export function mapHeight(size: number, width: number): number {
  return tiling(size, width).height + CAPTION_HEIGHTS[width < 680 ? "narrow" : "wide"];
}

/** Every slot of a large table as a small tile, with the window above outlined. A click moves the window. */
export function tableMap(
  t: Translator,
  frame: Frame,
  grid: Grid,
  width: number,
  lookAt: (slot: number) => void,
): TemplateResult {
  const { cells } = frame;
  const { tile, columns, height } = tiling(cells.length, width);
  // One path for each kind of tile, and one box for each run in a row: more would be slow to draw.
  const tiles = (slots: number[]): string => {
    let path = "";
    for (let index = 0, length = 1; index < slots.length; index += length) {
      const slot = slots[index] ?? 0;
      const column = slot % columns;
      for (length = 1; slots[index + length] === slot + length && column + length < columns; ) length++;
      path += `M${column * tile} ${Math.floor(slot / columns) * tile}h${length * tile}v${tile}H${column * tile}z`;
    }
    return path;
  };
  const kinds: Record<"used" | "crowded" | "deleted", number[]> = { used: [], crowded: [], deleted: [] };
  cells.forEach(({ keys, deleted }, slot) => {
    if (deleted) kinds.deleted.push(slot);
    else if (keys.length > 0) kinds[keys.length > 1 ? "crowded" : "used"].push(slot);
  });
  const probed = [...new Set(looksOf(frame).flatMap(({ slot }) => slot ?? []))];
  const lastRow = ((cells.length - 1) % columns) + 1;
  const outline = `M0 0H${columns * tile}V${height - tile}H${lastRow * tile}V${height}H0z`;
  const gaps = [
    ...Array.from({ length: columns }, (_, column) => `M${(column + 1) * tile - 0.5} 0V${height}`),
    ...Array.from({ length: height / tile }, (_, row) => `M0 ${(row + 1) * tile - 0.5}H${columns * tile}`),
  ];
  const onClick = (event: MouseEvent): void => {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const column = Math.min(columns - 1, Math.floor((event.clientX - box.left) / tile));
    lookAt(
      Math.max(
        0,
        Math.min(cells.length - 1, Math.floor((event.clientY - box.top) / tile) * columns + column),
      ),
    );
  };
  const caption = t.text("table.map", { size: cells.length, first: grid.first, last: grid.end - 1 });
  return html`<svg class="map" width=${columns * tile} height=${height} role="img" aria-label=${caption} @click=${onClick}>
      <path class="empty" d=${outline}></path>
      ${Object.entries(kinds).map(([kind, slots]) => svg`<path class=${kind} d=${tiles(slots)}></path>`)}
      <path class="probed" d=${tiles(probed)}></path>
      <path class="gaps" d=${tile > 3 ? gaps.join("") : ""}></path>
      <path class="window" d=${tiles(grid.slots())}></path>
    </svg>
    <p class="footnote">${caption}</p>`;
}
