import { sameFields } from "../../contract/fields.ts";
import type { Question } from "../../contract/practice.ts";
import type { Fields } from "../../contract/types.ts";
import { Hosted, type Score } from "../host.ts";
import { Attempt, regraded } from "./attempt.ts";
import { type Grade, grade } from "./grading.ts";

export const STEP_MS = 1000;

const NO_QUESTIONS: readonly Question[] = [];

/** A run through the questions of a trace. Its position is its own, so no link can skip ahead. */
export class Prediction extends Hosted {
  phase: "off" | "asking" | "told" | "playing" | "done" = "off";
  step = 0;
  /** Called just before the controls change. */
  onChange: () => void = () => {};
  /** Called when the student settles the last question, and not for a run that is resumed at its end. */
  onFinish: (score: Score) => void = () => {};
  #questions: readonly Question[] = NO_QUESTIONS;
  #last = 0;
  /** What the run is recorded under. */
  #scenario: Fields = {};
  #generation: number | undefined;
  /** One for each question reached. All but the last are settled. */
  #attempts: Attempt[] = [];
  /** A question of a finished run that is asked again, and does not count. */
  #replay: Attempt | undefined;
  /** Set while stored answers are being graded. */
  #resuming: Promise<Attempt[]> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** True while there are answers that the screen must not give away. */
  get isRunning(): boolean {
    return this.phase !== "off" && this.phase !== "done";
  }

  get isReplaying(): boolean {
    return this.#replay !== undefined;
  }

  /** The question on screen. */
  get question(): Question | undefined {
    if (this.phase === "told") return this.attempt?.question;
    return this.phase === "asking" ? (this.#replay?.question ?? this.#upcoming) : undefined;
  }

  /** The latest one, which may be for the question before that on screen. */
  get attempt(): Attempt | undefined {
    return this.#replay ?? this.#attempts.at(-1);
  }

  get score(): Score {
    const [answered, total] = [this.#answered, this.#questions.length];
    const correct = this.#attempts.filter(({ isFirstTry }) => isFirstTry).length;
    return { correct, answered, total, done: answered === total };
  }

  /** The attempts that were not right at the first try. */
  get slips(): Attempt[] {
    return this.#attempts.filter(({ isFirstTry }) => !isFirstTry);
  }

  /** From 1. */
  numberOf(question: Question): number {
    return this.#questions.indexOf(question) + 1;
  }

  /**
   * Called before every drawing, with the fields that were run. Questions that only extend the old ones carry on
   * where those stood, and any others where the reader's progress has them.
   */
  follow(questions: readonly Question[] = NO_QUESTIONS, last = 0, scenario: Fields = {}): void {
    const { progress } = this.host;
    const isReplaced = progress.generation !== this.#generation;
    if (questions === this.#questions && !isReplaced) return;
    const [old, oldScenario] = [this.#questions, this.#scenario];
    const goesOn =
      !isReplaced && old.length > 0 && JSON.stringify(questions.slice(0, old.length)) === JSON.stringify(old);
    this.onChange();
    this.#questions = questions;
    this.#last = last;
    this.#scenario = scenario;
    this.#generation = progress.generation;
    if (goesOn) this.#carryOn();
    else this.#reset();
    if (!questions[0]) return;
    // Starts the core that grades, so that the first answer need not wait for it.
    void grade(questions[0], { picked: "" });
    const stored = progress.run(scenario)?.answers ?? [];
    if (stored.length > this.#attempts.length) void this.#resume(stored);
    else if (this.#attempts.length > 0 && !sameFields(scenario, oldScenario)) {
      progress.noteRun(oldScenario, undefined);
      this.#record();
    }
  }

  restart(): void {
    this.onChange();
    this.host.progress.noteRun(this.#scenario, undefined);
    this.#reset();
    this.host.redraw();
  }

  /** Undefined asks for help. */
  answer(graded: Grade | undefined): void {
    const { question } = this;
    if (this.phase !== "asking" || !question || this.#resuming) return;
    const attempt = this.attempt?.question === question ? this.attempt : new Attempt(question);
    if (attempt !== this.attempt) this.#attempts.push(attempt);
    attempt.add(graded);
    if (attempt.isSettled) {
      this.onChange();
      if (attempt.isRight) this.#advance();
      else this.phase = "told";
    }
    if (!this.#replay) this.#report(attempt);
    this.host.redraw();
  }

  /** Goes on after an answer was told. Otherwise skips the rest of an animation, or of a replay. */
  proceed(): void {
    this.onChange();
    if (this.phase === "told" && this.step < this.#playedTo) this.#advance();
    else this.#arrive();
    this.host.redraw();
  }

  /** Asks a question of a finished run again, and plays up to the next. */
  replay(question: Question): void {
    if (this.phase !== "done") return;
    this.onChange();
    this.#replay = new Attempt(question);
    this.step = question.step;
    this.phase = "asking";
    this.host.redraw();
  }

  /** For a view that leaves the screen. */
  suspend(): void {
    if (this.phase === "playing") this.#arrive();
  }

  get #answered(): number {
    return this.#attempts.length - (this.#attempts.at(-1)?.isSettled === false ? 1 : 0);
  }

  get #upcoming(): Question | undefined {
    return this.#questions[this.#answered];
  }

  /** The last step to be played with its sentence. */
  get #playedTo(): number {
    const replayed = this.#replay?.question;
    if (replayed) return this.#questions.find(({ step }) => step > replayed.step)?.step ?? this.#last;
    const upcoming = this.#upcoming;
    return upcoming ? upcoming.step - (upcoming.pause ? 0 : 1) : this.#last;
  }

  #record(): void {
    this.host.progress.noteRun(this.#scenario, { answers: this.#attempts.map(({ answers }) => answers) });
  }

  /** The record comes first, so that a page which hears of the score finds it in the state. */
  #report({ isSettled }: Attempt): void {
    const { score } = this;
    this.#record();
    if (score.done) this.onFinish(score);
    if (isSettled) this.host.scored(score);
  }

  async #resume(stored: readonly (string | null)[][]): Promise<void> {
    const resuming = regraded(this.#questions, stored);
    this.#resuming = resuming;
    const attempts = await resuming;
    if (this.#resuming !== resuming) return;
    this.#resuming = undefined;
    this.onChange();
    this.#attempts = attempts;
    this.#arrive();
    this.host.redraw();
  }

  /** The questions are the same, but the objects are new. */
  #carryOn(): void {
    this.#resuming = undefined;
    for (const [index, attempt] of this.#attempts.entries())
      attempt.question = this.#questions[index] ?? attempt.question;
    if (this.#replay || this.phase === "playing" || this.phase === "done") this.#arrive();
  }

  #reset(): void {
    this.#attempts = [];
    this.#resuming = undefined;
    this.#arrive();
  }

  #arrive(): void {
    clearTimeout(this.#timer);
    this.#replay = undefined;
    this.step = this.#upcoming?.step ?? this.#last;
    this.phase = this.#upcoming ? "asking" : this.#questions.length > 0 ? "done" : "off";
  }

  #advance(): void {
    this.phase = "playing";
    if (this.step >= this.#playedTo) {
      // A replay waits, since its last sentence is what the student came for.
      if (!this.#replay) this.#arrive();
      return;
    }
    this.step++;
    this.#timer = setTimeout(() => {
      this.onChange();
      this.#advance();
      this.host.redraw();
    }, STEP_MS);
  }
}
