// The words of a question, and of what is said to its answers.
import type { Facts, Question, Reason } from "../../contract/practice.ts";
import type { Phrase, Translator } from "../../i18n/translator.ts";
import { typeset } from "../../scene/typeset.ts";
import type { Attempt } from "./attempt.ts";
import { answerName } from "./grading.ts";

export interface Paragraph {
  tone: "wrong" | "hint" | "told";
  phrases: Phrase[];
}

const SPACE: Phrase = { text: " ", strong: false };

const inTurn = (...sentences: Phrase[][]): Phrase[] =>
  sentences
    .filter((sentence) => sentence.length > 0)
    .flatMap((sentence, place) => (place > 0 ? [SPACE, ...sentence] : sentence));

function say(t: Translator, name: string, facts: Facts): Phrase[] {
  const id = `practice.${name}`;
  const formula = typeset(String(facts.formula ?? ""), t);
  return t.has(id) ? t.phrases(id, { ...facts, formula }) : [{ text: id, strong: false }];
}

export const wordsOf = (t: Translator, { ask, facts }: Question): Phrase[] => say(t, `ask.${ask}`, facts);

/** What is said to the latest reply, if that was not right. A wrong answer always gets a reason, the hint or the working. */
export function correction(
  t: Translator,
  { question, replies, isTold }: Pick<Attempt, "question" | "replies" | "isTold">,
): Paragraph {
  const latest = replies.at(-1);
  const given = answerName(t, question, latest?.given ?? "");
  const why = ({ reason, facts }: Reason): Phrase[] =>
    say(t, `why.${reason}`, { ...question.facts, ...facts, given });
  const hint = say(t, `hint.${question.hint}`, question.facts);
  const verdict = latest ? t.phrases("practice.wrong", { given }) : [];
  if (isTold) {
    const answer = answerName(t, question, question.answers[0] ?? "");
    const working = question.working.length > 0 ? question.working.map(why) : [hint];
    return { tone: "told", phrases: inTurn(verdict, t.phrases("practice.answer", { answer }), ...working) };
  }
  return latest
    ? { tone: "wrong", phrases: inTurn(verdict, latest.mistake ? why(latest.mistake) : hint) }
    : { tone: "hint", phrases: inTurn([{ text: t.text("practice.hint"), strong: true }], hint) };
}
