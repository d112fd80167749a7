import type { Exercise } from "../../contract/practice.ts";
import type { Fields } from "../../contract/types.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { Draft } from "../../scene/export/exhibit.ts";
import type { Exercises, Subject, Subjects } from "../../ui/subject.ts";

export { topicName } from "../../ui/subject.ts";

/** The subject that a topic belongs to. */
export function ownerOf(subjects: Subjects, view: string): Subject & { exercises: Exercises } {
  const subject = subjects[view];
  if (!subject?.exercises) throw new Error(`The subject "${view}" has a topic, but no \`exercises\`.`);
  return { ...subject, exercises: subject.exercises };
}

export const isOfUnderstanding = ({ form }: Exercise): boolean => form === "understanding";

export function exhibit(t: Translator, given: Fields, exercise: Exercise, subjects: Subjects): Draft {
  const { view, form, scenario, solution, questions } = exercise;
  const owner = ownerOf(subjects, view);
  // Questions of understanding are all about one picture, which is also that of their answers.
  const isAsked =
    isOfUnderstanding(exercise) && (!given.step || Number(given.step) >= (questions[0]?.step ?? 0));
  const step = isAsked ? "0" : given.step;
  if (form !== "steps" && step === "0" && owner.exercises.posed) return owner.exercises.posed(t, exercise);
  const fields = step ? { ...scenario, step } : scenario;
  const result = { ...(solution as object), questions: form === "steps" ? questions : [] };
  return owner.exercises.exhibit?.(t, exercise) ?? owner.exhibit(t, fields, result as never, subjects);
}

export function lesson(
  _: Fields,
  { view, topic, scenario, solution }: Exercise,
  subjects: Subjects,
): string | undefined {
  const owner = ownerOf(subjects, view);
  return owner.exercises.lesson?.(topic) ?? owner.lesson?.(scenario, solution as never, subjects);
}
