import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Question } from "../../contract/practice.ts";
import { type Host, Hosted } from "../host.ts";
import type { Staged } from "../page.ts";
import { emphasised, rich } from "../rich.ts";
import type { Showing } from "../stage/showing.ts";
import { ending } from "./ending.ts";
import { correction, wordsOf } from "./feedback.ts";
import { answerName, grade, NO_ANSWER, type Reply } from "./grading.ts";
import { type Mark, marked, type Picks, pickedBy } from "./marks.ts";
import type { Prediction } from "./prediction.ts";

/** What can be clicked in the picture, as the name of a `data-` attribute. */
const PICKED: Partial<Record<Question["kind"], Picks>> = {
  slot: "slot",
  "table-slot": "slot",
  cell: "cell",
  key: "key",
};

/** Draws a prediction: the stage with its question, and the score at the end. */
export class PredictionPanel extends Hosted {
  readonly #prediction: Prediction;
  /** Set while the student works by keyboard, for whom the focus follows the questions. */
  #root: ParentNode | undefined;
  #unreadable: Question | undefined;

  constructor(host: Host, prediction: Prediction) {
    super(host);
    this.#prediction = prediction;
    prediction.onChange = (): void => {
      const root = this.#root;
      if (!root?.querySelector(".predict:focus-within")) return;
      // After the redraw, which is itself a microtask.
      setTimeout(() =>
        root.querySelector<HTMLElement>(".predict [data-focus]")?.focus({ preventScroll: true }),
      );
    };
  }

  show(scene: Staged, task: unknown = scene.given): Showing {
    const { t } = this;
    const { question, phase } = this.#prediction;
    const picks = phase === "asking" && question ? PICKED[question.kind] : undefined;
    const operation = question && scene.operation ? html`<i>${scene.operation}:</i> ` : nothing;
    const sentence = question ? html`${operation}${emphasised(wordsOf(t, question))}` : scene.narration;
    return {
      heading: task && html`<div class="task">${task}</div>`,
      picture: html`<div class="scene" data-picks=${picks ?? ""} data-ask=${question?.ask ?? ""} ${marked(this.#marks())}
        @click=${(event: Event) => this.#pick(event, picks)}>${scene.picture}</div>`,
      height: scene.height,
      notes: scene.notes,
      sentence: html`<span id="question">${sentence}</span>`,
      // The feedback has the second line.
      sentences: 0,
      asks: true,
      controls: html`<div class="predict" @keydown=${this.#noteKeyboard} @pointerdown=${this.#notePointer}>
        <div class="feedback" part="feedback" role="status">${this.#feedback()}</div>
        <div class="reply" part="player">
          ${phase === "asking" && question ? keyed(question, this.#controls(question)) : this.#onward()}
          <p class="tally">${this.#tally()}</p>
        </div>
      </div>`,
    };
  }

  /** Once every question is settled. */
  summary(more: unknown = nothing): unknown {
    const { t } = this;
    const prediction = this.#prediction;
    if (prediction.phase !== "done") return nothing;
    const slips = prediction.slips.map(({ question, replies }) => {
      const wrong = replies.find((reply) => reply && !reply.right);
      return {
        number: prediction.numberOf(question),
        // Without their wording the phrases get no terms of the glossary, which would be buttons in a button.
        asked: emphasised(wordsOf(t, question).map(({ text, strong }) => ({ text, strong }))),
        given: wrong && answerName(t, question, wrong.given),
        replay: () => prediction.replay(question),
      };
    });
    return html`<div class="ending" @keydown=${this.#noteKeyboard} @pointerdown=${this.#notePointer}>
      ${ending(t, { ...prediction.score, slips, again: () => prediction.restart(), more })}
    </div>`;
  }

