// The open explanation. It is a child of the element's outermost box, so that no scrolling part clips it.
import { clamp } from "../../scene/room.ts";

/** In CSS pixels, to the word and to the element's edges. */
const GAP = 6;

/** One at a time, however many elements a page has. */
let open: { word: HTMLElement; close(): void } | undefined;

const within = (value: number, most: number): number => clamp(GAP, value, most - GAP);

/** Over the word, where it leaves the rest of the sentence readable, or else under it. */
function place(tip: HTMLElement, word: HTMLElement, app: HTMLElement): void {
  const outer = app.getBoundingClientRect();
  const whole = word.getBoundingClientRect();
  const [start = whole] = word.getClientRects();
  // A slide deck scales its slides.
  const scale = outer.width / app.offsetWidth;
  const { offsetWidth: width, offsetHeight: height } = tip;
  const middle = (start.left + start.width / 2 - outer.left) / scale;
  const above = (whole.top - outer.top) / scale - GAP - height;
  const fitsAbove = above >= Math.max(0, -outer.top / scale) + GAP;
  const top = fitsAbove ? above : (whole.bottom - outer.top) / scale + GAP;
  tip.style.left = `${within(middle - width / 2, app.offsetWidth - width)}px`;
  tip.style.top = `${within(top, app.offsetHeight - height)}px`;
}

function tipOf(name: string, explanation: string): HTMLElement {
  const tip = Object.assign(document.createElement("div"), { id: "term-tip", tabIndex: -1 });
  tip.setAttribute("role", "tooltip");
  if (name) tip.append(Object.assign(document.createElement("b"), { textContent: name }), " ");
  tip.append(explanation);
  return tip;
}

export function toggleTip(word: HTMLElement, name: string, explanation: string): void {
  const wasOpen = open?.word === word;
  open?.close();
  const app = word.closest<HTMLElement>(".app");
  if (wasOpen || !app) return;

  const tip = app.appendChild(tipOf(name, explanation));
  word.setAttribute("aria-expanded", "true");
  word.setAttribute("aria-describedby", tip.id);
  const { textContent } = word;
  // The next sentence may use the same element for another word.
  const follow = (): void => {
    if (word.getClientRects().length > 0 && word.textContent === textContent) place(tip, word, app);
    else close();
  };
  const changes = new MutationObserver(follow);
  const sizes = new ResizeObserver(follow);
  const listening = new AbortController();
  function close(): void {
    listening.abort();
    changes.disconnect();
    sizes.disconnect();
    tip.remove();
    word.setAttribute("aria-expanded", "false");
    word.removeAttribute("aria-describedby");
    open = undefined;
  }
  const closeIfElsewhere = (event: Event): void => {
    if (!event.composedPath().some((target) => target === word || target === tip)) close();
  };
  // Before the element sees it, so that it closes nothing else.
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== "Escape") return;
    event.preventDefault();
    event.stopPropagation();
    close();
    word.focus({ preventScroll: true });
  };

  const options = { capture: true, signal: listening.signal };
  window.addEventListener("pointerdown", closeIfElsewhere, options);
  window.addEventListener("keydown", closeOnEscape, options);
  app.addEventListener("scroll", follow, options);
  word.addEventListener("blur", ({ relatedTarget }) => relatedTarget === tip || close(), options);
  changes.observe(app, { childList: true, characterData: true, subtree: true });
  sizes.observe(app);
  open = { word, close };
  place(tip, word, app);
}
