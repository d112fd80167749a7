import type { Room } from "../scene/room.ts";

export interface PresenceListener {
  sight(): void;
  /** The inside of a card that spans the element. */
  room(room: Room): void;
  height(pixels: number): void;
}

/** Whether an element is on or near the screen, and how large its content is. */
export class Presence {
  inSight = false;
  readonly #sight: IntersectionObserver;
  readonly #size: ResizeObserver;

  constructor(listener: PresenceListener) {
    const onSight = (entries: IntersectionObserverEntry[]): void => {
      this.inSight = entries.at(-1)?.isIntersecting ?? false;
      listener.sight();
    };
    this.#sight = new IntersectionObserver(onSight, { rootMargin: "200px" });
    this.#size = new ResizeObserver((entries) => {
      for (const { target, contentRect } of entries) {
        if (target.matches(".app")) listener.height(Math.ceil(contentRect.height));
        else if (contentRect.width > 0) {
          const em = Number.parseFloat(getComputedStyle(target).fontSize);
          listener.room({ width: Math.floor(contentRect.width), em });
        }
      }
    });
  }

  /** Call it once the element has been drawn. */
  watch(element: HTMLElement): void {
    if (!element.isConnected) return;
    this.#sight.observe(element);
    for (const part of element.shadowRoot?.querySelectorAll(".app, .ruler") ?? []) this.#size.observe(part);
  }

  stop(): void {
    this.#sight.disconnect();
    this.#size.disconnect();
    this.inSight = false;
  }
}
