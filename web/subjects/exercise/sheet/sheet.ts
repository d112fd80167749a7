import { without } from "../../../contract/fields.ts";
import { linkTo } from "../../../contract/link.ts";
import type { Exercise } from "../../../contract/practice.ts";
import { Refusal } from "../../../contract/refusal.ts";
import type { Fields } from "../../../contract/types.ts";
import type { Translator } from "../../../i18n/translator.ts";
import type { Exhibit } from "../../../scene/export/exhibit.ts";
import { type Exercises, exhibitOf, type Subjects } from "../../../ui/subject.ts";
import { isOfUnderstanding, ownerOf, topicName } from "../topics.ts";
import { wordingOf } from "../understanding.ts";

const MOST_VARIANTS = 200;
const SEEDS_PER_VARIANT = 10;

export interface Page {
  heading: string;
  paragraphs: string[];
  picture: Exhibit | undefined;
}

/** The tasks, each on a page of its own and with no hint of its seed; then the solutions. */
export interface Sheet {
  title: string;
  tasks: Page[];
  solutions: (Page & { link: string })[];
}

export interface Order {
  /** The exercise; its seed is the first variant's. */
  fields: Fields;
  variants: string;
  /** The address that the links lead to. */
  playground: string;
}

/** Runs a scenario, to its result as JSON text. */
type Runner = (fields: Fields) => Promise<string>;

/** From seed after seed, passing over repeats. */
async function differentExercises(run: Runner, fields: Fields, count: number): Promise<Exercise[]> {
  const found = new Map<string, Exercise>();
  let next = fields;
  for (let tries = 0; found.size < count; tries++) {
    if (tries === count * SEEDS_PER_VARIANT) {
      const args = { found: found.size, count };
      throw new Refusal({ field: "variants", code: "error.sheet.too-few", args });
    }
    const exercise = JSON.parse(await run(next)) as Exercise;
    const identity = JSON.stringify(exercise.scenario);
    if (!found.has(identity)) found.set(identity, exercise);
    next = { ...fields, seed: String(BigInt.asUintN(64, BigInt(exercise.seed) + 1n)) };
  }
  return [...found.values()];
}

export async function makeSheet(
  run: Runner,
  subjects: Subjects,
  t: Translator,
  order: Order,
): Promise<Sheet> {
  const count = Number(order.variants);
  if (!Number.isInteger(count) || count < 1 || count > MOST_VARIANTS) {
    const args = { text: order.variants, most: MOST_VARIANTS };
    throw new Refusal({ field: "variants", code: "error.sheet.variants", args });
  }
  const playground = order.playground.trim().replace(/#.*/s, "");
  if (!/^(https?|file):\/\//i.test(playground)) {
    throw new Refusal({ field: "playground", code: "error.sheet.address", args: { text: playground } });
  }
  const fields = { ...without(order.fields, "step"), view: "exercise" };
  const exercises = await differentExercises(run, fields, count);
  const { topic, view } = exercises[0] as Exercise;
  const wording = (exercise: Exercise): Exercises => wordingOf(subjects, exercise);
  const title = topicName(t, ownerOf(subjects, view).exercises, topic);
  // Without its questions, since a picture hides what a question has yet to ask.
  const pictureOf = (exercise: Exercise, at: Fields): Exhibit =>
    exhibitOf(subjects, t, { ...fields, ...at }, { ...exercise, questions: [] } as Exercise);
  const replayOf = (exercise: Exercise): Fields =>
    isOfUnderstanding(exercise)
      ? { ...fields, seed: exercise.seed }
      : { ...without(exercise.scenario, "mode"), step: "0" };
  return {
    title,
    tasks: exercises.map((exercise, index) => ({
      heading: t.text("sheet.variant", { title, number: index + 1 }),
      paragraphs: wording(exercise).task(t, exercise),
      picture: wording(exercise).showsStart ? pictureOf(exercise, { step: "0" }) : undefined,
    })),
    solutions: exercises.map((exercise, index) => ({
      heading: t.text("sheet.solution", { number: index + 1, seed: exercise.seed }),
      paragraphs: wording(exercise).solution(t, exercise),
      picture: pictureOf(exercise, {}),
      link: linkTo(playground, { ...replayOf(exercise), lang: t.language }),
    })),
  };
}
