import { readFileSync } from "node:fs";
import { minifiedCss } from "../bundle.mjs";
import { filesIn } from "../shell.mjs";
import { markupFaults } from "./markup.mjs";
import { scriptFaults, syntaxFaults } from "./scripts.mjs";
import { styleFaults } from "./styles.mjs";
import { SCRIPT_EDITION } from "./versions.mjs";
import { wasmFaults } from "./wasm.mjs";

/** What runs in Node only, and messages, whose prose may look like CSS. */
const UNCHECKED = /^web\/(cli|tools|i18n\/\w+|subjects\/\w+\/messages)\//;

/**
 * A line for each use of a feature past the floor, in the sources and in what was built from them.
 * @param {string} wasm its path
 */
export async function floorFaults(wasm) {
  /** @type {(path: string, check: (text: string) => string[]) => string[]} */
  const inFile = (path, check) => check(readFileSync(path, "utf8")).map((fault) => `${path}: ${fault}`);
  /** @type {(html: string, tag: string) => string[]} */
  const contents = (html, tag) =>
    [...html.matchAll(new RegExp(`<${tag}\\b[^>]*>(.*?)</${tag}>`, "gs"))].map(([, text = ""]) => text);
  return [
    ...filesIn("web", /\.css$/).flatMap((path) =>
      inFile(path, (css) => styleFaults(minifiedCss(css, path).code)),
    ),
    ...scriptFaults(filesIn("web", /\.(ts|mjs)$/).filter((path) => !UNCHECKED.test(path))),
    ...["dist/hashlab.js", "dist/hashlab-course.js"].flatMap((path) =>
      inFile(path, (script) => syntaxFaults(script, SCRIPT_EDITION)),
    ),
    ...inFile("dist/index.html", (html) => [
      ...markupFaults(html.replace(/<svg\b.*?<\/svg>/gs, "")),
      ...contents(html, "style").flatMap((css) => styleFaults(css)),
      ...contents(html, "script").flatMap((script) => syntaxFaults(script, 5)),
    ]),
    ...(await wasmFaults(readFileSync(wasm))).map((fault) => `${wasm}: ${fault}`),
  ];
}
