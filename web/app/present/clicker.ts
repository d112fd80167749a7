import type { View } from "../../ui/view.ts";
import { isFramed, tellParent } from "../frame.ts";
import type { Workspace } from "../workspace.ts";

const DIRECTIONS = new Map([
  ["PageDown", 1],
  ["PageUp", -1],
]);

/** A deck keeps the slides next to the current one laid out, but out of the pointer's reach. */
function isOnShow(element: HTMLElement): boolean {
  const { left, top, width, height } = element.getBoundingClientRect();
  const root = element.getRootNode() as Document | ShadowRoot;
  return element.contains(root.elementFromPoint(left + width / 2, top + height / 2));
}

/** Says whether there was a step to take. */
export function advance({ player, prediction }: View, direction: number): boolean {
  if (prediction?.isRunning) {
    if (direction < 0) return false;
    if (prediction.phase === "asking") prediction.answer(undefined);
    else prediction.proceed();
    return true;
  }
  if (!player || player.step === (direction > 0 ? player.timeline.last : 0)) return false;
  player.seek(player.step + direction);
  return true;
}

/**
 * Steps by Page Up and Page Down, wherever the focus is: a lecturer with a clicker cannot move it. At either end the
 * key is left to the slide deck round the element, or sent on to the one round its frame.
 */
export function listenToClicker(
  element: HTMLElement,
  presented: () => Workspace | undefined,
  signal: AbortSignal,
): void {
  const onKey = (event: KeyboardEvent): void => {
    const direction = DIRECTIONS.get(event.key);
    const shown = direction && !event.altKey && !event.ctrlKey && !event.metaKey && presented();
    if (!shown || event.defaultPrevented || !isOnShow(element)) return;
    if (shown.learn?.course?.advance(direction) ?? advance(shown.view, direction)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (element.hasAttribute("address")) {
      tellParent({ type: "hashlab:page", direction });
      // As reveal.js takes it.
      tellParent(JSON.stringify({ method: direction > 0 ? "next" : "prev", args: [] }));
      if (isFramed()) parent.focus();
    }
  };
  // Keys reach a frame only while it has the focus. reveal.js says when the frame's slide comes up.
  const onMessage = ({ data, source }: MessageEvent): void => {
    if (data === "slide:start" && source === parent && element.hasAttribute("address") && presented())
      focus();
  };
  addEventListener("message", onMessage, { signal });
  addEventListener("keydown", onKey, { capture: true, signal });
}
