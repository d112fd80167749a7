import type { Mistake, Question } from "../../contract/practice.ts";
import { runToResult } from "../../engine/local.ts";
import type { Translator } from "../../i18n/translator.ts";

export const NO_ANSWER = "(none)";

/** Text as typed, with the table chosen beside it, or what was picked in the picture or among the choices. */
export type Reply = { typed: string; table: string } | { picked: string };

export interface Grade {
  /** The reply as the question spells it. */
  given: string;
  right: boolean;
  mistake: Mistake | undefined;
}

/**
 * The core's verdict, or undefined if the reply is no possible answer. It runs on this thread, so that it
 * comes before the student's next keystroke.
 */
export async function grade(question: Question, reply: Reply): Promise<Grade | undefined> {
  const { kind, choices, answers, mistakes } = question;
  const lists = {
    choices: choices.join("\n"),
    answers: answers.join("\n"),
    mistakes: mistakes.map(({ answer }) => answer).join("\n"),
  };
  const { given, right, mistake } = await runToResult<{
    given: string | null;
    right: boolean;
    mistake: number | null;
  }>({ view: "answer", kind, ...lists, ...reply });
  return given === null ? undefined : { given, right, mistake: mistakes[mistake ?? -1] };
}

export const slotName = (answer: string): string => answer.replace("T1", "T₁").replace("T2", "T₂");

export function answerName(t: Translator, { ask, kind }: Question, answer: string): string {
  if (answer === NO_ANSWER) return t.lookUp(`practice.none.${ask}`);
  if (kind === "table-slot") return slotName(answer);
  const id = `practice.choice.${answer}`;
  return kind === "choice" && ask !== "keeps" && t.has(id) ? t.text(id) : answer;
}
