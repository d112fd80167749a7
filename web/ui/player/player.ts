import { Hosted } from "../host.ts";
import { stepOf } from "./step.ts";

/** What the player needs to know of a trace. Step 0 is the picture before anything happens. */
export interface Timeline {
  last: number;
  /** The last step of each operation, rising. */
  stops: readonly number[];
}

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];
const STEP_MS = 1100;
export const MOTION_SHARE = 0.55;

/** Moves through a timeline. Its position is the scenario's `step`; without one it stands at the end. */
export class Player extends Hosted {
  timeline: Timeline = { last: 0, stops: [] };
  speed = 1;
  /** The position while something else moves the picture. */
  held: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  get step(): number {
    if (this.held !== undefined) return this.held;
    return stepOf(this.host.fields, this.timeline.last);
  }

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  /** How long things take to travel, leaving the rest of a step for reading. */
  get motionMs(): number {
    return (STEP_MS * MOTION_SHARE) / Math.max(this.speed, this.playing ? 0 : 1.5);
  }

  /** From the end, playing starts over. */
  play(): void {
    if (this.playing || this.timeline.last === 0) return;
    if (this.step < this.timeline.last) this.#tick();
    else this.playFrom(0);
  }

  /** Shows this step first. */
  playFrom(step: number): void {
    this.seek(step);
    if (step < this.timeline.last) this.#schedule();
  }

  pause(): void {
    if (!this.playing) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.host.redraw();
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  seek(step: number): void {
    this.pause();
    this.#moveTo(step);
  }

  nextStop(): void {
    this.seek(this.timeline.stops.find((stop) => stop > this.step) ?? this.timeline.last);
  }

  previousStop(): void {
    this.seek(this.timeline.stops.findLast((stop) => stop < this.step) ?? 0);
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    this.host.redraw();
  }

  #moveTo(step: number): void {
    this.host.look({ step: step >= this.timeline.last ? undefined : String(Math.max(0, step)) });
  }

  #schedule(): void {
    this.#timer = setTimeout(() => this.#tick(), STEP_MS / this.speed);
  }

  #tick(): void {
    this.#timer = undefined;
    this.#moveTo(this.step + 1);
    if (this.step < this.timeline.last) this.#schedule();
  }
}
