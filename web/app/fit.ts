import type { Chrome } from "../contract/element.ts";
import { EM, type Room } from "../scene/room.ts";

/** The widths, in the units of a room, from which there is a row of fields, a column of cards and a row of tabs. */
const WIDTHS = { row: 700, side: 860, tabs: 1150 };
/** The inside of a card among the details, as in layout.css. */
const DETAILS = { width: 30 * EM - 40, phoneMargin: 44, height: 200 };
/** In the units of a room, where the host sets no height. */
const HEIGHTS = { full: 690, view: 640, picture: 330, beforeDrawn: 460, leastSlide: 420 };
/** A drawing changes the room only through the parts round it, so this is ample. */
const MOST_CORRECTIONS = 4;

/** The element's measures. A picture is drawn for the room that the last drawing left, and again if that has changed. */
export class Fit {
  room: Room = { width: 0, height: 0 };
  /** CSS pixels to a unit of the room. */
  unit = 1;
  /** Whether the element itself has just changed in size. */
  isResized = false;
  #size = { width: 0, height: 0 };
  #corrections = 0;
  #settledFor: string | undefined;
  #bareHeight = HEIGHTS.beforeDrawn;

  get isPhone(): boolean {
    return this.#size.width < WIDTHS.row;
  }

  get hasSide(): boolean {
    return this.#size.width >= WIDTHS.side;
  }

  /** So low that a task had better stand beside the picture than over it. */
  get isLow(): boolean {
    return this.#size.height < HEIGHTS.view;
  }

  get hasTabs(): boolean {
    return this.#size.width >= WIDTHS.tabs;
  }

  get detailsRoom(): Room {
    const width = this.isPhone ? this.#size.width - DETAILS.phoneMargin : DETAILS.width;
    return { width, height: DETAILS.height };
  }

  /** The height in CSS pixels that the element takes unless its host gives it one. */
  wanted(chrome: Chrome): number {
    const { width } = this.#size;
    const heights = { ...HEIGHTS, present: Math.max(HEIGHTS.leastSlide, (width * 9) / 16) };
    const isBare = chrome === "player" || chrome === "figure";
    return Math.ceil(this.unit * (isBare ? this.#bareHeight : heights[chrome]));
  }

  /** Says whether to draw again. */
  measure(root: ParentNode): boolean {
    const app = root.querySelector(".app");
    const drawn = root.querySelector(".picture");
    // Learn has screens without a picture.
    const picture = drawn?.clientWidth ? drawn : app;
    if (!app?.clientWidth || !picture) return false;
    const unit = Number.parseFloat(getComputedStyle(app).fontSize) / EM;
    const [size, room] = [app, picture].map(({ clientWidth, clientHeight }) => ({
      width: Math.floor(clientWidth / unit),
      height: Math.floor(clientHeight / unit),
    })) as [Room, Room];
    const differs = (one: Room, other: Room): boolean =>
      one.width !== other.width || one.height !== other.height;
    const isResized = unit !== this.unit || differs(size, this.#size);
    if ((!isResized && !differs(room, this.room)) || ++this.#corrections > MOST_CORRECTIONS) {
      this.#corrections = 0;
      this.isResized = false;
      return false;
    }
    this.isResized ||= isResized;
    this.unit = unit;
    this.#size = size;
    this.room = room;
    return true;
  }

  /** Sets the height of a bare player or figure, once for each width and each way of showing it. Says whether it did. */
  settle(shown: string, pictureHeight = HEIGHTS.picture): boolean {
    const settledFor = `${this.#size.width} ${shown}`;
    if (this.#settledFor === settledFor) return false;
    this.#settledFor = settledFor;
    this.#bareHeight = this.#size.height - this.room.height + pictureHeight;
    return true;
  }

  /** For a new scenario from the host. */
  unsettle(): void {
    this.#settledFor = undefined;
  }
}
