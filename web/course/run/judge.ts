// Marks the answer to a page's question or challenge.
import type { Fields } from "../../contract/types.ts";
import { taskFormulas } from "../lesson/page.ts";
import { formulasIn } from "../lesson/text.ts";
import type { Challenge, Page, Question, Task, Text } from "../lesson/types.ts";
import { after, inputsAfter, scenarioOf } from "./changes.ts";
import { holds, type Value, type Values, workOut } from "./values.ts";

/** Computes a scenario. */
export type Runner = (fields: Fields) => Promise<object>;

export interface Judgement {
  grade: "right" | "wrong" | "unreadable";
  feedback: Text;
  values: Values;
}

export interface Answered extends Judgement {
  /** For choices, the number of one, from 1. */
  given: string;
  /** A right answer, spelled as `given` is. */
  solution: string | undefined;
  answer: Value | undefined;
}

export const resultOf = async (run: Runner, page: Page, changes: Fields): Promise<object> =>
  page.picture ? run(scenarioOf(page, changes)) : {};

function wrongFeedback({ wrong }: Task, values: Values): Text {
  const hasValues = (text: Text): boolean =>
    formulasIn(text).every(({ formula }) => values.get(formula)?.kind !== "error");
  return wrong.find(({ when, text }) => (!when || holds(values, when)) && hasValues(text))?.text ?? [];
}

function firstOf(value: Value | undefined): string | undefined {
  if (value?.kind === "list") return firstOf(value.items[0]);
  if (!value || value.kind === "error") return undefined;
  return value.kind === "percent" ? `${value.text}%` : value.text;
}

export async function judgeAnswer(
  run: Runner,
  page: Page,
  question: Question,
  given: string,
): Promise<Answered> {
  const changes = after(page, {}, question.sequel);
  const { choices, answer: formula, within } = question;
  const grading = { given, ...(formula && { answer: formula.formula, within }) };
  const result = await resultOf(run, page, changes);
  const worked = await workOut(result, inputsAfter(page, changes), taskFormulas(question), grading);
  const { values, answer } = worked;
  const marks = choices.map(({ isRight }) =>
    typeof isRight === "boolean" ? isRight : holds(values, isRight),
  );
  const at = Number(given) - 1;
  const grade = worked.grade ?? (at in marks ? (marks[at] ? "right" : "wrong") : "unreadable");
  const because = choices[at]?.because ?? [];
  const general = grade === "right" ? question.right : wrongFeedback(question, values);
  const gap: Text = because.length > 0 && general.length > 0 ? [{ kind: "words", text: " " }] : [];
  const solution = marks.includes(true) ? String(marks.indexOf(true) + 1) : firstOf(answer);
  return { grade, feedback: [...because, ...gap, ...general], values, given, solution, answer };
}

/** The values are those of the picture on show. */
export function judgeChallenge(challenge: Challenge, values: Values): Judgement {
  return holds(values, challenge.goal)
    ? { grade: "right", feedback: challenge.right, values }
    : { grade: "wrong", feedback: wrongFeedback(challenge, values), values };
}
