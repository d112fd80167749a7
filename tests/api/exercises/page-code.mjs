import { importFromWeb } from "../web-code.mjs";

// The parts of the page that need no document.
export const { Attempt, Prediction, Progress, correction, grade, subjects, english, LANGUAGES } =
  await importFromWeb(`
  export { Prediction } from "./ui/practice/prediction.ts";
  export { Attempt } from "./ui/practice/attempt.ts";
  export { correction } from "./ui/practice/feedback.ts";
  export { Progress } from "./ui/progress/progress.ts";
  export { grade } from "./ui/practice/grading.ts";
  export * as subjects from "./registry/subjects.ts";
  export { english, LANGUAGES } from "./registry/languages.ts";`);

const wordingOf = ({ scenario }) => subjects[scenario.view].exercises;
export const taskText = (t, exercise) => wordingOf(exercise).task(t, exercise);
export const solutionText = (t, exercise) => wordingOf(exercise).solution(t, exercise);

/** The last score of a student who first gives a wrong answer to the question at `slip`, and no other. */
export async function scoreOf(questions, slip = -1) {
  let score;
  const scored = (latest) => {
    score = latest;
  };
  const prediction = new Prediction({ redraw() {}, scored, progress: new Progress() });
  prediction.follow(questions, questions.at(-1).step);
  for (const [index, question] of questions.entries()) {
    const { answers, mistakes, choices } = question;
    const wrong = mistakes[0]?.answer ?? choices.find((choice) => !answers.includes(choice)) ?? "1000";
    if (index === slip) prediction.answer(await grade(question, { picked: wrong }));
    prediction.answer(await grade(question, { picked: answers[0] }));
    prediction.suspend();
  }
  return score;
}

/** Every sentence that the questions can lead to. */
export function sentencesOf(questions) {
  return questions.flatMap(({ ask, hint, facts, mistakes, choices }) => [
    english.lookUp(`practice.ask.${ask}`, facts),
    english.lookUp(`practice.hint.${hint}`, facts),
    ...(choices.includes("(none)") ? [english.lookUp(`practice.none.${ask}`)] : []),
    ...mistakes.map((mistake) =>
      english.lookUp(`practice.why.${mistake.reason}`, { ...facts, ...mistake.facts }),
    ),
  ]);
}

export const UNFINISHED =
  /(practice|exercise)\.[a-z]|\{[a-z]\w*[,|}]|undefined|NaN|null\b(?! pointer|-peger)/;
