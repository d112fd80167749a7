import type { Player } from "./player.ts";

const TYPING = "input:not([type=range]), textarea, select, .menu, [data-own-keys]";
const PRESSED_BY_SPACE = "button, summary";

const ACTIONS = new Map<string, (player: Player, isShifted: boolean) => void>([
  [" ", (player) => player.toggle()],
  ["ArrowRight", (player, isShifted) => (isShifted ? player.nextStop() : player.seek(player.step + 1))],
  ["ArrowLeft", (player, isShifted) => (isShifted ? player.previousStop() : player.seek(player.step - 1))],
  ["Home", (player) => player.seek(0)],
  ["End", (player) => player.seek(player.timeline.last)],
]);

/** Gives the player its keys, unless it has nothing to play or the focused control has a use for them. */
export function steer(player: Player, event: KeyboardEvent): void {
  if (player.timeline.last === 0) return;
  const [target] = event.composedPath();
  if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
  if (target instanceof Element) {
    if (target.closest(TYPING) || (event.key === " " && target.closest(PRESSED_BY_SPACE))) return;
  }
  const action = ACTIONS.get(event.key);
  if (!action) return;
  event.preventDefault();
  action(player, event.shiftKey);
}
