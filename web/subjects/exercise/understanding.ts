import type { Exercise, Question } from "../../contract/practice.ts";
import type { Phrase, Translator } from "../../i18n/translator.ts";
import { correction, wordsOf } from "../../ui/practice/feedback.ts";
import { answerName } from "../../ui/practice/grading.ts";
import type { Exercises, Subjects } from "../../ui/subject.ts";
import { isOfUnderstanding, ownerOf } from "./topics.ts";

const plain = (phrases: Phrase[]): string => phrases.map(({ text }) => text).join("");

function asked(t: Translator, question: Question, index: number): string {
  const boxes = question.choices.map((choice) => `[ ] ${answerName(t, question, choice)}`);
  return [`${index + 1}.`, plain(wordsOf(t, question)), ...boxes].join(" ");
}

function answered(t: Translator, question: Question, index: number): string {
  const told = correction(t, { question, replies: [], isTold: true });
  return `${index + 1}. ${plain(wordsOf(t, question))} ${plain(told.phrases)}`;
}

/** How an exercise is worded: by its subject, or for questions of understanding by those. */
export function wordingOf(subjects: Subjects, exercise: Exercise): Exercises {
  const own = ownerOf(subjects, exercise.view).exercises;
  if (!isOfUnderstanding(exercise)) return own;
  const { questions } = exercise;
  const setting = (t: Translator): string[] => own.premise?.(t, exercise) ?? [];
  // The animation goes no further than the picture that the questions are about.
  const hasSteps = questions.some(({ step }) => step > 0);
  return {
    ...(hasSteps && own.timeline && { timeline: own.timeline }),
    setting,
    task: (t) => [...setting(t), ...questions.map((question, index) => asked(t, question, index))],
    solution: (t) => questions.map((question, index) => answered(t, question, index)),
    showsStart: true,
  };
}
