// What can be read off a page without running it.
import type { Fields } from "../../contract/types.ts";
import { formulasIn, piecesIn, VALUE } from "./text.ts";
import type { Action, Formula, Page, Task, Text } from "./types.ts";

export function feedbackTexts(task: Task): Text[] {
  const reasons = task.kind === "question" ? task.choices.map(({ because }) => because) : [];
  return [task.right, ...task.wrong.map(({ text }) => text), ...reasons];
}

/** The task and its choices. */
export const askedTexts = (task: Task): Text[] => [
  task.ask,
  ...(task.kind === "question" ? task.choices.map(({ text }) => text) : []),
];

/** All but the feedback. */
const standingTexts = ({ title, before, after, slider, task }: Page): Text[] => [
  title,
  before,
  ...(task ? askedTexts(task) : []),
  after,
  slider?.label ?? [],
];

export const textsOf = (page: Page): Text[] => [
  ...standingTexts(page),
  ...(page.task ? feedbackTexts(page.task) : []),
];

/** Those that decide on an answer and word its feedback. */
export function taskFormulas(task: Task): Formula[] {
  const marks = task.kind === "question" ? task.choices.map(({ isRight }) => isRight) : [task.goal];
  const conditions = [...marks, ...task.wrong.map(({ when }) => when)];
  return [
    ...conditions.filter((each) => typeof each === "object"),
    ...feedbackTexts(task).flatMap(formulasIn),
  ];
}

/** Those of the picture on show. A question's own have another run. */
export const shownFormulas = (page: Page): Formula[] => [
  ...standingTexts(page).flatMap(formulasIn),
  ...(page.task?.kind === "challenge" ? taskFormulas(page.task) : []),
];

export const linksOf = (page: Page): Action[][] =>
  piecesIn(textsOf(page).flat()).flatMap((piece) => (piece.kind === "do" ? [piece.actions] : []));

export const namesIn = (template: string): string[] =>
  [...template.matchAll(VALUE)].map(([, name = ""]) => name.trim());

/** The slider's and the text box's names, with their values at first. */
export function inputsOf({ slider, task, picture }: Page): Fields {
  const box = task?.kind === "challenge" ? task.box : undefined;
  const fields = picture?.fields ?? {};
  const start = (name: string): string | undefined =>
    Object.hasOwn(fields, name) ? fields[name] : undefined;
  const given = (name: string): string | undefined =>
    namesIn(start(name) ?? "")[0] ? undefined : start(name);
  return {
    ...(slider && { [slider.name]: slider.start ?? given(slider.name) ?? slider.values[0] ?? "" }),
    ...(box && { [box.name]: box.start ?? given(box.name) ?? "" }),
  };
}
