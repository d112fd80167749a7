import { advance } from "../../app/present/clicker.ts";
import { sameFields, without } from "../../contract/fields.ts";
import type { LessonRecord, PageRecord } from "../../contract/progress.ts";
import type { Fields, Notice } from "../../contract/types.ts";
import { runInBackground } from "../../engine/background.ts";
import { fieldsToRun } from "../../engine/catalog.ts";
import { type Changes, Hosted } from "../../ui/host.ts";
import type { Mistake } from "../lesson/mistake.ts";
import { askedTexts, shownFormulas } from "../lesson/page.ts";
import { mistakesOn } from "../lesson/read.ts";
import { formulasIn } from "../lesson/text.ts";
import type { Action, Formula, Lesson, Page, Question } from "../lesson/types.ts";
import { after, inputsAfter, scenarioOf } from "../run/changes.ts";
import { type Answered, type Judgement, judgeAnswer, judgeChallenge, resultOf } from "../run/judge.ts";
import { keeping } from "../run/runner.ts";
import { type Values, workOut } from "../run/values.ts";
import { Latest } from "./latest.ts";
import { LivePicture } from "./picture.ts";
import { UNTOUCHED, withPage } from "./records.ts";

export interface Opened {
  lesson: Lesson;
  /** Of a built-in lesson. */
  name: string | undefined;
  /** Under which progress is kept; a preview has none. */
  id: string | undefined;
}

const NO_RESULT = {};

/** A reader's way through a lesson. All that they did on a page is in its record, so that it can be resumed. */
export class Reader extends Hosted {
  readonly picture = new LivePicture(this.host, {
    changed: (changes) => this.isAsking || this.change(changes),
    practised: () => this.#note({ ...this.record, done: true }),
  });
  opened: Opened | undefined;
  index = 0;
  /** Past the last page. */
  isAtEnd = false;
  /** The solution on show was asked for. */
  isTold = false;
  /** The last reply was no possible answer. */
  isUnreadable = false;
  readonly #run = keeping((fields) => runInBackground(fields, {}));
  readonly #values = new Latest<Values>(() => this.host.redraw());
  readonly #asked = new Latest<Values>(() => this.host.redraw());
  readonly #answered = new Latest<Answered>(() => this.host.redraw());
  #preview: LessonRecord | undefined;
  #generation = 0;
  #isJudging = false;
  #error: Notice | undefined;

  get page(): Page | undefined {
    return this.opened?.lesson.pages[this.index];
  }

  get records(): LessonRecord | undefined {
    const id = this.opened?.id;
    return id === undefined ? this.#preview : this.host.progress.lesson(id);
  }

  get record(): PageRecord {
    return this.records?.pages[this.index + 1] ?? UNTOUCHED;
  }

  get mistakes(): Mistake[] {
    return this.opened ? mistakesOn(this.opened.lesson, this.index) : [];
  }

