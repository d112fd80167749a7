import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Facts, Question } from "../../contract/practice.ts";
import { typeset } from "../../scene/typeset.ts";
import { type Host, Hosted } from "../host.ts";
import type { Staged } from "../page.ts";
import { rich } from "../rich.ts";
import type { Showing } from "../stage/showing.ts";
import { answerName, grade, NO_ANSWER, type Reply } from "./grading.ts";
import { type Mark, marked, type Picks, pickedBy } from "./marks.ts";
import { ANSWER_AT, HINT_AT, type Prediction } from "./prediction.ts";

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
    const { question, score, phase } = this.#prediction;
    const picks = phase === "asking" && question ? PICKED[question.kind] : undefined;
    const number = score.answered + (phase === "asking" ? 1 : 0);
    const operation = question && scene.operation ? html`<i>${scene.operation}:</i> ` : nothing;
    const sentence = question
      ? html`${operation}${this.#say(`ask.${question.ask}`, question.facts)}`
      : scene.narration;
    return {
      heading: task && html`<div class="task">${task}</div>`,
      picture: html`<div class="scene" data-picks=${picks ?? ""} data-ask=${question?.ask ?? ""} ${marked(this.#marks())}
        @click=${(event: Event) => this.#pick(event, picks)}>${scene.picture}</div>`,
      height: scene.height,
      notes: scene.notes,
      sentence: html`<span id="question">${sentence}</span>`,
      // The feedback has the second line.
      sentences: 0,
      controls: html`<div class="predict" @keydown=${this.#noteKeyboard} @pointerdown=${this.#notePointer}>
        <div class="feedback" part="feedback" role="status">${this.#feedback()}</div>
        <div class="reply" part="player">
          ${phase === "asking" && question ? keyed(question, this.#controls(question)) : this.#onward()}
          <p class="tally">${t.text("practice.tally", { number, total: score.total, correct: score.correct })}</p>
        </div>
      </div>`,
    };
  }

  /** Once every question is settled. */
  summary(more: unknown = nothing): unknown {
    const { t } = this;
    const { phase, score } = this.#prediction;
    if (phase !== "done") return nothing;
    const { correct, total } = score;
    return html`<div class="predict summary" part="feedback" @keydown=${this.#noteKeyboard} @pointerdown=${this.#notePointer}>
      <p id="score" tabindex="-1" data-focus>${rich(t, "practice.score", { correct, total })}</p>
      <button id="try-again" @click=${() => this.#prediction.restart()}>${t.text("practice.again")}</button>${more}
    </div>`;
  }

  readonly #noteKeyboard = (event: Event): void => {
    this.#root = (event.currentTarget as Element).getRootNode() as ShadowRoot;
  };

  readonly #notePointer = (): void => {
    this.#root = undefined;
  };

  #say(name: string, facts: Facts): unknown {
    const { t } = this;
    const id = `practice.${name}`;
    const formula = typeset(String(facts.formula ?? ""), t);
    return t.has(id) ? rich(t, id, { ...facts, formula }) : id;
  }

  async #give(question: Question, reply?: Reply): Promise<void> {
    const graded = reply && (await grade(question, reply));
    if (question !== this.#prediction.question) return;
    this.#unreadable = reply && !graded ? question : undefined;
    if (this.#unreadable) this.host.redraw();
    else this.#prediction.answer(graded);
  }

  #marks(): Mark[] {
    const { question, graded } = this.#prediction.attempt ?? {};
    const picks = question && PICKED[question.kind];
    return picks && graded ? [{ picks, value: graded.given, right: graded.right }] : [];
  }

  #pick(event: Event, picks: Picks | undefined): void {
    const { question } = this.#prediction;
    const answer = picks && pickedBy(event, picks);
    if (question && answer) void this.#give(question, { picked: answer });
  }

  #controls(question: Question): TemplateResult {
    const { t } = this;
    const { kind, choices } = question;
    const { attempt } = this.#prediction;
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
    const isHinted = attempt?.question === question && attempt.misses >= HINT_AT;
    // The group takes the focus in place of a first choice, which a late Enter would press.
    return html`<div class="answers" role="group" aria-labelledby="question" tabindex="-1" ?data-focus=${kind === "choice"}
      @keydown=${onKey} @click=${onClick}>
      ${kind === "choice" ? nothing : typed}${buttons}
      <button id="help" class="quiet" @click=${() => this.#give(question)}>${t.text(isHinted ? "practice.tell" : "practice.help")}</button>
    </div>`;
  }

  #onward(): TemplateResult {
    const isTold = this.#prediction.phase === "told";
    return html`<div class="answers"><button id="proceed" class=${isTold ? "primary" : ""} data-focus
      @click=${() => this.#prediction.proceed()}>${this.t.text(isTold ? "practice.continue" : "practice.skip")}</button></div>`;
  }

  #feedback(): unknown {
    const { t } = this;
    const { attempt, question: shown } = this.#prediction;
    if (shown && shown === this.#unreadable) {
      const choices = shown.choices.filter((choice) => choice !== NO_ANSWER).join(", ");
      return html`<p>${t.text(shown.kind === "key" ? "practice.not-a-choice" : "practice.not-a-number", { choices })}</p>`;
    }
    if (!attempt) return nothing;
    const { question, graded, misses } = attempt;
    const { given, right, mistake } = graded ?? {};
    const name = (answer = ""): string => answerName(t, question, answer);
    if (right) {
      const id = shown ? "practice.was-right" : "practice.right";
      return html`<p class="right">${rich(t, id, { given: name(given) })}</p>`;
    }
    if (shown !== question) return nothing;
    const facts = { ...question.facts, ...mistake?.facts, given: name(given) };
    const wrong = html`<p class="wrong">${rich(t, "practice.wrong", facts)} ${mistake ? this.#say(`why.${mistake.reason}`, facts) : nothing}</p>`;
    const hint = html`<p class="hint"><b>${t.text("practice.hint")}</b> ${this.#say(`hint.${question.hint}`, facts)}</p>`;
    const told = html`<p class="told">${rich(t, "practice.answer", { answer: name(question.answers[0]) })}</p>`;
    return html`${given === undefined ? nothing : wrong}${misses >= HINT_AT ? hint : nothing}${misses >= ANSWER_AT ? told : nothing}`;
  }
}
