import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Translator } from "../../../i18n/translator.ts";
import { draw, pointOf } from "../../../scene/screen.ts";
import { line, segment } from "../../../scene/shapes.ts";
import { Hosted } from "../../../ui/host.ts";
import type { Panel } from "../layout.ts";
import { panelDrawing } from "../picture.ts";
import type { Plot } from "../plots.ts";
import { nameOf } from "../series.ts";
import { measuredText, theoryText } from "./cells.ts";
import { iconOf } from "./swatch.ts";

function readOut(t: Translator, { lines }: Plot, at: number): TemplateResult {
  const rows = lines.flatMap(({ strategy, readings }) => {
    const reading = readings.find(({ x }) => x === at);
    return reading ? { strategy, ...reading } : [];
  });
  return html`<table class="data">
    <thead><tr>
      <th>${rows[0]?.place}</th>
      <th>${t.text("chart.column.measured")}</th>
      <th>${t.text("chart.column.theory")}</th>
    </tr></thead>
    <tbody>${rows.map(
      ({ strategy, measure, place }) => html`<tr>
        <th>${iconOf(strategy)} ${nameOf(t, strategy)}${place === rows[0]?.place ? "" : ` · ${place}`}</th>
        <td>${measuredText(t, measure)}</td>
        <td>${theoryText(t, measure)}</td>
      </tr>`,
    )}</tbody>
  </table>`;
}

/** One plot, and the place on its x-axis that the pointer or the keyboard has picked. */
export class PanelView extends Hosted {
  #picked: number | undefined;

  /** The plot is drawn again only when one of `sources` changes. */
  draw(panel: Panel, sources: unknown[]): TemplateResult {
    const { t } = this;
    const { title, xTitle, yTitle, x, y, width, height, em } = panel;
    const all = panel.lines.flatMap(({ readings }) => readings.map((reading) => reading.x));
    const places = [...new Set(all)].sort((a, b) => a - b);
    const picked = places.find((place) => place === this.#picked);

    const onPointer = (event: PointerEvent): void => {
      const at = pointOf(event)?.x ?? 0;
      this.#pick(places.toSorted((a, b) => Math.abs(x(a) - at) - Math.abs(x(b) - at))[0]);
    };
    // A finger leaves as soon as it lifts; its read-out stays until the focus moves on.
    const onLeave = ({ pointerType }: PointerEvent): void => {
      if (pointerType !== "touch") this.#pick(undefined);
    };
    const rule = picked !== undefined && line(segment(x(picked), y(0), x(picked), y(y.max)), "slot");
    return html`<figure data-plot=${panel.id}>
      <h2>${title}</h2>
      <svg class="drawn" width=${width} height=${height} role="img" tabindex="0"
        aria-label=${t.text("chart.picture", { title, x: xTitle, y: yTitle })}
        @pointermove=${onPointer} @pointerdown=${onPointer} @pointerleave=${onLeave}
        @blur=${() => this.#pick(undefined)} @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, places)}>
        ${draw(rule)}${guard([...sources, width, em, t], () => draw(panelDrawing(t, panel)))}
      </svg>
      <div class="read-out" role="status">${picked === undefined ? nothing : readOut(t, panel, picked)}</div>
    </figure>`;
  }

  #onKeyDown(event: KeyboardEvent, places: readonly number[]): void {
    const index = places.indexOf(this.#picked ?? -1);
    const targets: Record<string, number | undefined> = {
      ArrowRight: places[index + 1] ?? places.at(-1),
      ArrowLeft: index < 0 ? places.at(-1) : places[Math.max(0, index - 1)],
      Home: places[0],
      End: places.at(-1),
      Escape: undefined,
    };
    if (!Object.hasOwn(targets, event.key) || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.#pick(targets[event.key]);
  }

  #pick(place: number | undefined): void {
    if (place === this.#picked) return;
    this.#picked = place;
    this.host.redraw();
  }
}
