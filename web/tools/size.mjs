import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { ToolError } from "./shell.mjs";

const MOST_GZIPPED = { "hashlab.js": 680_000, "hashlab-course.js": 250_000 };

const gzipped = (/** @type {string | Buffer} */ content) => gzipSync(content, { level: 9 }).length;
const kB = (/** @type {number} */ bytes) => `${(bytes / 1000).toFixed(1)} kB`;

/**
 * @param {keyof MOST_GZIPPED} name
 * @param {string} script
 */
export function checkSize(name, script) {
  const [size, most] = [gzipped(script), MOST_GZIPPED[name]];
  if (size > most) throw new ToolError(`${name} is ${kB(size)} gzipped, and may be at most ${kB(most)}.`);
}

/** @param {string} file */
export function printSize(file) {
  const bytes = readFileSync(file);
  console.log(
    `${file.padEnd(30)}${kB(bytes.length).padStart(10)},${kB(gzipped(bytes)).padStart(10)} gzipped`,
  );
}
