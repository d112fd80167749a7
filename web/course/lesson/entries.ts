import { Mistake } from "./mistake.ts";

export interface Entry {
  name: string;
  /** What follows `wrong if`, or stands in a choice's brackets. */
  condition: string;
  value: string;
  line: number;
}

const FORMS = [
  ["choice", /^[-*+–]\s*\[((?:[^[\]]|\[[^[\]]*\])*)\]\s(.*)$/],
  ["wrong if", /^wrong\s+if\s((?:[^:"“]|["“][^"”]*["”])+):(.*)$/i],
] as const;

function entryOf(text: string, line: number): Entry {
  for (const [name, form] of FORMS) {
    const [, condition, value = ""] = form.exec(text) ?? [];
    if (condition !== undefined) return { name, condition: condition.trim(), value: value.trim(), line };
  }
  const [, name, value = ""] = /^([a-z][\w-]*)\s*:(.*)$/i.exec(text) ?? [];
  if (!name) throw new Mistake(line, "entry", { text: text.slice(0, 40) });
  return { name: name.toLowerCase(), condition: "", value: value.trim(), line };
}

const indentOf = (text: string): number => text.length - text.trimStart().length;

/** The lines of a block, of which the first is the one after `line`. */
export function entriesOf(lines: string[], line: number): Entry[] {
  const entries: Entry[] = [];
  const margin = indentOf(lines.find((text) => text.trim()) ?? "");
  for (const [at, text] of lines.entries()) {
    const [last, words] = [entries.at(-1), text.trim()];
    if (!words) continue;
    if (last && indentOf(text) > margin && !/^because\s*:/i.test(words))
      last.value += last.value ? `\n${words}` : words;
    else entries.push(entryOf(words, line + 1 + at));
  }
  return entries;
}

const REPEATABLE = ["choice", "because", "wrong if"];

/** A block's entries by name. */
export class Block {
  readonly entries: Entry[];
  readonly line: number;

  /** Any name is allowed if there are no `names`. */
  constructor(lines: string[], line: number, names?: readonly string[]) {
    this.entries = entriesOf(lines, line);
    this.line = line;
    for (const entry of this.entries) {
      const { name } = entry;
      if (names && !names.includes(name))
        throw new Mistake(entry.line, "unknown-entry", { name, names: names.join(", ") });
      if (!REPEATABLE.includes(name) && this.find(name) !== entry)
        throw new Mistake(entry.line, "twice", { name });
    }
  }

  find(name: string): Entry | undefined {
    return this.entries.find((entry) => entry.name === name);
  }

  need(name: string): Entry {
    const entry = this.find(name);
    if (!entry?.value) throw new Mistake(entry?.line ?? this.line, "missing", { name });
    return entry;
  }
}
