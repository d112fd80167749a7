import { fitsInLink, fromFragment, toFragment } from "../contract/link.ts";
import type { Fields } from "../contract/types.ts";
import { isFramed } from "./frame.ts";

// Browsers refuse history calls that come too fast; Safari allows 100 in 30 seconds.
const BURST = 30;
const REFILL_MS = 450;

/** Keeps the page's address and its scenario the same. */
export class Address {
  readonly #listening = new AbortController();
  #waiting: { fields: Fields; push: boolean } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #allowance = BURST;
  #lastRefill = performance.now();

  constructor(onNavigate: (fields: Fields) => void) {
    const navigated = (): void => {
      this.#waiting = undefined;
      onNavigate(this.read());
    };
    addEventListener("popstate", navigated, { signal: this.#listening.signal });
  }

  read(): Fields {
    return fromFragment(location.hash);
  }

  write(fields: Fields, push: boolean): void {
    this.#waiting = { fields, push: push || (this.#waiting?.push ?? false) };
    this.#flush();
  }

  close(): void {
    this.#listening.abort();
    clearTimeout(this.#timer);
  }

  #flush(): void {
    clearTimeout(this.#timer);
    if (!this.#waiting) return;
    const now = performance.now();
    this.#allowance = Math.min(BURST, this.#allowance + (now - this.#lastRefill) / REFILL_MS);
    this.#lastRefill = now;
    if (this.#allowance < 1) {
      this.#timer = setTimeout(() => this.#flush(), (1 - this.#allowance) * REFILL_MS);
      return;
    }
    const { fields, push } = this.#waiting;
    this.#waiting = undefined;
    if (!fitsInLink(fields)) return;
    const hash = `#${toFragment(fields)}`;
    if (hash === location.hash) return;
    this.#allowance -= 1;
    try {
      // A frame shares Back with the page round it.
      history[push && !isFramed() ? "pushState" : "replaceState"](null, "", hash);
    } catch {
      // Some sandboxed frames have no history; the scenario works without it.
    }
  }
}
