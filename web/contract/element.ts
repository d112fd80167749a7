import type { ProgressState } from "./progress.ts";
import type { CommonResult, Fields, Fix, Scenario } from "./types.ts";

/** How much shows: the playground, one view with its fields, the player alone, a still picture, or a slide. */
export type Chrome = "full" | "view" | "player" | "figure" | "present";
export type Theme = "auto" | "light" | "dark";

export interface Score {
  /** Questions answered rightly at the first try. */
  correct: number;
  answered: number;
  total: number;
  done: boolean;
}

export interface ErrorDetail {
  field: string;
  code: string;
  /** In the element's language. */
  message: string;
  position: number | undefined;
  fixes: Fix[];
}

/** The `detail` of each event. */
export interface HashLabEvents {
  ready: { result: CommonResult };
  step: { step: number; steps: number };
  change: { scenario: Fields };
  error: ErrorDetail;
  score: Score & { scenario: Fields };
  progress: { state: ProgressState };
}

/** `<hash-lab>`. See docs/reference/element.md. */
export interface HashLabApi {
  get scenario(): Fields;
  set scenario(scenario: Scenario);
  /** The scenario on show and what the reader has done, as plain JSON. */
  state: ProgressState;
  chrome: Chrome;
  theme: Theme;
  step: number;
  speed: number;
  readonly steps: number;
  readonly playing: boolean;
  readonly result: CommonResult | undefined;
  play(): void;
  pause(): void;
  seek(step: number): void;
  addEventListener<Name extends keyof HashLabEvents>(
    name: Name,
    listener: (event: CustomEvent<HashLabEvents[Name]>) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

export type HashLabElement = HashLabApi & HTMLElement;

declare global {
  interface HTMLElementTagNameMap {
    "hash-lab": HashLabElement;
  }
}
