import type { Track } from "../player/timeline.ts";
import type { Verdict } from "../verdict.ts";

/** What a click on a key in the picture offers. */
export interface KeyAction {
  verb: string;
  label: string;
  act(): void;
}

/** What a view puts on the stage, from top to bottom and then beside it. Where each part goes is the stage's business. */
export interface Showing {
  /** What must be known to read the picture, such as a task. */
  heading?: unknown;
  verdict?: Verdict | undefined;
  /** Laid out for `host.room`, which is what the other parts leave. It must fit, and no other part may depend on that room. */
  picture: unknown;
  /** The height that suits the picture at every step, for a host that sets none. */
  height?: number | undefined;
  /** Small print, which Present leaves out. */
  notes?: unknown;
  sentence?: unknown;
  /** How many sentences to keep room for, if not one, so that the picture stays put while it plays. */
  sentences?: number | undefined;
  /** The sentence asks about the picture, and the controls take the answer. A phone keeps the three together. */
  asks?: boolean;
  /** Given for a picture with steps, which then gets the player. */
  track?: Track | undefined;
  /** What else changes or answers the picture. */
  controls?: unknown;
  /** Pseudocode, which Present can show too. */
  code?: unknown;
  /** Small cards. They stand beside the picture where there is room, and otherwise lead the details. */
  side?: unknown;
  /** Cards that are drawn only while Details is open. */
  details?: (() => unknown) | undefined;
  /** For groups with a `pick.key`. */
  keyActions?: ((key: string) => readonly KeyAction[]) | undefined;
}
