import { sameFields } from "../../contract/fields.ts";
import type { Fields } from "../../contract/types.ts";
import { runInBackground } from "../../engine/background.ts";
import { fieldsToRun } from "../../engine/catalog.ts";
import { askedTexts, shownFormulas } from "../lesson/page.ts";
import { formulasIn } from "../lesson/text.ts";
import type { Page, Question } from "../lesson/types.ts";
import { inputsAfter } from "../run/changes.ts";
import { type Answered, judgeAnswer, resultOf } from "../run/judge.ts";
import { keeping } from "../run/runner.ts";
import { type Values, workOut } from "../run/values.ts";
import { Latest } from "./latest.ts";
import type { LivePicture } from "./picture.ts";

const NO_RESULT = {};

/** What the core has worked out for the page on show. */
export class Numbers {
  /** Of the picture as it is. */
  readonly shown: Latest<Values>;
  /** Of the picture as it was written, which a question is about. */
  readonly asked: Latest<Values>;
  readonly answered: Latest<Answered>;
  readonly #run = keeping((fields) => runInBackground(fields, {}));
  readonly #onChange: () => void;
  #isJudging = false;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.shown = new Latest(onChange);
    this.asked = new Latest(onChange);
    this.answered = new Latest(onChange);
  }

  get isBusy(): boolean {
    return this.#isJudging || [this.shown, this.asked, this.answered].some(({ isBusy }) => isBusy);
  }

  clear(): void {
    for (const each of [this.shown, this.asked, this.answered]) each.clear();
  }

  followQuestion(page: Page, question: Question | undefined, given: string | undefined): void {
    if (!question || given === undefined) this.answered.clear();
    else this.answered.request([question, given], () => judgeAnswer(this.#run, page, question, given));
    if (!question) return;
    this.asked.request([question], async () => {
      const formulas = askedTexts(question).flatMap(formulasIn);
      const result = formulas.length > 0 ? await resultOf(this.#run, page, {}) : NO_RESULT;
      return (await workOut(result, inputsAfter(page, {}), formulas)).values;
    });
  }

  /** Says whether `shown` is that of these changes. */
  followPicture(page: Page, changes: Fields, picture: LivePicture): boolean {
    const drawn = page.picture ? picture.result : NO_RESULT;
    if (!drawn) return false;
    const inputs = inputsAfter(page, changes);
    // A view may run other fields than the page's, to leave out what it does not draw.
    const isWhole = sameFields(picture.view.main.outcome?.fields ?? {}, fieldsToRun(picture.fields));
    this.shown.request([page, drawn, JSON.stringify(inputs)], async () => {
      const result = isWhole ? drawn : await resultOf(this.#run, page, changes);
      return (await workOut(result, inputs, shownFormulas(page))).values;
    });
    return !this.shown.isBusy;
  }

  /** Undefined if the lesson is at fault. */
  async judge(page: Page, question: Question, given: string): Promise<Answered | undefined> {
    this.#isJudging = true;
    this.#onChange();
    const judged = await judgeAnswer(this.#run, page, question, given).catch(() => undefined);
    this.#isJudging = false;
    this.#onChange();
    return judged;
  }
}
