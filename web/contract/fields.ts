import { Refusal } from "./refusal.ts";
import type { Fields, Scenario } from "./types.ts";

function toText(field: string, value: unknown): string {
  if (typeof value === "number" && Number.isInteger(value) && !Number.isSafeInteger(value)) {
    throw new Refusal({ field, code: "error.field.rounded", args: { text: String(value) } });
  }
  if (["string", "number", "bigint", "boolean"].includes(typeof value)) return String(value);
  throw new Refusal({ field, code: "error.field.not-text", args: { name: field } });
}

export function toFields(scenario: Scenario): Fields {
  if (typeof scenario !== "object" || scenario === null || Array.isArray(scenario)) {
    throw new Refusal({ field: "", code: "error.field.not-scenario", args: {} });
  }
  const given = Object.entries(scenario).filter(([, value]) => value !== undefined && value !== null);
  return Object.fromEntries(
    given.map(([field, value]) => {
      const items: readonly unknown[] = Array.isArray(value) ? value : [value];
      return [field, items.map((item) => toText(field, item)).join(" ")];
    }),
  );
}

export function without(fields: Fields, ...names: string[]): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)));
}

export function sameFields(left: Fields, right: Fields): boolean {
  const names = Object.keys(left);
  return names.length === Object.keys(right).length && names.every((name) => left[name] === right[name]);
}
