import { html, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { zoomAt } from "../../../scene/room.ts";
import type { Frame } from "../frame.ts";
import { extentOf, type Stage } from "./extent.ts";
import { sieveHeight, sievePicture } from "./sieve.ts";

/** Room for more than a screenful would keep the narration out of sight all the time. */
const MOST_RESERVED = 820;

/** Tables, and under them any sieve, in the room of the tallest stage: a resize must not move the player. */
export function steadyRoom(
  t: Translator,
  frame: Frame,
  width: number,
  heightOf: (stage: Stage) => number,
  tables: TemplateResult,
): TemplateResult {
  const heights = extentOf(frame.result).stages.map(
    (stage) => heightOf(stage) + (stage.sieve ? sieveHeight(stage.sieve, width) : 0),
  );
  const reserved = Math.ceil(Math.max(0, ...heights.filter((height) => height <= MOST_RESERVED)));
  return html`<div class="room" .style=${`min-height:${reserved}px;--zoom:${zoomAt(width)}`}>
    ${tables}${sievePicture(t, frame, width)}
  </div>`;
}

/** A drawing that was laid out for `width / zoomAt(width)`. */
export function canvas(width: number, height: number, label: string, drawing: unknown): TemplateResult {
  const zoom = zoomAt(width);
  return html`<svg class="slots" width=${width} height=${height * zoom} viewBox="0 0 ${width / zoom} ${height}"
    role="img" aria-label=${label}>${drawing}</svg>`;
}
