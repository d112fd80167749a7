import type { Exercise } from "../contract/practice.ts";
import type { CommonResult, Fields } from "../contract/types.ts";
import { viewOf } from "../engine/catalog.ts";
import type { MessageId, Translator } from "../i18n/translator.ts";
import { type Draft, type Exhibit, exhibitFrom } from "../scene/export/exhibit.ts";
import type { Room } from "../scene/room.ts";
import type { Drawing, Scene } from "../scene/shapes.ts";
import type { Timeline } from "./player/player.ts";

type IdOf<Id> = Id extends `example.${infer Name}.title` ? Name : never;

/**
 * The entries of the gallery, without `view`. Each has the messages `example.<id>.title` and `.notice`. One whose
 * keys are words takes them from a message.
 */
export type Examples = Partial<Record<IdOf<MessageId>, Fields | ((t: Translator) => Fields)>>;

export interface Example {
  id: keyof Examples;
  scenario: Fields;
}

/** How a subject words the exercises of its topics. */
export interface Exercises<Solution = unknown> {
  /** In place of the message `exercise.topic.<topic>`. */
  name?(t: Translator, topic: string): string;
  /** In place of the subject's `lesson`. */
  lesson?(topic: string): string;
  /** The paragraphs of the task, complete enough to solve it on paper. */
  task(t: Translator, exercise: Exercise<Solution>): string[];
  /** What is left of the task on screen, where the questions say what to do. */
  setting(t: Translator, exercise: Exercise<Solution>): string[];
  /** What its questions of understanding rest on, besides the picture. */
  premise?(t: Translator, exercise: Exercise<Solution>): string[];
  /** The worked answer. */
  solution(t: Translator, exercise: Exercise<Solution>): string[];
  /** Left out if the solution has no steps. */
  timeline?(solution: Solution): Timeline;
  /** The picture, where the solution is not a result of the subject's view. */
  exhibit?(t: Translator, exercise: Exercise<Solution>): Draft;
  /** The picture that a task comes with in any form but `steps`, if not that before the first step. */
  posed?(t: Translator, exercise: Exercise<Solution>): Draft;
  /** Whether a task on paper has the picture before the first step, to fill in. */
  showsStart?: boolean;
}

/** All of a subject that needs no DOM. The rest is its `Page`. */
export interface Subject<Result = CommonResult, Solution = unknown> {
  /** The view opens on the first. */
  examples: Examples;
  /** The picture at the step that the fields name, or at the end. The result is that of these fields. */
  exhibit(t: Translator, fields: Fields, result: Result, subjects: Subjects): Draft;
  /** For the gallery, in place of the exhibit: one picture about twice as wide as high, without small print. */
  thumbnail?(t: Translator, fields: Fields, result: Result, subjects: Subjects): Drawing;
  /** The picture as the stage has it in this room. The view that opens the page needs it, for the first picture. */
  scene?(t: Translator, fields: Fields, result: Result, room: Room): Omit<Scene, "notes">;
  /** An example with less work in it, which is enough for its thumbnail. */
  lighter?(fields: Fields): Fields;
  /** The name of the built-in lesson that explains this result. */
  lesson?(fields: Fields, result: Result, subjects: Subjects): string | undefined;
  exercises?: Exercises<Solution>;
}

export type Subjects = Readonly<Record<string, Subject>>;

export function examplesOf(subjects: Subjects, view: string, t: Translator): Example[] {
  const named = view === viewOf({}) ? undefined : { view };
  return Object.entries(subjects[view]?.examples ?? {}).map(([id, fields]) => ({
    id: id as Example["id"],
    scenario: { ...named, ...(typeof fields === "function" ? fields(t) : fields) },
  }));
}

export function topicName(t: Translator, exercises: Exercises | undefined, topic: string): string {
  return exercises?.name?.(t, topic) ?? t.lookUp(`exercise.topic.${topic}`);
}

export function exhibitOf(subjects: Subjects, t: Translator, fields: Fields, result: CommonResult): Exhibit {
  const view = viewOf(fields);
  const subject = subjects[view];
  if (!subject) throw new Error(t.text("figure.none", { view }));
  return exhibitFrom(subject.exhibit(t, fields, result, subjects));
}
