// Taps and drags on a table's picture, by mouse, finger or pen.
import type { Point } from "../../../../scene/shapes.ts";

/** In pixels. A press that moves less is a tap. */
const LEAST_DRAG = 6;
/** How far beside a box a finger may land. */
const REACH = 28;

/** The `pick` of the box nearest a point. A key lies on its slot or hangs from it. */
export interface Target {
  slot?: string | undefined;
  key?: string | undefined;
  isInside: boolean;
}

export function targetAt(picture: Element, { x, y }: Point): Target | undefined {
  let nearest: { distance: number; target: Target } | undefined;
  for (const part of picture.querySelectorAll<SVGElement>("svg [data-slot], svg [data-key]")) {
    const { left, right, top, bottom, height } = (part.querySelector("rect") ?? part).getBoundingClientRect();
    const distance = Math.hypot(Math.max(0, left - x, x - right), Math.max(0, top - y, y - bottom));
    // The next place of a chain is about a box further down.
    if (distance > Math.max(REACH, y > bottom ? 1.5 * height : 0)) continue;
    const { slot, key } = part.dataset;
    if (!nearest || distance <= nearest.distance)
      nearest = { distance, target: { slot, key, isInside: distance === 0 } };
  }
  return nearest?.target;
}

/** Follows a press. If it turns into a drag, a chip goes with the pointer, and no click follows. */
export function followDrag(press: PointerEvent, label: string, drop: (at: Point) => void): void {
  const stage = (press.currentTarget as Element).closest(".stage");
  if (!stage || !press.isPrimary || press.button !== 0) return;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true, passive: false };
  const chip = Object.assign(document.createElement("span"), {
    className: "chip dragged",
    textContent: label,
  });
  let origin: DOMRect | undefined;
  const move = ({ pointerId, clientX, clientY }: PointerEvent): void => {
    if (pointerId !== press.pointerId) return;
    if (!origin && Math.hypot(clientX - press.clientX, clientY - press.clientY) < LEAST_DRAG) return;
    origin ??= stage.appendChild(chip).getBoundingClientRect();
    const { x, y, width, height } = origin;
    chip.style.transform = `translate(${clientX - x - width / 2}px,${clientY - y - height / 2}px)`;
  };
  const end = ({ type, pointerId, clientX, clientY }: PointerEvent): void => {
    if (pointerId !== press.pointerId) return;
    chip.remove();
    setTimeout(() => listening.abort());
    if (!origin || type === "pointercancel") return;
    stage.addEventListener("click", (click) => click.stopPropagation(), options);
    drop({ x: clientX, y: clientY });
  };
  addEventListener("pointermove", move, options);
  // Chrome would take a quick drag for a fling, and the next tap for stopping it.
  addEventListener("touchmove", (event) => origin && event.preventDefault(), options);
  addEventListener("pointerup", end, options);
  addEventListener("pointercancel", end, options);
}
