import { toFields } from "./fields.ts";
import { decodeFile } from "./key-file.ts";
import { Refusal } from "./refusal.ts";
import type { Fields, Scenario } from "./types.ts";

export function writeScenarioFile(fields: Fields): string {
  return `${JSON.stringify({ v: 1, ...fields }, null, 2)}\n`;
}

function parsed(text: string): Scenario {
  if (text.trim() === "") throw new Refusal({ field: "", code: "error.scenario-file.empty", args: {} });
  try {
    return JSON.parse(text) as Scenario;
  } catch (cause) {
    const args = { cause: (cause as Error).message };
    throw new Refusal({ field: "", code: "error.scenario-file.not-json", args });
  }
}

export function readScenarioFile(bytes: Uint8Array): Fields {
  const fields = toFields(parsed(decodeFile(bytes).text));
  return Object.fromEntries(Object.entries(fields).filter(([name, value]) => name !== "v" || value !== "1"));
}
