import type { Exercise, Question } from "../contract/practice.ts";
import type { Fields } from "../contract/types.ts";
import type { Host, Score } from "./host.ts";
import type { Player, Timeline } from "./player/player.ts";
import type { Showing } from "./stage/showing.ts";
import type { View } from "./view.ts";

/** Where an animation stands. */
export interface Moment {
  step: number;
  question?: Question | undefined;
  /** True while there are answers that the screen must not give away. */
  isRunning?: boolean;
}

/** A subject at a moment of practice, with nothing in it that answers the question. */
export interface Staged {
  picture: unknown;
  /** As in a `Showing`. */
  height?: number | undefined;
  notes?: unknown;
  narration: unknown;
  /** What the student needs to know besides the picture. */
  given?: unknown;
  /** The name of the operation that the question is about. */
  operation?: string | undefined;
}

/** What the Practice view lends to an exercise that is answered as a whole. */
export interface Desk<Solution = unknown> {
  exercise: Exercise<Solution>;
  /** What the answer is recorded under. */
  scenario: Fields;
  player: Player;
  finished(score: Score): void;
  /** The button to the next exercise. */
  onward(isPerfect: boolean): unknown;
}

/** A student's work on such an exercise. */
export interface Paper {
  /** Once it is marked, the solution may show. */
  readonly isDone: boolean;
  /** What the player has to play just now. */
  readonly timeline: Timeline;
  show(): Showing;
}

/** The part of a subject that needs a DOM. */
export interface Page<Solution = unknown> {
  view: new (host: Host) => View;
  styles?: string;
  /** Draws the solution of one of its exercises. */
  stage?(host: Host, solution: Solution, moment: Moment): Staged;
  /** Takes up one that has `pieces` where the reader's progress has it. */
  paper?(host: Host, desk: Desk<Solution>): Paper;
}
