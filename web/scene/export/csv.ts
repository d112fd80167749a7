import type { Exhibit } from "./exhibit.ts";

/** Rows of cells, the first of them the header. */
export type Grid = (string | number | null)[][];

function csvCell(cell: Grid[number][number]): string {
  if (typeof cell !== "string") return cell === null ? "" : String(cell);
  // A spreadsheet would run text that starts like a formula.
  const text = /^[=+\-@\t\r]/.test(cell) && !/^-\d+$/.test(cell) ? `'${cell}` : cell;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** With a byte-order mark, without which Excel takes UTF-8 for a local code page. */
export function toCsv(grid: Grid): string {
  return `\ufeff${grid.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("")}`;
}

/** Several tables follow one another, each under its title. */
export function allTables({ tables }: Exhibit): string {
  if (tables.length === 1) return toCsv(tables[0]?.grid ?? []);
  return toCsv(tables.flatMap(({ title, grid }) => [[], [title], ...grid]).slice(1));
}