  get error(): Notice | undefined {
    const [mistake] = this.mistakes;
    const args = mistake && { line: mistake.line, cause: mistake.cause(this.t) };
    if (JSON.stringify(args) !== JSON.stringify(this.#error?.args))
      this.#error = args && { field: "text", code: "lesson.at-line", args };
    return this.#error;
  }

  get isBusy(): boolean {
    return this.#values.isBusy || this.#asked.isBusy || this.#answered.isBusy || this.#isJudging;
  }

  get values(): Values {
    return this.#values.value ?? new Map();
  }

  /** For the words of the task. An answered question keeps those that it was asked in. */
  get askedValues(): Values {
    return (this.question && this.#asked.value) || this.values;
  }

  get question(): Question | undefined {
    return this.page?.task?.kind === "question" ? this.page.task : undefined;
  }

  get answered(): Answered | undefined {
    return this.#answered.value;
  }

  /** While a question is open, the slider and the view's own controls change nothing. */
  get isAsking(): boolean {
    return Boolean(this.question) && this.answered?.grade !== "right";
  }

  get changes(): Fields {
    return this.isAsking ? (this.record.changes ?? {}) : (this.record.changes ?? this.#ownChanges);
  }

  /** The picture is no longer the one that the page, or its answered question, is about. */
  get isAltered(): boolean {
    const { page } = this;
    const shown = (changes: Fields): Fields => without(page ? scenarioOf(page, changes) : {}, "step");
    return !sameFields(shown(this.changes), shown(this.isAsking ? {} : this.#ownChanges));
  }

  /** Of the challenge, once the reader has tried. */
  get judgement(): Judgement | undefined {
    const task = this.page?.task;
    const isTried = this.record.changes && this.#values.value && !this.picture.view.main.error;
    return task?.kind === "challenge" && isTried ? judgeChallenge(task, this.values) : undefined;
  }

  get isSolved(): boolean {
    return this.question ? !this.isAsking : !this.page?.task || this.judgement?.grade === "right";
  }

  get #ownChanges(): Fields {
    return this.page && this.question ? after(this.page, {}, this.question.sequel) : {};
  }

  /** Called before every drawing. */
  open(opened: Opened, index: number): void {
    const { generation } = this.host.progress;
    const isElsewhere = !this.opened || opened.id !== this.opened.id || index !== this.index;
    const isRewritten = opened.id === undefined && opened.lesson !== this.opened?.lesson;
    if (isElsewhere || generation !== this.#generation) this.#arrive();
    this.#generation = generation;
    this.opened = opened;
    this.index = index;
    if (isRewritten) this.#forgetChanges();
    if (this.page) this.#follow(this.page);
  }

  suspend(): void {
    this.picture.stop();
    this.picture.view.suspend();
    this.isAtEnd = false;
  }

  /** An index past the last page is the end. */
  turnTo(index: number): void {
    const { page, record, opened } = this;
    if (!page || !opened) return;
    const asks =
      page.task ??
      (page.picture &&
        this.picture.view.main.outcome &&
        "questions" in this.picture.view.main.outcome.result);
    const last = opened.lesson.pages.length - 1;
    const noted = withPage(opened.lesson, this.records, this.index, {
      ...record,
      done: record.done || !asks,
    });
    this.#keep({ ...noted, page: Math.min(index, last) + 1 });
    this.isAtEnd = index > last;
    if (this.isAtEnd || index === this.index) this.host.redraw();
    else this.host.edit({ page: String(index + 1) });
  }

  /** By a clicker: the question's answer, then the picture's steps, then the next page. */
  advance(direction: number): boolean {
    const { isAtEnd, index, page } = this;
    if (direction > 0 ? isAtEnd : !page) return false;
    const hasSteps = !isAtEnd && page?.picture && !this.isAsking;
    if (hasSteps && advance(this.picture.view, direction)) return true;
    if (direction > 0 && !this.isSolved && !this.isTold) void this.tell();
    else if (direction < 0 && index === 0 && !isAtEnd) return false;
    else this.turnTo(isAtEnd ? index : index + direction);
    return true;
  }

  /** By the slider, the text box or the view's own controls. */
  change(changes: Changes): void {
    const set = Object.entries(changes).map(([name, value = ""]) => [name, value]);
    this.isTold = false;
    this.#note({ ...this.record, changes: { ...this.changes, ...Object.fromEntries(set) } });
    this.host.look({ step: changes.step });
  }

  act(actions: Action[], from = this.changes): void {
    const { page } = this;
    if (!page) return;
    const at = actions.findLastIndex(({ verb }) => verb === "reset");
    const start = at < 0 ? from : this.isAsking ? {} : this.#ownChanges;
    const before = this.changes;
    this.isTold = false;
    this.#note({ ...this.record, changes: after(page, start, actions.slice(at + 1)) });
    this.#move(page, before, actions);
  }

  async answer(given: string, isTold = false): Promise<void> {
    const { page, question } = this;
    if (!page || !question || !this.isAsking) return;
    const judged = await this.#judge(page, question, given);
    if (!judged || !this.isAsking) return;
    this.isUnreadable = judged.grade === "unreadable";
    this.host.redraw();
    if (this.isUnreadable) return;
    const { done, misses } = this.record;
    const isRight = judged.grade === "right";
    this.isTold = isTold;
    this.#answered.value = judged;
    this.#note({ done: done || isRight, misses: misses + (isRight && !isTold ? 0 : 1), given });
    if (isRight && question.sequel.length > 0) this.#move(page, {}, question.sequel);
  }

  async tell(): Promise<void> {
    const { page, question } = this;
    if (page?.task?.kind === "challenge") {
      this.act(page.task.solution, {});
      this.#note({ ...this.record, misses: this.record.misses + 1 });
    } else if (page && question) {
      const solution = (await this.#judge(page, question, "1"))?.solution;
      if (solution !== undefined) await this.answer(solution, true);
    }
    this.isTold = this.page === page;
  }

  /** Back to the answered question's picture or, from there, to the open question. */
  startOver(): void {
    const { done, misses, given } = this.record;
    const keepsAnswer = given !== undefined && this.isAltered;
    this.picture.stop();
    this.isTold = this.isUnreadable = false;
    this.#note({ done, misses, ...(keepsAnswer && { given }) });
    this.host.look({ step: undefined });
  }

  #arrive(): void {
    this.picture.stop();
    this.#values.clear();
    this.#asked.clear();
    this.#answered.clear();
    this.isAtEnd = this.isTold = this.isUnreadable = false;
  }

  /** What a link changed would hide the edit. */
  #forgetChanges(): void {
    const { changes, ...rest } = this.record;
    if (changes) this.#note(rest);
  }

  #follow(page: Page): void {
    const { question, record } = this;
    const { given } = record;
    if (!question || given === undefined) this.#answered.clear();
    else this.#answered.request([question, given], () => judgeAnswer(this.#run, page, question, given));
    if (question)
      this.#asked.request([question], () =>
        this.#valuesAsWritten(page, askedTexts(question).flatMap(formulasIn)),
      );
    const { changes } = this;
    this.picture.hidesWorking = page.picture?.parts.working === false;
    if (page.picture) this.picture.show(scenarioOf(page, changes));
    const result = page.picture ? this.picture.result : NO_RESULT;
    const inputs = inputsAfter(page, changes);
    if (!result) return;
    // A view may run other fields than the page's, to leave out what it does not draw.
    const isWhole = sameFields(
      this.picture.view.main.outcome?.fields ?? {},
      fieldsToRun(this.picture.fields),
    );
    const work = async (): Promise<Values> =>
      (
        await workOut(
          isWhole ? result : await resultOf(this.#run, page, changes),
          inputs,
          shownFormulas(page),
        )
      ).values;
    this.#values.request([page, result, JSON.stringify(inputs)], work);
    if (!this.#values.isBusy && !record.done && this.judgement?.grade === "right")
      this.#note({ ...record, done: true });
  }

  async #valuesAsWritten(page: Page, formulas: Formula[]): Promise<Values> {
    const result = formulas.length > 0 ? await resultOf(this.#run, page, {}) : NO_RESULT;
    return (await workOut(result, inputsAfter(page, {}), formulas)).values;
  }

  /** Undefined if the reader has gone on meanwhile, or the lesson is at fault. */
  async #judge(page: Page, question: Question, given: string): Promise<Answered | undefined> {
    this.#isJudging = true;
    this.host.redraw();
    const judged = await judgeAnswer(this.#run, page, question, given).catch(() => undefined);
    this.#isJudging = false;
    this.host.redraw();
    return this.page === page ? judged : undefined;
  }

  /** Sets the step after actions that have changed the picture from `before`. */
  #move(page: Page, before: Fields, actions: Action[]): void {
    const { player } = this.picture.view;
    const named = actions.filter((action) => "name" in action);
    const [step, edits] = [
      named.findLast(({ name }) => name === "step"),
      named.filter(({ name }) => name !== "step"),
    ];
    const isSame = sameFields(
      without(scenarioOf(page, before), "step"),
      without(scenarioOf(page, this.changes), "step"),
    );
    const onlyAdds =
      edits.length > 0 &&
      edits.every(({ verb }) => verb === "add") &&
      !actions.some(({ verb }) => verb === "reset");
    const [now, last] = [player?.step ?? 0, player?.timeline.last ?? 0];
    const from = onlyAdds && !player?.playing ? last : onlyAdds || (isSame && now < last) ? now : 0;
    this.picture.stop();
    if (actions.some(({ verb }) => verb === "play"))
      this.picture.playFrom(step ? Number(step.value) || 0 : from);
    else this.host.look({ step: undefined });
  }

  #note(record: PageRecord): void {
    if (this.opened) this.#keep(withPage(this.opened.lesson, this.records, this.index, record));
  }

  #keep(records: LessonRecord): void {
    const id = this.opened?.id;
    if (id === undefined) this.#preview = records;
    else this.host.progress.noteLesson(id, records);
    this.host.redraw();
  }
}
