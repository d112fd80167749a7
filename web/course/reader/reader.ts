import { advance } from "../../app/present/clicker.ts";
import type { LessonRecord, PageRecord } from "../../contract/progress.ts";
import type { Fields, Notice } from "../../contract/types.ts";
import { type Changes, Hosted } from "../../ui/host.ts";
import type { Mistake } from "../lesson/mistake.ts";
import { mistakesOn } from "../lesson/read.ts";
import type { Action, Lesson, Page, Question } from "../lesson/types.ts";
import { after, scenarioOf, showSame } from "../run/changes.ts";
import { type Answered, type Judgement, judgeChallenge } from "../run/judge.ts";
import type { Values } from "../run/values.ts";
import { Numbers } from "./numbers.ts";
import { LivePicture } from "./picture.ts";
import { UNTOUCHED, withPage } from "./records.ts";

export interface Opened {
  lesson: Lesson;
  /** Of a built-in lesson. */
  name: string | undefined;
  /** Under which progress is kept; a preview has none. */
  id: string | undefined;
}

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
  readonly #numbers = new Numbers(() => this.host.redraw());
  #preview: LessonRecord | undefined;
  #generation = 0;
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
    return this.#numbers.isBusy;
  }

  get values(): Values {
    return this.#numbers.shown.value ?? new Map();
  }

  /** For the words of the task. An answered question keeps those that it was asked in. */
  get askedValues(): Values {
    return (this.question && this.#numbers.asked.value) || this.values;
  }

  get question(): Question | undefined {
    return this.page?.task?.kind === "question" ? this.page.task : undefined;
  }

  get answered(): Answered | undefined {
    return this.#numbers.answered.value;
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
    return Boolean(page && !showSame(page, this.changes, this.isAsking ? {} : this.#ownChanges));
  }

  /** Of the challenge, once the reader has tried. */
  get judgement(): Judgement | undefined {
    const task = this.page?.task;
    const isTried = this.record.changes && this.#numbers.shown.value && !this.picture.view.main.error;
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
    const asks = page.task ?? (page.picture && this.picture.isPractice);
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
    this.picture.follow(actions, showSame(page, before, this.changes));
  }

  async answer(given: string, isTold = false): Promise<void> {
    const { page, question } = this;
    if (!page || !question || !this.isAsking) return;
    const judged = await this.#numbers.judge(page, question, given);
    if (!judged || this.page !== page || !this.isAsking) return;
    this.isUnreadable = judged.grade === "unreadable";
    this.host.redraw();
    if (this.isUnreadable) return;
    const { done, misses } = this.record;
    const isRight = judged.grade === "right";
    this.isTold = isTold;
    this.#numbers.answered.value = judged;
    this.#note({ done: done || isRight, misses: misses + (isRight && !isTold ? 0 : 1), given });
    if (isRight && question.sequel.length > 0)
      this.picture.follow(question.sequel, showSame(page, {}, this.changes));
  }

  async tell(): Promise<void> {
    const { page, question } = this;
    if (page?.task?.kind === "challenge") {
      this.act(page.task.solution, {});
      this.#note({ ...this.record, misses: this.record.misses + 1 });
    } else if (page && question) {
      const solution = (await this.#numbers.judge(page, question, "1"))?.solution;
      if (solution !== undefined && this.page === page) await this.answer(solution, true);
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
    this.#numbers.clear();
    this.isAtEnd = this.isTold = this.isUnreadable = false;
  }

  /** What a link changed would hide the edit. */
  #forgetChanges(): void {
    const { changes, ...rest } = this.record;
    if (changes) this.#note(rest);
  }

  #follow(page: Page): void {
    const { picture, record } = this;
    this.#numbers.followQuestion(page, this.question, record.given);
    picture.hidesWorking = page.picture?.parts.working === false;
    if (page.picture) picture.show(scenarioOf(page, this.changes));
    const isCurrent = this.#numbers.followPicture(page, this.changes, picture);
    if (isCurrent && !record.done && this.judgement?.grade === "right") this.#note({ ...record, done: true });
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
