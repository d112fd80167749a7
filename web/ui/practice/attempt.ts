import type { Question } from "../../contract/practice.ts";
import { type Grade, grade } from "./grading.ts";

const MOST_MISSES = 3;

/** How the student has fared with one question. The answer is told at the third miss, or when asked for. */
export class Attempt {
  question: Question;
  /** Undefined is a call for help. */
  readonly replies: (Grade | undefined)[] = [];
  #misses = 0;

  constructor(question: Question) {
    this.question = question;
  }

  /** The latest answer, unless there were only calls for help. */
  get graded(): Grade | undefined {
    return this.replies.findLast(Boolean);
  }

  get isRight(): boolean {
    return this.graded?.right === true;
  }

  get isFirstTry(): boolean {
    return this.isRight && this.#misses === 0;
  }

  /** By a call for help, or by a wrong answer that no usual mistake explains. */
  get isHinted(): boolean {
    return this.replies.some((reply) => !reply?.right && !reply?.mistake);
  }

  get isTold(): boolean {
    return this.#misses >= MOST_MISSES;
  }

  get isSettled(): boolean {
    return this.isRight || this.isTold;
  }

  /** As a `RunRecord` keeps them. */
  get answers(): (string | null)[] {
    return this.replies.map((reply) => reply?.given ?? null);
  }

  add(reply: Grade | undefined): void {
    if (!reply) this.#misses = this.isHinted ? MOST_MISSES : MOST_MISSES - 1;
    else if (!reply.right) this.#misses++;
    this.replies.push(reply);
  }
}

/** Stored answers, graded anew, up to the first that does not fit its question. */
export async function regraded(
  questions: readonly Question[],
  stored: readonly (string | null)[][],
): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  for (const [index, question] of questions.slice(0, stored.length).entries()) {
    const attempt = new Attempt(question);
    for (const answer of stored[index] ?? []) {
      const graded = answer === null ? undefined : await grade(question, { picked: answer });
      if (attempt.isSettled || (answer !== null && !graded)) break;
      attempt.add(graded);
    }
    if (attempt.replies.length > 0) attempts.push(attempt);
    if (!attempt.isSettled || attempt.replies.length !== stored[index]?.length) break;
  }
  return attempts;
}
