// Answers as the student gives and reads them. What is right, and why not, is all in the core's question.
import type { Mistake, Question } from "../../contract/practice.ts";
import type { Translator } from "../../i18n/translator.ts";

export const NO_ANSWER = "(none)";

export const isNumeric = ({ kind }: Question): boolean => kind !== "key" && kind !== "choice";

/** Typed text as the core would spell it, or undefined if it is no possible answer. */
export function readAnswer(question: Question, typed: string, table: string): string | undefined {
  const text = typed.trim().normalize().replace("−", "-");
  const number = /^-?\d+$/.test(text) ? String(BigInt(text)) : undefined;
  if (!isNumeric(question))
    return [text, number, `"${text}"`].find((one) => one && question.choices.includes(one));
  return number && question.kind === "table-slot" ? `T${table}[${number}]` : number;
}

export const isRight = ({ answers }: Question, given: string): boolean => answers.includes(given);

export const mistakeOf = ({ mistakes }: Question, given: string): Mistake | undefined =>
  mistakes.find(({ answer }) => answer === given);

export function answerName(t: Translator, { ask, kind }: Question, answer: string): string {
  if (answer === NO_ANSWER) return t.lookUp(`practice.none.${ask}`);
  if (kind === "table-slot") return answer.replace("T1", "T₁").replace("T2", "T₂");
  const id = `practice.choice.${answer}`;
  return kind === "choice" && ask !== "keeps" && t.has(id) ? t.text(id) : answer;
}
