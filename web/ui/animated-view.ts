import { html, nothing } from "lit";
import { sameFields } from "../contract/fields.ts";
import type { Fields, Practisable } from "../contract/types.ts";
import { fieldsToRun, resolve } from "../engine/catalog.ts";
import type { Changes } from "./host.ts";
import { MOTION_SHARE, Player, type Timeline } from "./player/player.ts";
import { PredictionPanel } from "./practice/panel.ts";
import { Prediction, STEP_MS } from "./practice/prediction.ts";
import { View } from "./view.ts";

const NO_TIMELINE: Timeline = { last: 0, stops: [] };

/** A view whose result is a trace to step through. */
export abstract class AnimatedView<Result extends Practisable> extends View<Result> {
  override readonly player: Player = new Player(this.host);
  override readonly prediction: Prediction = new Prediction(this.host);
  protected readonly predicting = new PredictionPanel(this.host, this.prediction);
  #playWhenReady: Fields | undefined;

  override get motionMs(): number {
    return this.prediction.isRunning ? STEP_MS * MOTION_SHARE : this.player.motionMs;
  }

  override update(fields: Fields): void {
    super.update(fields);
    const { outcome } = this.main;
    if (!outcome) return;
    const timeline = this.timeline(outcome.result);
    this.prediction.follow(
      this.predicts ? outcome.result.questions : undefined,
      timeline.last,
      outcome.fields,
    );
    // The player would let a student look ahead.
    this.player.timeline = this.prediction.isRunning ? NO_TIMELINE : timeline;
    this.player.held = this.prediction.isRunning ? this.prediction.step : undefined;
    if (!this.#playWhenReady || this.main.state === "running") return;
    const isReady = this.main.state === "idle" && !this.main.error;
    if (isReady && sameFields(this.#playWhenReady, fieldsToRun(this.host.fields))) this.player.play();
    this.#playWhenReady = undefined;
  }

  override suspend(): void {
    super.suspend();
    this.prediction.suspend();
  }

  protected abstract timeline(result: Result): Timeline;

  protected get predicts(): boolean {
    return resolve(this.host.fields, "mode") === "practice";
  }

  override predictSwitch(): unknown {
    const toggle = (): void => this.host.edit({ mode: this.predicts ? undefined : "practice" });
    return html`<button id="predict" role="switch" aria-checked=${this.predicts} @click=${toggle}>${this.t.text("practice.predict")}</button>`;
  }

  /** Makes a change that adds steps at the end, and plays those. */
  protected extend(changes: Changes): void {
    if (this.predicts) {
      this.host.edit(changes);
      return;
    }
    const { timeline, playing, step } = this.player;
    this.playFrom(playing ? step : timeline.last, changes);
  }

  /** Makes a change, and plays its result from a step on. */
  protected playFrom(step: number, changes: Changes): void {
    this.host.edit({ ...changes, step: String(step) });
    this.#playWhenReady = fieldsToRun(this.host.fields);
  }

  /** For `controls`: the score once every question is settled, or that there were none. */
  protected score(moral: unknown = nothing): unknown {
    const isIdle = this.predicts && this.main.outcome?.result.questions?.length === 0;
    return isIdle
      ? html`<p class="footnote">${this.t.text("practice.nothing")}</p>`
      : this.predicting.summary(moral);
  }
}
