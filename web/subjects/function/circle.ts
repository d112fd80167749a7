import { html, svg, type TemplateResult } from "lit";
import type { Translator } from "../../i18n/translator.ts";
import { MOST_ARCS, MOST_NAMED, onCircle } from "./measures.ts";
import type { Multiplication } from "./types.ts";

const RADIUS = 100;

function label(text: string, turn: number, radius: number, kind = ""): TemplateResult {
  const [x, y] = onCircle(turn, radius);
  return svg`<text class=${kind} x=${x} y=${y + 4}>${text}</text>`;
}

/** The points kθ mod 1 on a circle of circumference 1, which the slots cut into equal arcs. */
export function circle(
  t: Translator,
  method: Multiplication,
  keys: string[],
  selected: string,
): TemplateResult {
  const arcs = Number(method.arcs);
  const namesSlots = arcs <= MOST_ARCS;
  const ticks = namesSlots ? arcs : 10;
  const scale = Array.from(
    { length: ticks },
    (
      _,
      index,
    ) => svg`<path d="M${onCircle(index / ticks, RADIUS - 9)}L${onCircle(index / ticks, RADIUS + 5)}"/>
      ${label(namesSlots ? String(index) : t.number(index / ticks, 1), (index + (namesSlots ? 0.5 : 0)) / ticks, RADIUS - 22)}`,
  );
  const namesKeys = keys.length <= MOST_NAMED && keys.every((key) => key.length < 7);
  const points = method.points.map((turn, index) => {
    const [x, y] = onCircle(turn, RADIUS);
    const key = keys[index] ?? "";
    return svg`<circle class="point" cx=${x} cy=${y} r=${keys.length > 50 ? 2 : 4}><title>${key}</title></circle>
      ${namesKeys ? label(key, turn, RADIUS + 14 + 2 * key.length, "name") : ""}`;
  });
  const [x, y] = onCircle(method.turn, RADIUS);
  const caption = t.text(namesSlots ? "function.circle.slots" : "function.circle.turns", {
    key: selected,
    fraction: method.fraction,
    count: points.length,
  });
  return html`<svg class="circle" viewBox="-150 -135 300 270" role="img" aria-label=${caption}>
      <circle r=${RADIUS}/>${scale}${points}
      <g class="chosen"><path d="M0 0L${onCircle(method.turn, RADIUS - 34)}"/><circle cx=${x} cy=${y} r="8"/></g>
    </svg>
    <p class="footnote">${caption}</p>`;
}
