import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Translator } from "../../../i18n/translator.ts";
import type { Frame } from "../../../scene/plot/axes.ts";
import type { Host } from "../../../ui/host.ts";
import { drawing } from "../drawing.ts";
import type { Layout } from "../layout.ts";
import type { Plot } from "../plots.ts";
import { nameOf } from "../wording.ts";
import { iconOf, measuredText, theoryText } from "./series.ts";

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
export class Panel {
  readonly #host: Host;
  readonly #index: number;
  #picked: number | undefined;

  constructor(host: Host, index: number) {
    this.#host = host;
    this.#index = index;
  }

  /** The plot is drawn again only when one of `sources` changes. */
  draw(plot: Plot, layout: Layout, sources: unknown[]): TemplateResult {
    const { t } = this.#host;
    const frame = layout.frames[this.#index] as Frame;
    const { x, y, em } = frame;
    const all = plot.lines.flatMap(({ readings }) => readings.map((reading) => reading.x));
    const places = [...new Set(all)].sort((a, b) => a - b);
    const picked = places.find((place) => place === this.#picked);

    const onPointer = ({ clientX, currentTarget }: PointerEvent): void => {
      const at = clientX - (currentTarget as Element).getBoundingClientRect().left;
      this.#pick(places.toSorted((a, b) => Math.abs(x(a) - at) - Math.abs(x(b) - at))[0]);
    };
    // A finger leaves as soon as it lifts; its read-out stays until the focus moves on.
    const onLeave = ({ pointerType }: PointerEvent): void => {
      if (pointerType !== "touch") this.#pick(undefined);
    };
    return html`<figure data-plot=${plot.id}>
      <h2>${plot.title}</h2>
      <svg class="plot" width=${layout.width} height=${Math.ceil(y(0) + 3.5 * em)} font-size=${em} role="img" tabindex="0"
        aria-label=${t.text("chart.picture", { title: plot.title, x: plot.xTitle, y: plot.yTitle })} @pointermove=${onPointer} @pointerdown=${onPointer}
        @pointerleave=${onLeave} @blur=${() => this.#pick(undefined)}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, places)}>
        ${picked === undefined ? nothing : svg`<path class="rule" d="M${x(picked)} ${y(0)}V${y(y.max)}" />`}
        ${guard([...sources, layout.width, em, t], () => drawing(t, plot, frame, layout))}
      </svg>
      <div class="read-out" role="status">${picked === undefined ? nothing : readOut(t, plot, picked)}</div>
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
    this.#host.redraw();
  }
}
