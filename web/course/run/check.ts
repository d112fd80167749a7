// Finds the mistakes that only a run shows, by trying a page as a reader would.
import catalog from "hashlab:catalog";
import lessons from "hashlab:lessons";
import { noticeOf } from "../../contract/refusal.ts";
import type { Fields } from "../../contract/types.ts";
import { english } from "../../registry/languages.ts";
import { MOST_MISTAKES } from "../lesson/limits.ts";
import { Mistake } from "../lesson/mistake.ts";
import { inputsOf, linksOf, shownFormulas, taskFormulas, textsOf } from "../lesson/page.ts";
import { mistakesOn } from "../lesson/read.ts";
import { formulasIn, piecesIn } from "../lesson/text.ts";
import type { Challenge, Formula, Lesson, Page, Question } from "../lesson/types.ts";
import { after, inputsAfter } from "./changes.ts";
import { judgeAnswer, judgeChallenge, type Runner, resultOf } from "./judge.ts";
import { mathsTree, sourceOf } from "./tex.ts";
import { faultOf, type Values, workOut } from "./values.ts";

/** A sound formula may lack a value in a case in which it is not shown. */
const isMiswritten = (code: string): boolean => /syntax|name|function|argument/.test(code);

function checkValues(values: Values, formulas: Formula[], used: Formula[]): void {
  for (const each of formulas) {
    const fault = faultOf(values.get(each.formula));
    if (fault && (used.includes(each) || isMiswritten(fault.code))) throw new Mistake(each.line, fault);
  }
}

function checkTexts(page: Page): void {
  for (const piece of piecesIn(textsOf(page).flat())) {
    if (piece.kind === "lesson" && !lessons.some(({ name }) => name === piece.name))
      throw new Mistake(piece.line, "lesson", {
        name: piece.name,
        names: lessons.map(({ name }) => name).join(", "),
      });
    if (piece.kind !== "maths") continue;
    try {
      mathsTree(sourceOf(english, piece, new Map()), piece.isDisplay);
    } catch (thrown) {
      throw new Mistake(piece.line, "maths", {
        cause: String((thrown as Error).message)
          .replace(/ at (position|end).*/s, "")
          .trim(),
      });
    }
  }
}

class Trial {
  readonly #run: Runner;
  readonly #page: Page;

  constructor(run: Runner, page: Page) {
    this.#run = run;
    this.#page = page;
  }

  /** `line` is that of what made the changes. `isOpen` where the text after the task is hidden. */
  async look(changes: Fields, line?: number, isOpen = false): Promise<Values> {
    const page = this.#page;
    const { picture, task, slider } = page;
    const formulas = shownFormulas(page);
    const work = async (): Promise<Values> =>
      (await workOut(await resultOf(this.#run, page, changes), inputsAfter(page, changes), formulas)).values;
    const values = await work().catch((thrown) => {
      const notice = noticeOf(thrown);
      const inputLine = Object.hasOwn(inputsOf(page), notice.field) ? (slider ?? task)?.line : undefined;
      throw new Mistake(
        line ?? picture?.lines[notice.field] ?? inputLine ?? picture?.line ?? page.line,
        notice,
      );
    });
    const judged = task?.kind === "challenge" ? judgeChallenge(task, values) : undefined;
    const isHidden = isOpen || judged?.grade === "wrong";
    const shown = [page.title, page.before, task?.ask, judged?.feedback, isHidden ? [] : page.after];
    checkValues(values, formulas, formulasIn(shown.flatMap((text) => text ?? [])));
    return values;
  }

  async question(question: Question): Promise<Fields> {
    const { sequel, choices, answer, line } = question;
    const changes = after(this.#page, {}, sequel);
    await this.look(changes, sequel[0]?.line);
    const judge = (given: string): ReturnType<typeof judgeAnswer> =>
      judgeAnswer(this.#run, this.#page, question, given).catch((thrown) => {
        throw new Mistake(line, noticeOf(thrown));
      });
    const first = await judge("1");
    const fault = faultOf(first.answer);
    if (fault) throw new Mistake(answer?.line ?? line, fault);
    const formulas = taskFormulas(question);
    checkValues(
      first.values,
      formulas,
      choices.flatMap(({ isRight }) => (typeof isRight === "object" ? isRight : [])),
    );
    const solved = first.solution === undefined ? undefined : await judge(first.solution);
    if (solved?.grade !== "right") throw new Mistake(answer?.line ?? line, "no-answer");
    checkValues(
      solved.values,
      formulas,
      [question.right, ...choices.map(({ because }) => because)].flatMap(formulasIn),
    );
    return changes;
  }

  async challenge(challenge: Challenge, atFirst: Values): Promise<void> {
    const { goal, solution } = challenge;
    if (judgeChallenge(challenge, atFirst).grade === "right") throw new Mistake(goal.line, "met");
    const line = solution[0]?.line ?? goal.line;
    const values = await this.look(after(this.#page, {}, solution), line);
    checkValues(values, [goal], [goal]);
    if (judgeChallenge(challenge, values).grade !== "right") throw new Mistake(line, "unmet");
  }

  async all(isThorough: boolean): Promise<void> {
    const page = this.#page;
    const { task, slider } = page;
    checkTexts(page);
    const atFirst = await this.look({}, undefined, Boolean(task));
    const changes = task?.kind === "question" ? await this.question(task) : {};
    if (task?.kind === "challenge") await this.challenge(task, atFirst);
    for (const link of linksOf(page)) await this.look(after(page, changes, link), link[0]?.line);
    if (!slider) return;
    const { name, values, line } = slider;
    for (const value of isThorough ? values : [values[0], values.at(-1)])
      await this.look({ ...changes, [name]: value ?? "" }, line);
  }
}

/** Those of the file, and the first that each other page shows. Unless `isThorough`, a slider is tried at its ends only. */
export async function mistakesOf(lesson: Lesson, run: Runner, isThorough: boolean): Promise<Mistake[]> {
  const { topics, line } = lesson.practice;
  const known = catalog.topics.map(({ name }) => name);
  const unknown = topics.filter((topic) => !known.includes(topic));
  const found = [
    ...lesson.mistakes,
    ...unknown.map((name) => new Mistake(line, "topic", { name, names: known.join(", ") })),
  ];
  for (const [at, page] of lesson.pages.entries()) {
    if (mistakesOn(lesson, at).length > 0) continue;
    await new Trial(run, page).all(isThorough).catch((thrown) => {
      if (!(thrown instanceof Mistake)) throw thrown;
      // Pages may share a picture.
      if (!found.some((mistake) => mistake.line === thrown.line)) found.push(thrown);
    });
  }
  return found.sort((one, other) => one.line - other.line).slice(0, MOST_MISTAKES);
}
