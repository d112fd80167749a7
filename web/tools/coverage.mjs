import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { buildCoverage, coverageFolder } from "./cmake.mjs";
import { setUp } from "./setup.mjs";
import { filesIn, main, run, ToolError } from "./shell.mjs";

const LEAST_OVERALL = 90;
const LEAST_IN_A_FOLDER = 85;
const FILES_SHOWN = 10;

/** @typedef {{ file: string, line: number, isRun: boolean }} Line */

/** Each line of the core once: it has run if any copy of it has, in any template or object file. */
function readLines() {
  /** @type {Map<string, Line>} */
  const lines = new Map();
  for (const { command } of JSON.parse(readFileSync(`${coverageFolder}/compile_commands.json`, "utf8"))) {
    const object = / -o (\S+)/.exec(command)?.[1] ?? "";
    const options = { cwd: coverageFolder, maxBuffer: 2 ** 30, stdio: /** @type {const} */ ("pipe") };
    if (!existsSync(resolve(coverageFolder, object))) continue;
    const report = JSON.parse(String(execFileSync("gcov", ["--json-format", "--stdout", object], options)));
    for (const source of report.files) {
      const file = relative(".", resolve(coverageFolder, source.file));
      if (!file.startsWith("core/")) continue;
      for (const { line_number: line, count } of source.lines) {
        if (count > 0 || !lines.has(`${file}:${line}`))
          lines.set(`${file}:${line}`, { file, line, isRun: count > 0 });
      }
    }
  }
  return [...lines.values()];
}

/**
 * @param {Line[]} lines
 * @param {(line: Line) => string} nameOf
 */
function totalsBy(lines, nameOf) {
  return [...new Set(lines.map(nameOf))].sort().map((name) => {
    const own = lines.filter((line) => nameOf(line) === name);
    const missed = own.filter(({ isRun }) => !isRun).map(({ line }) => line);
    return { name, count: own.length, missed, percent: 100 - (100 * missed.length) / own.length };
  });
}

/** @param {ReturnType<typeof totalsBy>[number]} total */
const row = ({ name, count, missed, percent }) =>
  `${percent.toFixed(1).padStart(6)}% ${`${count - missed.length}/${count}`.padStart(11)}  ${name}`;

await main(([filter]) => {
  setUp("native", "coverage");
  buildCoverage();
  for (const counts of filesIn(coverageFolder, /\.gcda$/)) rmSync(counts);
  run([`${coverageFolder}/tests/core/core_tests`, "--test-case-exclude=fuzz:*"]);

  const lines = readLines();
  const overall = totalsBy(lines, () => "overall");
  const folders = totalsBy(lines, ({ file }) => dirname(file));
  const files = totalsBy(lines, ({ file }) => file).sort((a, b) => a.percent - b.percent);
  const shown = filter ? files.filter(({ name }) => name.includes(filter)) : files.slice(0, FILES_SHOWN);
  console.log(
    ["", ...folders.map(row), ...overall.map(row), "", "Least covered, with the lines not run:"].join("\n"),
  );
  for (const file of shown) console.log(`${row(file)}  ${file.missed.sort((a, b) => a - b).join(" ")}`);

  const short = [
    ...overall.filter(({ percent }) => percent < LEAST_OVERALL),
    ...folders.filter(({ percent }) => percent < LEAST_IN_A_FOLDER),
    ...files.filter(({ percent }) => percent === 0),
  ];
  if (short.length === 0) return;
  const rule = `${LEAST_OVERALL}% overall, ${LEAST_IN_A_FOLDER}% of each folder and some of each file`;
  throw new ToolError([`\nThe tests must run ${rule}:`, ...short.map(row)].join("\n"));
});
