// The scenario of a page, after what the reader and its links have changed.
import { sameFields, without } from "../../contract/fields.ts";
import type { Fields } from "../../contract/types.ts";
import { clamp } from "../../scene/room.ts";
import { inputsOf, namesIn } from "../lesson/page.ts";
import { VALUE } from "../lesson/text.ts";
import type { Action, Page } from "../lesson/types.ts";

export function inputsAfter(page: Page, changes: Fields): Fields {
  return Object.fromEntries(
    Object.entries(inputsOf(page)).map(([name, start]) => [name, changes[name] ?? start]),
  );
}

/** The fields that have `{{name}}`. If there are none, the name is a field itself. */
export function fieldsUsing({ picture }: Page, name: string): string[] {
  return Object.entries(picture?.fields ?? {}).flatMap(([field, text]) =>
    namesIn(text).includes(name) ? field : [],
  );
}

export function scenarioOf(page: Page, changes: Fields): Fields {
  const inputs = inputsAfter(page, changes);
  const set = Object.entries({ ...inputs, ...changes }).filter(
    ([name]) => fieldsUsing(page, name).length === 0,
  );
  const filled = Object.entries({ ...page.picture?.fields, ...Object.fromEntries(set) }).map(
    ([field, text]) => [field, text.replace(VALUE, (whole, name: string) => inputs[name.trim()] ?? whole)],
  );
  return Object.fromEntries(filled.filter(([, text]) => text));
}

/** Whether two sets of changes give one picture, at whatever step. */
export const showSame = (page: Page, one: Fields, other: Fields): boolean =>
  sameFields(without(scenarioOf(page, one), "step"), without(scenarioOf(page, other), "step"));

function added(page: Page, changes: Fields, name: string, value: string): string {
  const before = changes[name] ?? inputsOf(page)[name] ?? page.picture?.fields[name] ?? "";
  if (name !== page.slider?.name)
    return before ? `${before}${name in inputsOf(page) ? " " : "\n"}${value}` : value;
  const { values } = page.slider;
  return (
    values[clamp(0, values.indexOf(before) + Number(value.replace("−", "-")), values.length - 1)] ?? before
  );
}

/** An animation that has been played or added to stands at its end, wherever the page had it. */
export function after(page: Page, changes: Fields, actions: Action[]): Fields {
  const now = { ...changes };
  for (const action of actions) {
    if (action.verb === "play" || action.verb === "add") now.step = "";
    if ("name" in action)
      now[action.name] = action.verb === "set" ? action.value : added(page, now, action.name, action.value);
  }
  return now;
}
