// Reads fields as the core would, for what is needed before a run or without one. A result has `resolved`.
import catalog from "hashlab:catalog";
import type { FieldInfo } from "../contract/catalog.ts";
import { without } from "../contract/fields.ts";
import type { Fields } from "../contract/types.ts";

const [DEFAULT_VIEW = ""] = Object.keys(catalog.views);

// The core takes a few more characters for spaces than `trim` does.
const spelled = (text = ""): string =>
  text
    .replace(/[\u0085\u200b\u2060]/g, " ")
    .trim()
    .toLowerCase();

export const viewOf = ({ view }: Fields): string => spelled(view) || DEFAULT_VIEW;

/** For an unknown view that is the default one, which shows the core's error. */
export const shownView = (fields: Fields): string =>
  Object.hasOwn(catalog.views, viewOf(fields)) ? viewOf(fields) : DEFAULT_VIEW;

const declarations = (fields: Fields): FieldInfo[] => catalog.views[shownView(fields)] ?? [];

function holds(fields: Fields, { where }: FieldInfo): boolean {
  return where.every(({ fields: names, among, not }) => {
    const meets = (name: string): boolean =>
      among.length > 0 ? among.includes(resolve(fields, name)) : spelled(fields[name]) !== "";
    return names.some(meets) !== not;
  });
}

/** The first declaration that applies, or else the first. A name that has none is plain text. */
export function declarationOf(fields: Fields, name: string): FieldInfo {
  const named = declarations(fields).filter((field) => field.name === name);
  const plain: FieldInfo = { name, kind: "text", default: "", choices: [], where: [] };
  return named.find((field) => holds(fields, field)) ?? named[0] ?? plain;
}

export const applies = (fields: Fields, name: string): boolean => holds(fields, declarationOf(fields, name));

/** The choice that a field names, or its default. Text that the core will refuse comes back as it is. */
export function resolve(fields: Fields, name: string): string {
  const { choices, aliases = [], other, default: fallback } = declarationOf(fields, name);
  const text = spelled(fields[name]) || fallback;
  return choices.includes(text) ? text : (choices[aliases.indexOf(text)] ?? other ?? text);
}

/** Without what changes only the drawing, and so must not start a run. A fault stays, for the core to name. */
export function fieldsToRun(fields: Fields): Fields {
  const drawn = declarations(fields).filter(
    ({ name, drawingOnly, choices }) => drawingOnly && choices.includes(resolve(fields, name)),
  );
  return without(fields, "step", ...drawn.map(({ name }) => name));
}
