// A page's question or challenge, with its feedback.
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Notice } from "../../contract/types.ts";
import { Form } from "../../ui/form.ts";
import type { Host } from "../../ui/host.ts";
import { slotName } from "../../ui/practice/grading.ts";
import { LONGEST_TYPED } from "../lesson/limits.ts";
import { plainText } from "../lesson/text.ts";
import type { Challenge, Page, Question } from "../lesson/types.ts";
import { fieldsUsing, inputsAfter } from "../run/changes.ts";
import type { Answered, Judgement } from "../run/judge.ts";
import { spelled } from "../run/values.ts";
import type { Reader } from "./reader.ts";
import type { Writer } from "./text.ts";

export class TaskView {
  readonly #host: Host;
  readonly #reader: Reader;
  readonly #writer: Writer;

  constructor(host: Host, reader: Reader, writer: Writer) {
    this.#host = host;
    this.#reader = reader;
    this.#writer = writer;
  }

  render(page: Page): unknown {
    const { task } = page;
    const reader = this.#reader;
    if (!task) return nothing;
    // Its numbers would be those of a picture that is gone.
    if (task.kind === "question" && reader.isAltered) {
      return html`<p><button id="to-question" class="link" @click=${() => reader.startOver()}>${this.#host.t.text("lesson.to-question")}</button></p>`;
    }
    const ask = this.#writer.write(task.ask, reader.askedValues);
    const [controls, feedback] =
      task.kind === "question" ? this.#question(task) : this.#challenge(page, task);
    return html`<div class="lesson-task" role="group" aria-labelledby="ask">
      <p id="ask">${ask}</p>${keyed(`${reader.index} ${reader.isTold}`, controls)}
      <div class="outcome" part="feedback" role="status" tabindex="-1">${feedback}</div>
    </div>`;
  }

  #box(label: string, value: string | undefined, submit: (text: string) => void): unknown {
    const { t } = this.#host;
    const send = ({ currentTarget }: Event): void => {
      const input = (currentTarget as Element).parentElement?.querySelector("input");
      input?.parentElement?.removeAttribute("data-retyped");
      if (input?.reportValidity() && input.value.trim()) submit(input.value.trim());
    };
    const retype = ({ currentTarget }: Event): void =>
      (currentTarget as Element).setAttribute("data-retyped", "");
    // There is no form, because a sandboxed frame would never submit it.
    return html`<div class="typed ${value === undefined ? "short" : ""}" @input=${retype}>
      <input id="lesson-answer" aria-labelledby="ask" placeholder=${label} maxlength=${LONGEST_TYPED} .value=${value ?? ""}
        required autocomplete="off" autocapitalize="off" spellcheck="false" @keydown=${(event: KeyboardEvent) => event.key === "Enter" && send(event)}>
      <button id="lesson-check" @click=${send}>${t.text("practice.check")}</button>
    </div>`;
  }

  #feedback({ grade, feedback, values }: Judgement, lead: unknown): unknown {
    const { t } = this.#host;
    const reader = this.#reader;
    const kind = grade === "right" ? (reader.isTold ? "told" : "right") : "wrong";
    const sign = { told: "→", right: "✓", wrong: "✗" }[kind];
    const tell = html` <button id="lesson-tell" class="link" @click=${() => reader.tell()}>${t.text("lesson.tell")}</button>`;
    return html`<p class=${kind}><b><span aria-hidden="true">${sign}</span><span class="unseen">${t.text(`lesson.${kind}`)}</span>
      ${lead}</b> ${this.#writer.write(feedback, values)}${kind === "wrong" ? tell : nothing}</p>`;
  }

  #named({ click, choices }: Question, { given, grade, answer, feedback }: Answered): unknown {
    const { t } = this.#host;
    const choice = choices[Number(given) - 1];
    if (choice && grade !== "right") return feedback.length > 0 ? nothing : t.text("lesson.not-this");
    if (choice)
      return [
        this.#writer.write(choice.text, this.#reader.askedValues, true),
        /[.?!]$/.test(plainText(choice.text)) ? "" : ".",
      ];
    const text = this.#reader.isTold && answer?.kind !== "list" ? spelled(t, answer) : given;
    const shown = click === "slot" ? slotName(text) : text;
    return t.text(grade === "right" ? `lesson.is.${click ?? "number"}` : "lesson.not", { given: shown });
  }

  #question(question: Question): [unknown, unknown] {
    const { t } = this.#host;
    const reader = this.#reader;
    const { answered, isAsking, askedValues: values } = reader;
    const buttons = question.choices.map(({ text }, at) => {
      const given = String(at + 1);
      return html`<button data-choice=${given} class=${answered?.given === given ? "missed" : ""}
        @click=${() => reader.answer(given)}>${this.#writer.write(text, values, true)}</button>`;
    });
    const controls =
      buttons.length > 0
        ? html`<div class="choices">${buttons}</div>`
        : this.#box(t.text(`lesson.type.${question.click ?? "number"}`), undefined, (text) =>
            reader.answer(text),
          );
    const feedback = reader.isUnreadable
      ? html`<p class="told">${t.text("lesson.unreadable")}</p>`
      : answered && this.#feedback(answered, this.#named(question, answered));
    return [isAsking ? controls : nothing, feedback];
  }

  /** A fix for a field that only quotes the typed text would cut the box off from it. */
  #notice(notice: Notice, kind: "error" | "warning", isDirect: boolean): unknown {
    const { host, view } = this.#reader.picture;
    const note = new Form(host, view.main, view.keyFile).note(
      { ...notice, ...(!isDirect && { fixes: undefined }) },
      kind,
    );
    return html`<div class="notes">${note}</div>`;
  }

  #challenge(page: Page, { box }: Challenge): [unknown, unknown] {
    const { t } = this.#host;
    const reader = this.#reader;
    const { judgement, changes, picture } = reader;
    const { error } = picture.view.main;
    const quoting = box ? fieldsUsing(page, box.name) : [];
    const isDirect = quoting.length === 0;
    const warning = picture.result?.warnings.find(({ field }) =>
      isDirect ? field === box?.name : quoting.includes(field),
    );
    const typed =
      box &&
      this.#box("", inputsAfter(page, changes)[box.name] ?? "", (text) =>
        reader.change({ [box.name]: text }),
      );
    if (error && reader.record.changes) return [typed, this.#notice(error, "error", isDirect)];
    const lead =
      judgement?.feedback.length === 0 &&
      t.text(judgement.grade === "right" ? "lesson.met" : "lesson.not-yet");
    const doubt =
      warning && judgement?.grade === "wrong" ? this.#notice(warning, "warning", isDirect) : nothing;
    return [typed, judgement && html`${doubt}${this.#feedback(judgement, lead || nothing)}`];
  }
}
