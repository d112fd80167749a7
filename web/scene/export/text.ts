import { emsOf } from "../text-fit.ts";
import type { Exhibit, Table } from "./exhibit.ts";
import { printable } from "./printable.ts";

const WIDEST_COLUMN = 48;

const columnsOf = (text: string): number => Math.round(emsOf(text) / emsOf("0"));

/** A very long cell pushes on the rest of its own row, and not the whole column. */
function aligned({ title, grid }: Table): string {
  const rows = grid.map((row) => row.map((cell) => printable(String(cell ?? ""))));
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, Math.min(WIDEST_COLUMN, columnsOf(row[column] ?? ""))), 1),
  );
  const rule = widths.map((width) => "-".repeat(width));
  const padded = (cell: string, column: number): string =>
    cell + " ".repeat(Math.max(0, (widths[column] ?? 0) - columnsOf(cell)));
  const lines = [...rows.slice(0, 1), rule, ...rows.slice(1)].map((row) =>
    row.map(padded).join("  ").trimEnd(),
  );
  return `${printable(title)}\n${lines.join("\n")}\n`;
}

/** The title and every table, for a monospace font. */
export function toText({ title, tables }: Exhibit): string {
  return [`${printable(title)}\n`, ...tables.map(aligned)].join("\n");
}
