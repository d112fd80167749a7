import type { Question } from "../../contract/practice.ts";
import { Hosted, type Score } from "../host.ts";
import { type Grade, grade } from "./grading.ts";

export const STEP_MS = 1000;

const NO_QUESTIONS: readonly Question[] = [];

export const HINT_AT = 2;
export const ANSWER_AT = 3;

/** How the student has fared with one question. */
export interface Attempt {
  question: Question;
  /** The latest answer, unless there were only calls for help. */
  graded: Grade | undefined;
  /** Wrong answers and calls for help bring first a reason, then the hint, then the answer. */
  misses: number;
}

/** A run through the questions of a trace. Its position is its own, so no link can skip ahead. */
export class Prediction extends Hosted {
  phase: "off" | "asking" | "told" | "playing" | "done" = "off";
  step = 0;
  attempt: Attempt | undefined;
  /** Called just before the controls change. */
  onChange: () => void = () => {};
  #questions: readonly Question[] = [];
  #last = 0;
  #firstTries: boolean[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** True while there are answers that the screen must not give away. */
  get isRunning(): boolean {
    return this.phase !== "off" && this.phase !== "done";
  }

  /** The question on screen. */
  get question(): Question | undefined {
    if (this.phase === "told") return this.attempt?.question;
    return this.phase === "asking" ? this.#upcoming : undefined;
  }

  get score(): Score {
    const [answered, total] = [this.#firstTries.length, this.#questions.length];
    return { correct: this.#firstTries.filter(Boolean).length, answered, total, done: answered === total };
  }

  /** Called before every drawing. Questions that only extend the old ones carry on where those stood. */
  follow(questions: readonly Question[] = NO_QUESTIONS, last = 0): void {
    if (questions === this.#questions) return;
    const old = this.#questions;
    const extended = old.length > 0 && JSON.stringify(questions.slice(0, old.length)) === JSON.stringify(old);
    this.#questions = questions;
    this.#last = last;
    // Starts the core that grades, so that the first answer need not wait for it.
    if (questions[0]) void grade(questions[0], { picked: "" });
    // The questions are the same, but the objects are new.
    if (this.attempt)
      this.attempt.question = questions[old.indexOf(this.attempt.question)] ?? this.attempt.question;
    if (!extended) this.#reset();
    else if (this.phase === "playing" || this.phase === "done") this.#arrive();
  }

  restart(): void {
    this.onChange();
    this.#reset();
    this.host.redraw();
  }

  /** Undefined asks for help. */
  answer(graded: Grade | undefined): void {
    const question = this.#upcoming;
    if (this.phase !== "asking" || !question) return;
    const earlier = this.attempt?.question === question ? this.attempt : undefined;
    const before = earlier?.misses ?? 0;
    const right = graded?.right;
    const misses = right ? before : Math.max(before + 1, graded ? 0 : HINT_AT);
    this.attempt = { question, graded: graded ?? earlier?.graded, misses };
    if (right || misses >= ANSWER_AT) {
      this.onChange();
      this.#firstTries.push(misses === 0);
      this.host.scored(this.score);
      if (right) this.#advance();
      else this.phase = "told";
    }
    this.host.redraw();
  }

  /** Goes on after an answer was told, or skips the rest of an animation. */
  proceed(): void {
    this.onChange();
    if (this.phase === "told") this.#advance();
    else this.#arrive();
    this.host.redraw();
  }

  /** For a view that leaves the screen. */
  suspend(): void {
    if (this.phase === "playing") this.#arrive();
  }

  get #upcoming(): Question | undefined {
    return this.#questions[this.#firstTries.length];
  }

  get #target(): number {
    return this.#upcoming?.step ?? this.#last;
  }

  #reset(): void {
    this.#firstTries = [];
    this.attempt = undefined;
    this.#arrive();
  }

  #arrive(): void {
    clearTimeout(this.#timer);
    this.step = this.#target;
    this.phase = this.#upcoming ? "asking" : this.#questions.length > 0 ? "done" : "off";
  }

  #advance(): void {
    if (this.step >= this.#target - (this.#upcoming?.pause ? 0 : 1)) {
      this.#arrive();
      return;
    }
    this.step++;
    this.phase = "playing";
    this.#timer = setTimeout(() => {
      this.onChange();
      this.#advance();
      this.host.redraw();
    }, STEP_MS);
  }
}
