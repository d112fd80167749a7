// Progress as JSON: in storage, in a file, and as an element's `state`. See docs/teach/progress.md.
import { decodeFile } from "../../contract/key-file.ts";
import type { ProgressState } from "../../contract/progress.ts";
import { Refusal } from "../../contract/refusal.ts";
import type { Notice } from "../../contract/types.ts";
import { type Entry, isObject, readRow, rowOf } from "./entry.ts";
import { type Records, recordsOf } from "./records.ts";

const FORMAT = "hashlab-progress";
const VERSION = 1;
/** The start of the text as it is written, which tells what it is even if the rest is no JSON any more. */
const HEAD = new RegExp(`^\\s*\\{"format":"${FORMAT}","v":(\\d+),"records":\\[`);

export const NEWER = "error.progress.newer";

export interface Reading {
  records: Records;
  /** The text of each record that could not be read, now or before. */
  unread: string[];
  /** Whether any damage is new. */
  isDamaged: boolean;
}

function refuse(code: string, args: Notice["args"] = {}): never {
  throw new Refusal({ field: "", code, args });
}

const kept = (records: Records): Entry[] => [...records.values()].filter(({ line }) => line);

export function stateOf(records: Records): ProgressState {
  return { format: FORMAT, v: VERSION, records: kept(records).map(rowOf) };
}

/** A record to a line, so that damage to one line spares the others. */
export function writeProgress(records: Records, unread: readonly string[] = []): string {
  const lines = [
    ...unread.map((text) => JSON.stringify(["unread", text])),
    ...kept(records).map(({ line }) => line),
  ];
  return `{"format":"${FORMAT}","v":${VERSION},"records":[\n${lines.join(",\n")}\n]}\n`;
}

const isSetAside = (row: unknown): row is ["unread", string] =>
  Array.isArray(row) && row[0] === "unread" && typeof row[1] === "string";

function spelled(row: unknown): string {
  if (isSetAside(row)) return row[1];
  try {
    return typeof row === "string" ? row : String(JSON.stringify(row));
  } catch {
    // Too deep for the stack, or from a host that passed what JSON cannot hold.
    return "";
  }
}

export function readState(state: unknown): Reading {
  if (!isObject(state) || state.format !== FORMAT) refuse("error.progress.other");
  const { v, records } = state;
  if (typeof v === "number" && v > VERSION) refuse(NEWER, { version: String(v), known: VERSION });
  if (v !== VERSION || !Array.isArray(records)) refuse("error.progress.damaged");
  const entries = records.map(readRow);
  const unread = records.filter((_, at) => !entries[at]);
  return {
    records: recordsOf(entries.filter((entry) => entry !== undefined)),
    unread: unread.map(spelled),
    isDamaged: !unread.every(isSetAside),
  };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function salvaged(text: string, cause: string): Reading {
  const head = HEAD.exec(text);
  if (!head) refuse(text.includes(FORMAT) ? "error.progress.not-json" : "error.progress.other", { cause });
  const lines = text
    .slice(head[0].length)
    .split(/[\r\n]/)
    .map((line) => line.trim().replace(/,$/, ""))
    .filter((line) => line !== "");
  const rows = lines.at(-1) === "]}" ? lines.slice(0, -1) : lines;
  const reading = readState({
    format: FORMAT,
    v: Number(head[1]),
    records: rows.map((line) => parsed(line) ?? line),
  });
  if (reading.records.size === 0) refuse("error.progress.not-json", { cause });
  return { ...reading, isDamaged: true };
}

export function readProgress(text: string): Reading {
  if (text.trim() === "") refuse("error.scenario-file.empty");
  let state: unknown;
  try {
    state = JSON.parse(text);
  } catch (thrown) {
    return salvaged(text, (thrown as Error).message);
  }
  return readState(state);
}

export const readProgressFile = (bytes: Uint8Array): Reading => readProgress(decodeFile(bytes).text);
