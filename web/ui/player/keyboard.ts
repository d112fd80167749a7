import type { Player } from "./player.ts";

const TYPING = "input:not([type=range]), textarea, select, .menu, [data-own-keys]";
const PRESSED_BY_SPACE = "button, summary";

function actionFor(player: Player, { key, shiftKey }: KeyboardEvent): (() => void) | undefined {
  switch (key) {
    case " ":
      return () => player.toggle();
    case "ArrowRight":
      return () => (shiftKey ? player.nextStop() : player.seek(player.step + 1));
    case "ArrowLeft":
      return () => (shiftKey ? player.previousStop() : player.seek(player.step - 1));
    case "Home":
      return () => player.seek(0);
    case "End":
      return () => player.seek(player.timeline.last);
    default:
      return undefined;
  }
}

/** Gives the player its keys, unless it has nothing to play or the focused control has a use for them. */
export function steer(player: Player, event: KeyboardEvent): void {
  if (player.timeline.last === 0) return;
  const [target] = event.composedPath();
  if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
  if (target instanceof Element) {
    if (target.closest(TYPING) || (event.key === " " && target.closest(PRESSED_BY_SPACE))) return;
  }
  const action = actionFor(player, event);
  if (!action) return;
  event.preventDefault();
  action();
}
