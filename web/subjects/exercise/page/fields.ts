import catalog from "hashlab:catalog";
import { html, type TemplateResult } from "lit";
import type { Form } from "../../../ui/form.ts";
import type { Changes, Host } from "../../../ui/host.ts";

const STRATEGIES = catalog.strategies.map(({ name }) => name);
const OTHER_TOPICS = ["deletion", "resizing", "hash", "family", "fks", "queue"];
const LEVELS = ["easy", "medium", "hard"] as const;
const MOST_SEEDS = 99_999;

/** Each field that a lecturer can fix, with the prefix of its messages and its choices, if it has any. */
const FIELDS: Record<string, [prefix: string, ...choices: string[]]> = {
  strategy: ["table", "linear", "quadratic", "double", "chaining"],
  size: ["table"],
  hash: ["table"],
  hash2: ["table"],
  probe: ["table"],
  "max-load": ["table"],
  grow: ["table"],
  chain: ["table", "tail", "head", "sorted"],
  "chain-end": ["table", "free", "probe", "empty"],
  deletion: ["table", "tombstone", "reinsert"],
  reuse: ["table", "checked", "first", "never"],
  stays: ["queue", "carry", "own", "other"],
  tie: ["queue", "first", "last"],
};
export const FIXABLE = Object.keys(FIELDS);

export function exerciseFields(host: Host, form: Form, fold: TemplateResult): TemplateResult {
  const { t, fields } = host;
  const topics = [...new Set(["linear", ...STRATEGIES, ...OTHER_TOPICS])].map((value) => ({
    value,
    label: t.lookUp(`${STRATEGIES.includes(value) ? "strategy" : "exercise.topic"}.${value}`),
  }));
  // What a lecturer fixed for one topic would mean something else in another.
  const changeTopic = (topic: string): Changes => ({
    ...Object.fromEntries(FIXABLE.map((name) => [name, undefined])),
    topic,
  });
  const given = fields.difficulty?.trim() ?? "";
  // A level may be given by its number.
  const spell = (level: string, index: number): string => (given === String(index + 1) ? given : level);
  const levels = LEVELS.map((level, index) => ({
    value: spell(level, index),
    label: t.text(`exercise.${level}`),
  }));
  const another = (): void => {
    const seed = ((Number(fields.seed) || 1) + Math.floor(Math.random() * (MOST_SEEDS - 1))) % MOST_SEEDS;
    host.edit({ seed: String(seed + 1) });
  };
  return html`<div class="row">
    ${form.select("topic", t.text("exercise.topic"), topics, changeTopic)}
    ${form.select("difficulty", t.text("exercise.difficulty"), levels)}
    ${form.text("seed", t.text("field.seed"), { width: "narrow", placeholder: "1" })}
    <div class="actions"><button id="new-exercise" @click=${another}>${t.text("exercise.new")}</button></div>
    <div class="actions end">${fold}</div>
  </div>`;
}

export function lecturerFields({ t, fields }: Host, form: Form, fixable: string[]): TemplateResult {
  const controls = Object.entries(FIELDS)
    .filter(([name]) => fixable.includes(name) || name in fields)
    .map(([name, [prefix, ...values]]) => {
      const label = t.lookUp(
        name === "size" ? "field.size" : `${prefix === "table" ? "table.field" : prefix}.${name}`,
      );
      if (values.length === 0) return form.text(name, label, { placeholder: t.text("exercise.chosen") });
      const choices = values
        .filter((value) => value !== "chaining" || fields.topic === "resizing")
        .map((value) => ({
          value,
          label: t.lookUp(name === "strategy" ? `strategy.${value}` : `${prefix}.${name}.${value}`),
        }));
      return form.select(name, label, choices, (value) => ({
        [name]: value === values[0] ? undefined : value,
      }));
    });
  return html`<div class="row">${controls}</div>`;
}
