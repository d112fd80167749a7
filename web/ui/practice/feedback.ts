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

/** For a question that is not answered rightly. A wrong answer always comes with its reason, the hint or the working. */
export function correction(t: Translator, { question, graded, isHinted, isTold }: Attempt): Paragraph[] {
  const given = answerName(t, question, graded?.given ?? "");
  const why = ({ reason, facts }: Reason): Phrase[] =>
    say(t, `why.${reason}`, { ...question.facts, ...facts, given });
  const hint = say(t, `hint.${question.hint}`, question.facts);
  const { mistake } = graded ?? {};
  const isInWorking = isTold && question.working.some(({ reason }) => reason === mistake?.reason);
  const reason = mistake && !isInWorking ? why(mistake) : [];
  const wrong = (more: Phrase[]): Paragraph[] =>
    graded ? [{ tone: "wrong", phrases: inTurn(t.phrases("practice.wrong", { given }), more) }] : [];
  if (isTold) {
    const answer = t.phrases("practice.answer", {
      answer: answerName(t, question, question.answers[0] ?? ""),
    });
    const working = question.working.length > 0 ? question.working.map(why) : [hint];
    return [...wrong(reason), { tone: "told", phrases: inTurn(answer, ...working) }];
  }
  if (graded && !mistake) return wrong(hint);
  const label = [{ text: t.text("practice.hint"), strong: true }];
  return isHinted ? [...wrong(reason), { tone: "hint", phrases: inTurn(label, hint) }] : wrong(reason);
}
