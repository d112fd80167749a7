// Asks the core for the values of a lesson's formulas.
import type { Fields, Notice } from "../../contract/types.ts";
import { runToResult } from "../../engine/local.ts";
import type { MessageArgs, Translator } from "../../i18n/translator.ts";
import type { Formula } from "../lesson/types.ts";

export type Value =
  | { kind: "integer" | "fraction" | "decimal" | "percent" | "text" | "truth" | "none"; text: string }
  | { kind: "list"; items: Value[] }
  | { kind: "error"; code: string; args: MessageArgs };

/** By formula. */
export type Values = ReadonlyMap<string, Value>;

export interface Worked {
  values: Values;
  grade?: "right" | "wrong" | "unreadable";
  answer?: Value;
}

/** A result may be vast, so the core gets only the names of the members that no formula mentions. */
function factsFor(result: object, inputs: Fields, formulas: string): string {
  const words = new Set(formulas.match(/\w+/g));
  const members = Object.entries(result)
    .filter(([name]) => name !== "trace")
    .map(([name, value]) => [name, words.has(name) ? value : null]);
  return JSON.stringify({ ...inputs, ...Object.fromEntries(members) });
}

/** `grading` has the fields `given`, `answer` and `within`. */
export async function workOut(
  result: object,
  inputs: Fields,
  wanted: Formula[],
  grading: Fields = {},
): Promise<Worked> {
  const distinct = [...new Set(wanted.map(({ formula }) => formula))];
  if (distinct.length === 0 && !grading.answer) return { values: new Map() };
  const formulas = distinct.join("\n");
  const facts = factsFor(result, inputs, `${formulas} ${grading.answer}`);
  const worked = await runToResult<Omit<Worked, "values"> & { values: Value[] }>({
    view: "values",
    facts,
    formulas,
    ...grading,
  });
  return { ...worked, values: new Map(distinct.map((formula, at) => [formula, worked.values[at] as Value])) };
}

export function holds(values: Values, { formula }: Formula): boolean {
  const value = values.get(formula);
  return value?.kind === "truth" && value.text === "true";
}

export function faultOf(value: Value | undefined): Notice | undefined {
  return value?.kind === "error" ? { field: "", code: value.code, args: value.args } : undefined;
}

/** Lists past this length end in an ellipsis. */
const MOST_ITEMS = 24;

export function spelled(t: Translator, value: Value | undefined): string {
  if (!value) return "…";
  if (value.kind === "error") return "?";
  if (value.kind === "list") {
    const items = value.items.slice(0, MOST_ITEMS).map((item) => spelled(t, item));
    if (value.items.length > MOST_ITEMS) return `${items.join(", ")}, …`;
    return items.length > 0 ? t.list(items) : t.text("lesson.value.none");
  }
  if (value.kind === "text") return value.text;
  if (value.kind === "none") return t.text("lesson.value.none");
  if (value.kind === "truth")
    return t.text(value.text === "true" ? "lesson.value.true" : "lesson.value.false");
  const number = t.decimals(value.text).replace("-", "−");
  return value.kind === "percent" ? t.text("lesson.value.percent", { number }) : number;
}
