import { html, nothing, type TemplateResult } from "lit";
import { pointOf, show } from "../../../scene/screen.ts";
import type { Host } from "../../../ui/host.ts";
import type { Frame } from "../frame.ts";
import type { Note } from "../picture/canvas.ts";
import type { TableMap } from "../picture/map.ts";
import { pictureOf } from "../picture/picture.ts";
import type { TableRun } from "../trace.ts";

/** A pick on the map lasts until the step changes; then the window follows the key again. */
const picks = new WeakMap<TableRun, { slot: number; position: number }>();

function footnote({ words, formulas = [], isBlank }: Note): TemplateResult {
  const codes = formulas.map((formula) => html`<code>${formula}</code>`);
  return codes.length > 1
    ? html`<details class="footnote"><summary>${words}</summary>${codes.map((code) => html`<p>${code}</p>`)}</details>`
    : html`<p class="footnote ${isBlank ? "blank" : ""}">${words} ${codes}</p>`;
}

export function showTable(
  host: Host,
  frame: Frame,
  concealed?: boolean,
  onPick?: () => void,
): TemplateResult {
  const { result, position } = frame;
  if (picks.get(result)?.position !== position) picks.delete(result);
  const viewpoint = { room: host.room, picked: picks.get(result)?.slot, concealed };
  const { main, maps, sieve, reserved, notes } = pictureOf(host.t, frame, viewpoint);
  const showMap = (map: TableMap): TemplateResult => {
    const pick = (event: MouseEvent): void => {
      const point = pointOf(event);
      if (!point) return;
      picks.set(result, { slot: map.slotAt(point), position });
      onPick?.();
      host.redraw();
    };
    return html`<div @click=${pick}><b>${map.name}</b>${show({ ...map, notes: [map.label] })}</div>`;
  };
  return html`<div class="table-picture" data-layout=${result.trace.layout}>
    <div .style=${`min-height:${reserved}px`}>
      ${show(main)}<div class="maps">${maps.map(showMap)}</div>${sieve ? show(sieve) : nothing}
    </div>
    ${notes.map(footnote)}
  </div>`;
}
