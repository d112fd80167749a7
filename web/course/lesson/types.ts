import type { Fields } from "../../contract/types.ts";

/** A formula over the run, which the core works out. */
export interface Formula {
  formula: string;
  line: number;
}

export type Action =
  | { verb: "set" | "add"; name: string; value: string; line: number }
  | { verb: "play" | "reset"; line: number };

export type Tag =
  | "p"
  | "b"
  | "i"
  | "s"
  | "ul"
  | "li"
  | "blockquote"
  | "h3"
  | "pre"
  | "code"
  | "br"
  | "table"
  | "tr"
  | "th"
  | "td";

export type Piece =
  | { kind: "words"; text: string }
  | ({ kind: "value" } & Formula)
  | { kind: "maths"; parts: (string | Formula)[]; isDisplay: boolean; line: number }
  | { kind: "element"; tag: Tag; content: Text }
  | { kind: "numbered"; start: number; content: Text }
  | { kind: "link"; href: string; content: Text }
  | { kind: "do"; actions: Action[]; content: Text }
  | { kind: "lesson"; name: string; line: number; content: Text }
  | { kind: "term"; means: string; content: Text };

export type Text = Piece[];

export const PARTS = {
  summary: true,
  sentence: true,
  player: true,
  notes: true,
  working: true,
  verdict: false,
  controls: false,
};

export interface Picture {
  /** They may have `{{name}}` for an input. */
  fields: Fields;
  lines: Record<string, number>;
  parts: typeof PARTS;
  line: number;
}

export interface Slider {
  name: string;
  label: Text;
  values: string[];
  start: string | undefined;
  line: number;
}

interface Asked {
  ask: Text;
  right: Text;
  /** The first whose condition holds, or that has none, is used. */
  wrong: { when?: Formula; text: Text }[];
  line: number;
}

export interface Choice {
  text: Text;
  isRight: boolean | Formula;
  because: Text;
}

export const CLICKED = ["slot", "key", "cell"] as const;

export interface Question extends Asked {
  kind: "question";
  click: (typeof CLICKED)[number] | undefined;
  choices: Choice[];
  answer: Formula | undefined;
  within: string;
  sequel: Action[];
}

export interface Challenge extends Asked {
  kind: "challenge";
  box: { name: string; start: string | undefined } | undefined;
  goal: Formula;
  solution: Action[];
}

export type Task = Question | Challenge;

export interface Page {
  title: Text;
  isOptional: boolean;
  before: Text;
  task?: Task;
  after: Text;
  picture?: Picture | undefined;
  slider?: Slider;
  line: number;
}

export interface Lesson {
  title: string;
  summary: Text;
  practice: { topics: string[]; line: number };
  pages: Page[];
  mistakes: import("./mistake.ts").Mistake[];
}
