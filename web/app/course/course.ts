// What the element knows of the second script, hashlab-course.js.
import type { Fields, Notice } from "../../contract/types.ts";
import type { Host } from "../../ui/host.ts";
import type { View } from "../../ui/view.ts";

/** What the element adds to a lesson. */
export interface Frame {
  /** Present's buttons. */
  switches: unknown;
  mayEdit: boolean;
  /** As in a stage's `Surround`. */
  isStill: boolean;
}

/** The Learn tab. */
export interface Course {
  /** That of the page on show. */
  readonly picture: { view: View; fields: Fields } | undefined;
  readonly isBusy: boolean;
  readonly error: Notice | undefined;
  /** Called before every drawing. */
  update(fields: Fields): void;
  suspend(): void;
  /** By a clicker. Says whether there was anywhere to go. */
  advance(direction: number): boolean;
  render(frame: Frame): unknown;
}

export interface CourseScript {
  Learn: new (host: Host) => Course;
  styles: string;
}
