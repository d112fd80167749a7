import type { CommonResult, Fields } from "./types.ts";

export type Facts = Record<string, string | number>;

/** A sentence about a question, with the facts that it needs besides the question's. */
export interface Reason {
  reason: string;
  facts: Facts;
}

/** A wrong answer that a usual mistake explains. */
export interface Mistake extends Reason {
  answer: string;
}

/** See docs/teach/practice.md. */
export interface Question {
  /** How many steps of the trace have been shown when it is asked. */
  step: number;
  /** The index of its operation, in views that have operations. */
  op: number | null;
  ask: string;
  kind: "slot" | "table-slot" | "cell" | "number" | "key" | "choice";
  facts: Facts;
  /** For a key or a choice, all that can be answered; otherwise what can be answered besides a number. */
  choices: string[];
  /** Any of these is right. */
  answers: string[];
  hint: string;
  mistakes: Mistake[];
  /** How the answer is found, sentence by sentence. */
  working: Reason[];
  /** Whether the step before it is first shown with its sentence. */
  pause: boolean;
}

export interface Exercise<Solution = unknown> extends CommonResult {
  topic: string;
  /** The view that the scenario and its solution belong to. */
  view: string;
  form: "steps" | "table" | "order" | "understanding";
  difficulty: "easy" | "medium" | "hard";
  seed: string;
  /** The teaching point, and with it all that the exercise is sure to show. */
  point: string;
  points: string[];
  /** The fields that a lecturer can fix for this topic. */
  fixable: string[];
  scenario: Fields;
  /** None in the forms that are answered as a whole. */
  questions: Question[];
  /** What the student is handed in those forms. */
  pieces?: unknown;
  /** The result of the scenario or, where that has no steps, the facts that decide it. */
  solution: Solution;
}
