import catalog from "hashlab:catalog";
import { html, type TemplateResult } from "lit";
import { declarationOf } from "../../../engine/catalog.ts";
import type { Form } from "../../../ui/form.ts";
import type { Changes, Host } from "../../../ui/host.ts";
import { ownerOf, topicName } from "../topics.ts";

const MOST_SEEDS = 99_999;

const DECLARED = catalog.views.exercise ?? [];
const isFixable = (name: string): boolean => catalog.topics.some(({ fixable }) => fixable.includes(name));
export const FIXABLE = [...new Set(DECLARED.map(({ name }) => name))].filter(isFixable);

export function anotherSeed({ fields }: Host): Changes {
  const seed = ((Number(fields.seed) || 1) + Math.floor(Math.random() * (MOST_SEEDS - 1))) % MOST_SEEDS;
  return { seed: String(seed + 1) };
}

/** What a lecturer fixed for one topic would mean something else in another. */
export function changeTopic(topic: string): Changes {
  return { ...Object.fromEntries(FIXABLE.map((name) => [name, undefined])), topic };
}

export function exerciseFields(host: Host, form: Form): TemplateResult {
  const { t } = host;
  const topics = catalog.topics.map(({ name, view }) => ({
    value: name,
    label: topicName(t, ownerOf(host.subjects, view).exercises, name),
  }));
  const levels = form
    .choices("difficulty")
    .map(({ value }) => ({ value, label: t.lookUp(`exercise.${value}`) }));
  return html`${form.field("topic", { choices: topics, changes: changeTopic, short: "" })}
    ${form.field("difficulty", { choices: levels, changes: (difficulty) => ({ difficulty }), short: "" })}
    ${form.field("seed", { width: "narrow" })}
    <button id="new-exercise" @click=${() => host.edit(anotherSeed(host))}>${t.text("exercise.new")}</button>`;
}

export function lecturerFields({ t, fields }: Host, form: Form): TemplateResult {
  const decides = (name: string): boolean =>
    DECLARED.some(({ where }) => where.some((condition) => condition.fields.includes(name)));
  // First what decides which fields there are, then what is typed, then what is chosen.
  const rank = (name: string): number =>
    decides(name) ? 0 : declarationOf(fields, name).kind === "choice" ? 2 : 1;
  const controls = FIXABLE.toSorted((one, other) => rank(one) - rank(other)).map((name) =>
    form.field(name, {
      view: catalog.topics.find(({ fixable }) => fixable.includes(name))?.view,
      evenSo: name in fields,
      placeholder: t.text("exercise.chosen"),
      width: "medium",
    }),
  );
  return html`<div class="row">${controls}</div>`;
}
