// Where a student goes on to after an exercise.
import catalog from "hashlab:catalog";
import { html, type TemplateResult } from "lit";
import type { Exercise } from "../../../contract/practice.ts";
import { declarationOf } from "../../../engine/catalog.ts";
import type { Changes, Host } from "../../../ui/host.ts";
import { ownerOf, topicName } from "../topics.ts";
import { anotherSeed, changeTopic } from "./fields.ts";

type Done = Pick<Exercise, "topic" | "difficulty">;

/** The next level, or from the highest the next topic. The last topic has nothing above it. */
function stepUp({ t, fields, subjects }: Host, done: Done): { name: string; changes: Changes } | undefined {
  const levels = declarationOf(fields, "difficulty").choices;
  const difficulty = levels[levels.indexOf(done.difficulty) + 1];
  if (difficulty) return { name: t.lookUp(`exercise.${difficulty}`), changes: { difficulty } };
  const topic = catalog.topics[catalog.topics.findIndex(({ name }) => name === done.topic) + 1];
  if (!topic) return undefined;
  const name = topicName(t, ownerOf(subjects, topic.view).exercises, topic.name);
  return { name, changes: { ...changeTopic(fields, topic.name), difficulty: levels[0] } };
}

/** A step up after a run without a mistake, and otherwise another exercise like this one. Other fields stay. */
export function nextExerciseButton(host: Host, done: Done, isPerfect: boolean): TemplateResult {
  const { t } = host;
  const up = isPerfect ? stepUp(host, done) : undefined;
  const label = up ? t.text("exercise.next", { name: up.name }) : t.text("exercise.new");
  const goOn = (): void => host.edit({ ...up?.changes, ...anotherSeed(host) });
  return html`<button id="next-exercise" class="primary" @click=${goOn}>${label}</button>`;
}
