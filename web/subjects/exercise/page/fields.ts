import catalog from "hashlab:catalog";
import { html, type TemplateResult } from "lit";
import type { Fields } from "../../../contract/types.ts";
import { declarationOf, resolve } from "../../../engine/catalog.ts";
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

const hasForm = (topic: string, form: string): boolean =>
  catalog.topics.some(({ name, forms }) => name === topic && forms.includes(form));

/** What a lecturer fixed for one topic would mean something else in another. The form stays if the topic has it. */
export function changeTopic(fields: Fields, topic: string): Changes {
  const dropped = hasForm(topic, resolve(fields, "form")) ? FIXABLE : [...FIXABLE, "form"];
  return { ...Object.fromEntries(dropped.map((name) => [name, undefined])), topic };
}

export function exerciseFields(host: Host, form: Form): TemplateResult {
  const { t, fields } = host;
  const topics = catalog.topics.map(({ name, view }) => ({
    value: name,
    label: topicName(t, ownerOf(host.subjects, view).exercises, name),
  }));
  const levels = form
    .choices("difficulty")
    .map(({ value }) => ({ value, label: t.lookUp(`exercise.${value}`) }));
  const forms = form
    .choices("form")
    .map((choice) => ({ ...choice, disabled: !hasForm(resolve(fields, "topic"), choice.value) }));
  return html`${form.field("topic", { choices: topics, changes: (topic) => changeTopic(fields, topic), short: "" })}
    ${form.field("form", { choices: forms, short: "" })}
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