  readonly #noteKeyboard = (event: Event): void => {
    this.#root = (event.currentTarget as Element).getRootNode() as ShadowRoot;
  };

  readonly #notePointer = (): void => {
    this.#root = undefined;
  };

  #tally(): string {
    const prediction = this.#prediction;
    const { attempt, phase } = prediction;
    if (prediction.isReplaying && attempt)
      return this.t.text("practice.replaying", { number: prediction.numberOf(attempt.question) });
    const { answered, total, correct } = prediction.score;
    return this.t.text("practice.tally", { number: answered + (phase === "asking" ? 1 : 0), total, correct });
  }

  async #give(question: Question, reply?: Reply): Promise<void> {
    const graded = reply && (await grade(question, reply));
    if (question !== this.#prediction.question) return;
    this.#unreadable = reply && !graded ? question : undefined;
    if (this.#unreadable) this.host.redraw();
    else this.#prediction.answer(graded);
  }

  #marks(): Mark[] {
    const { attempt, question: shown, step } = this.#prediction;
    const picks = attempt && PICKED[attempt.question.kind];
    if (!picks) return [];
    const { question, graded, replies } = attempt;
    // The ✓ stays for the step that bears it out. After that, a slot may be one of another table.
    if (graded?.right) return step <= question.step + 1 ? [{ picks, value: graded.given, right: true }] : [];
    if (shown !== question) return [];
    const wrong = new Set(replies.flatMap((reply) => reply?.given ?? []));
    return [
      ...[...wrong].map((value) => ({ picks, value, right: false })),
      ...(attempt.isTold ? question.answers : []).map((value) => ({ picks, value, right: true })),
    ];
  }

  #pick(event: Event, picks: Picks | undefined): void {
    const { question } = this.#prediction;
    const answer = picks && pickedBy(event, picks);
    if (question && answer) void this.#give(question, { picked: answer });
  }

  #controls(question: Question): TemplateResult {
    const { t } = this;
    const { kind, choices } = question;
    const { attempt, isReplaying } = this.#prediction;
    const submit = (event: Event): void => {
      event.preventDefault();
      const form = event.currentTarget as Element;
      const input = form.querySelector("input") as HTMLInputElement;
      const table = form.querySelector("select")?.value ?? "";
      input.select();
      if (input.value.trim()) void this.#give(question, { typed: input.value, table });
    };
    // There is no form, because a sandboxed frame would never submit it.
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Enter" && event.target instanceof HTMLInputElement) submit(event);
    };
    const onClick = (event: Event): void => {
      if ((event.target as Element).id === "check") submit(event);
    };
    const tables = html`<select id="answer-table" aria-label=${t.text("practice.table")} data-focus>
      <option value="1">T₁</option><option value="2">T₂</option></select>`;
    const label = t.text(kind === "number" ? "practice.type" : "practice.click");
    const typed = html`<label for="answer">${label}</label>${kind === "table-slot" ? tables : nothing}
      <input id="answer" autocomplete="off" autocapitalize="off" spellcheck="false" data-focus
        inputmode=${kind === "key" ? "text" : "numeric"} aria-describedby="question">
      <button id="check" class="primary">${t.text("practice.check")}</button>`;
    const buttons = choices
      .filter((choice) => kind === "choice" || choice === NO_ANSWER)
      .map(
        (choice) =>
          html`<button data-choice=${choice} @click=${() => this.#give(question, { picked: choice })}>${answerName(t, question, choice)}</button>`,
      );
    const isHinted = attempt?.question === question && attempt.isHinted;
    const back = html`<button id="back" class="quiet" @click=${() => this.#prediction.proceed()}>${t.text("practice.back")}</button>`;
    // The group takes the focus in place of a first choice, which a late Enter would press.
    return html`<div class="answers" role="group" aria-labelledby="question" tabindex="-1" ?data-focus=${kind === "choice"}
      @keydown=${onKey} @click=${onClick}>
      ${kind === "choice" ? nothing : typed}${buttons}
      <button id="help" class="quiet" @click=${() => this.#give(question)}>${t.text(isHinted ? "practice.tell" : "practice.help")}</button>
      ${isReplaying ? back : nothing}
    </div>`;
  }

  #onward(): TemplateResult {
    const { phase, isReplaying } = this.#prediction;
    const isTold = phase === "told";
    const label = isTold ? "practice.continue" : isReplaying ? "practice.back" : "practice.skip";
    return html`<div class="answers"><button id="proceed" class=${isTold || isReplaying ? "primary" : ""} data-focus
      @click=${() => this.#prediction.proceed()}>${this.t.text(label)}</button></div>`;
  }

  #feedback(): unknown {
    const { t } = this;
    const { attempt, question: shown } = this.#prediction;
    if (shown && shown === this.#unreadable) {
      const choices = shown.choices.filter((choice) => choice !== NO_ANSWER).join(", ");
      return html`<p>${t.text(shown.kind === "key" ? "practice.not-a-choice" : "practice.not-a-number", { choices })}</p>`;
    }
    if (!attempt) return nothing;
    const { question, graded } = attempt;
    if (graded?.right) {
      const id = shown ? "practice.was-right" : "practice.right";
      return html`<p class="right">${rich(t, id, { given: answerName(t, question, graded.given) })}</p>`;
    }
    if (shown !== question || attempt.replies.length === 0) return nothing;
    const { tone, phrases } = correction(t, attempt);
    return html`<p class=${tone}>${emphasised(phrases)}</p>`;
  }
}
