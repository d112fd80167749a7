import { Mistake } from "./mistake.ts";
import type { Action } from "./types.ts";

/** `&` is also an operator in formulas, so it parts actions only where one follows. */
const BETWEEN = /&(?=\s*(?:(?:play|reset)\s*(?:&|$)|[a-z][\w-]*\s*\+?=))|\s&\s(?=[a-z]{4,}\s*$)/i;

export function actionsOf(text: string, line: number): Action[] {
  return text.split(BETWEEN).map((part) => {
    const verb = part.trim().toLowerCase();
    if (verb === "play" || verb === "reset") return { verb, line };
    const [, name, plus, value = ""] = /^\s*([a-z][\w-]*)\s*(\+?)=(.*)$/is.exec(part) ?? [];
    if (/[,;]\s*(play|reset)\s*$/.test(value)) throw new Mistake(line, "joined");
    if (!name) throw new Mistake(line, "action", { text: part.trim() });
    return { verb: plus ? "add" : "set", name, value: value.trim(), line };
  });
}
