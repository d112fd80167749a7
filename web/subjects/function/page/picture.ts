import { html, nothing, type TemplateResult } from "lit";
import type { Size } from "../../../scene/parts.ts";
import { show, widthOf } from "../../../scene/screen.ts";
import type { Host } from "../../../ui/host.ts";
import { circleScene } from "../picture/circle.ts";
import { MOST_SLOTS } from "../picture/landing.ts";
import { workedScene } from "../picture/worked.ts";
import type { FunctionResult } from "../types.ts";
import { landingPicture } from "./landing.ts";

const GAP = 16;
/** From this width on, parts can stand abreast. */
export const ABREAST_FROM = 560;
/** A room lower than this has only the keys. */
const LEAST_HEIGHT = 170;

type Part = (room: Size) => unknown;

/** Two parts, abreast or one over the other. The first gets so much of the room. */
export function split(
  room: Size,
  isAbreast: boolean,
  length: number,
  first: Part,
  second: Part,
): TemplateResult {
  const side = isAbreast ? "width" : "height";
  const gap = isAbreast ? GAP : GAP / 2;
  const pane = (part: Part, extent: number): TemplateResult => {
    const size = { ...room, [side]: Math.floor(extent) };
    return html`<div class="pane" .style=${`${widthOf(size.width)};height:calc(${size.height}*var(--unit))`}>${part(size)}</div>`;
  };
  return html`<div class="split ${isAbreast ? "abreast" : ""}">${pane(first, length)}${pane(second, room[side] - length - gap)}</div>`;
}

/** Laid out for the room, which scrolls only if even the barest working is too long. */
export function working({ t }: Host, result: FunctionResult, room: Size): TemplateResult {
  const scene = workedScene(t, result, room);
  const scrolls = scene.height > room.height || scene.width > room.width;
  return html`<div class=${scrolls ? "scroller" : ""} tabindex=${scrolls ? 0 : nothing}>${show(scene)}</div>`;
}

export function ownKeys(host: Host, result: FunctionResult, room: Size): TemplateResult {
  const { keys, size, spellings } = result;
  const select = (index: number): void => host.edit({ key: spellings[index] }, "key");
  const selected = host.hidesWorking && !host.fields.key ? "" : result.working.key;
  return landingPicture(host.t, { keys, spread: result, size, selected }, room, select);
}

/** The selected key's working, and where all the keys land. Their shares stay as they are while keys are picked. */
export function picture(host: Host, result: FunctionResult): unknown {
  const { t, room } = host;
  const { method, coding } = result.working;
  const isWide = room.width >= ABREAST_FROM;
  const worked: Part = (size) => working(host, result, size);
  const keys: Part = (size) => ownKeys(host, result, size);
  if (room.height < LEAST_HEIGHT) return keys(room);
  const isTable = method.kind === "dot" || method.kind === "horner";
  const isLone = result.keys.length === 1;
  const share = isTable || isLone ? 0.62 : coding || method.kind === "multiply-shift" ? 0.46 : 0.26;
  // A few keys in a large table take little width, but may stack high.
  const areSparse =
    !isLone && result.keys.length <= 12 && result.size > MOST_SLOTS && method.kind !== "multiplication";
  const both: Part = host.hidesWorking
    ? keys
    : (size) =>
        (isTable || areSparse) && isWide
          ? split(size, true, 0.55 * size.width, worked, keys)
          : split(size, false, Math.min(share * size.height, 520 * share), worked, keys);
  if (method.kind !== "multiplication") return both(room);
  const length = isWide ? Math.min(1.2 * room.height, 0.42 * room.width) : 0.5 * room.height;
  return split(room, isWide, length, (size) => show(circleScene(t, result, method, size)), both);
}
