import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

function sourceOf(folder, wanted = () => true) {
  const root = new URL(`../../${folder}/`, import.meta.url);
  const files = readdirSync(root, { recursive: true }).filter((name) => /\.(ts|[ch]pp)$/.test(name));
  return files
    .filter(wanted)
    .map((name) => readFileSync(new URL(name, root), "utf8"))
    .join("\n");
}

const codesIn = (text) => new Set(text.match(/(?<=")((error|warning)\.[\w-]+|fix)\.[\w.-]+(?=")/g));

test("every error, warning and fix has a message, and every such message is used", () => {
  const isMessages = (name) => /\b(messages|i18n)\//.test(name);
  const raised = codesIn(sourceOf("core") + sourceOf("wasm") + sourceOf("web", (name) => !isMessages(name)));
  const worded = codesIn(sourceOf("web", (name) => isMessages(name) && /\/en\b/.test(name)));
  assert.deepEqual(
    [...raised].filter((code) => !worded.has(code)),
    [],
  );
  assert.deepEqual(
    [...worded].filter((code) => !raised.has(code)),
    [],
  );
});

test("every limit is in the manual with its value", () => {
  const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
  const rows = read("docs/reference/limits.md").split("\n");
  const sources =
    sourceOf("core", (name) => name.endsWith("limits.hpp")) +
    read("web/contract/limits.ts") +
    read("web/course/lesson/limits.ts");
  for (const [, name, value] of sources.matchAll(/(?:constexpr \S+|const) (\w+) = ([^;]+);/g)) {
    const row = rows.find((line) => line.includes(`\`${name}\``));
    assert.ok(row?.includes(` ${value.replace(/['_]/g, ",")} `), `${name} = ${value}`);
  }
});
