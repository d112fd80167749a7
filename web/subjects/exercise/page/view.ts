import { html, nothing, type TemplateResult } from "lit";
import type { Exercise } from "../../../contract/practice.ts";
import { AnimatedView } from "../../../ui/animated-view.ts";
import type { Outcome } from "../../../ui/computation.ts";
import type { Form } from "../../../ui/form.ts";
import type { Host, Score } from "../../../ui/host.ts";
import type { Moment, Page, Staged } from "../../../ui/page.ts";
import type { Timeline } from "../../../ui/player/player.ts";
import { prose } from "../../../ui/rich.ts";
import type { Showing } from "../../../ui/stage/showing.ts";
import { isOfUnderstanding, ownerOf, topicName } from "../topics.ts";
import { wordingOf } from "../understanding.ts";
import styles from "./exercise.css";
import { exerciseFields, FIXABLE, lecturerFields } from "./fields.ts";
import { nextExerciseButton } from "./next.ts";
import { Papers } from "./papers.ts";
import { SheetCard } from "./sheet-card.ts";

/** Keeps a line from breaking at a formula's signs. */
const unbroken = (text: string): string => text.replace(/ (=|\+|mod) /g, "\u00a0$1\u00a0");

class ExerciseView extends AnimatedView<Exercise> {
  override readonly folded = FIXABLE;
  readonly #sheets = new SheetCard(this.host);
  readonly #papers = new Papers(this.host, this.player, (score) => this.#noteFinished(score));

  constructor(host: Host) {
    super(host);
    this.prediction.onFinish = (score): void => this.#noteFinished(score);
  }

  override summary(): string {
    const { t, subjects } = this.host;
    const result = this.main.outcome?.result;
    return result ? topicName(t, ownerOf(subjects, result.view).exercises, result.topic) : "";
  }

  row(form: Form): TemplateResult {
    return exerciseFields(this.host, form);
  }

  override options(form: Form): TemplateResult {
    return html`${lecturerFields(this.host, form)}${this.#sheets.render()}`;
  }

  // An exercise is always a prediction.
  override predictSwitch(): unknown {
    return nothing;
  }

  show(outcome: Outcome<Exercise>): Showing {
    const { result } = outcome;
    const { t, host, player, prediction } = this;
    const exercises = wordingOf(host.subjects, result);
    const task = exercises.setting(t, result).map((paragraph) => html`<p>${prose(unbroken(paragraph))}</p>`);
    if (prediction.isRunning)
      return this.predicting.show(this.#staged(result, prediction), task.length > 0 && task);
    const shown = t.text("exercise.point", { point: t.lookUp(`exercise.point.${result.point}`) });
    const point = isOfUnderstanding(result) ? nothing : html`<p class="point">${shown}</p>`;
    const paper = this.#papers.of(outcome);
    // A list of mistakes takes its place on the stage.
    const isPerfect = !paper && prediction.slips.length === 0;
    const heading = task.length > 0 ? html`<div class="task">${task}</div>` : nothing;
    // A marked answer and its mistakes need the task's room.
    const isTaskAside = paper !== undefined || isOfUnderstanding(result);
    const side = html`<section class="card solution"><h2>${t.text("exercise.solution")}</h2>
      ${isPerfect ? nothing : point}${exercises.solution(t, result).map((line) => html`<p>${line}</p>`)}
      <button id="open-scenario" @click=${() => host.visit(result.scenario)}>${t.text("exercise.open")}</button>
      ${isTaskAside ? heading : nothing}
    </section>`;
    if (paper) return { ...(paper.isDone ? { side } : { heading }), ...paper.show() };
    const { picture, height, notes, narration } = this.#staged(result, { step: player.step });
    const caption = t.text("player.position", { step: player.step, last: player.timeline.last });
    return {
      heading: isTaskAside ? nothing : heading,
      picture,
      height,
      notes,
      sentence: narration,
      track: exercises.timeline && { caption },
      controls: this.predicting.summary(
        html`${nextExerciseButton(host, result, isPerfect)}${isPerfect ? point : nothing}`,
      ),
      side,
    };
  }

  protected timeline(result: Exercise): Timeline {
    const { outcome } = this.main;
    const own = outcome && this.#papers.of(outcome)?.timeline;
    return own ?? wordingOf(this.host.subjects, result).timeline?.(result.solution) ?? { last: 0, stops: [] };
  }

  protected override get predicts(): boolean {
    return true;
  }

  #noteFinished({ correct, total }: Score): void {
    const result = this.main.outcome?.result;
    if (!result) return;
    const { topic, difficulty, seed, form } = result;
    this.host.progress.noteFinished({
      topic,
      difficulty,
      seed,
      correct,
      total,
      ...(form !== "steps" && { form }),
    });
  }

  #staged({ view, solution }: Exercise, moment: Moment): Staged {
    const page = this.host.pages[view];
    return page?.stage?.(this.host, solution, moment) ?? { picture: "", narration: "" };
  }
}

export const page: Page = { view: ExerciseView, styles };
