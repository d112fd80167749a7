import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { pointOf, show } from "../../../scene/screen.ts";
import type { Host } from "../../../ui/host.ts";
import type { Showing } from "../../../ui/stage/showing.ts";
import type { Frame } from "../frame.ts";
import { namesOf } from "../pairing.ts";
import type { Note, Viewpoint } from "../picture/canvas.ts";
import { pictureOf } from "../picture/picture.ts";
import type { TableRun } from "../trace.ts";
import { steer } from "./steering.ts";

/** A pick on the map lasts until the step changes; then the window follows the key again. */
const picks = new WeakMap<TableRun, { slot: number; position: number }>();

function footnote({ words, formulas = [], isBlank }: Note): TemplateResult {
  const codes = formulas.map((formula) => html`<code>${formula}</code>`);
  return codes.length > 1
    ? html`<details class="footnote"><summary>${words}</summary>${codes.map((code) => html`<p>${code}</p>`)}</details>`
    : html`<p class="footnote ${isBlank ? "blank" : ""}">${words} ${codes}</p>`;
}

const GAP = 28;
const ROW_GAP = 8;
const NAME_HEIGHT = 22;
const MOST_HEIGHT = 520;

/** One table, or two rivals: side by side, and one above the other on a phone. */
export function showTables(
  host: Host,
  frames: Frame[],
  { concealed, isAtRest, onPick }: Pick<Viewpoint, "concealed" | "isAtRest"> & { onPick?: () => void } = {},
): Pick<Showing, "picture" | "notes" | "height"> {
  const { t } = host;
  const areRivals = frames.length > 1;
  const [columns, rows] = host.isPhone ? [1, frames.length] : [frames.length, 1];
  const named = areRivals ? NAME_HEIGHT : 0;
  const room = {
    width: Math.floor((host.room.width + GAP) / columns - GAP),
    height: Math.floor((host.room.height - (rows - 1) * ROW_GAP) / rows - named),
  };
  const sides = frames.map(({ result, position }, side) => {
    if (picks.get(result)?.position !== position) picks.delete(result);
    const picture = pictureOf(t, frames[side] as Frame, {
      room,
      picked: picks.get(result)?.slot,
      concealed,
      hidesWorking: host.hidesWorking,
      isAtRest,
      rival: columns > 1 ? frames[1 - side]?.result : undefined,
    });
    const pick = (event: MouseEvent): void => {
      const point = pointOf(event);
      const slot = point && picture.slotAt(point);
      if (slot === undefined) return;
      picks.set(result, { slot, position });
      onPick?.();
      host.redraw();
    };
    // Being a new function each time, it is called at every drawing.
    const drawn = (element?: Element): void => element && queueMicrotask(() => steer(element));
    const name = areRivals ? html`<h2>${namesOf(t, frames)[side]}</h2>` : nothing;
    const shown = html`<div class="table-picture" data-layout=${result.trace.layout} @click=${pick} ${ref(drawn)}>${name}${show({ ...picture, notes: [] })}</div>`;
    return { ...picture, shown };
  });
  const notes = new Map(sides.flatMap((side) => side.notes).map((note) => [JSON.stringify(note), note]));
  return {
    picture: html`<div class="tables">${sides.map((side) => side.shown)}</div>`,
    notes: notes.size > 0 && [...notes.values()].map(footnote),
    height: Math.min(
      MOST_HEIGHT,
      (rows - 1) * ROW_GAP + rows * (named + Math.max(...sides.map((side) => side.suitedHeight))),
    ),
  };
}
