import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { refusal, run } from "./support.mjs";

// These take billions of probes to reach.
const outOfReach = ["chartWork", "chartTableProbes"];

const manual = readFileSync(new URL("../../docs/reference/limits.md", import.meta.url), "utf8");
const refusing = [...manual.matchAll(/^\| `([a-z]\w+)` \|.*\| ([\d,]+) \| \|$/gm)].map(([, name, value]) => ({
  name,
  value: Number(value.replaceAll(",", "")),
}));

async function assertRuns() {
  const { tables } = await run({ strategy: "linear", size: 3, ops: "insert 4 7" });
  assert.deepEqual(tables, [[null, "4", "7"]]);
}

test("after running out of memory, at the start, midway or at the end, the next scenario runs", async (t) => {
  t.mock.method(WebAssembly.Memory.prototype, "grow", () => {
    throw new RangeError("no more memory");
  });
  const longField = { ops: " ".repeat(3e7) };
  const largeChart = { view: "chart", strategies: "chaining", loads: 1, trials: 1, size: 16e6 };
  const longResult = { size: 1, code: "length", ops: `insert ${"x".repeat(1e4)} 1..150` };
  for (const scenario of [longField, largeChart, longResult]) {
    assert.match((await refusal(scenario)).message, /more memory/);
    await assertRuns();
  }
});

test("after a refusal from deep inside a run, the next scenario runs", async () => {
  assert.match((await refusal({ size: 1, ops: "1..1000" })).message, /500,000 steps/);
  await assertRuns();
});

test("doctest tries every limit that refuses, at its value in the manual", () => {
  const source = readFileSync(new URL("../core/run/limits_test.cpp", import.meta.url), "utf8");
  const tried = [...source.matchAll(/past\(\s*"(\w+)",\s*([\d']+)/g)].map(([, name, value]) => [
    name,
    Number(value.replaceAll("'", "")),
  ]);
  const listed = refusing.filter(({ name }) => !outOfReach.includes(name));
  assert.equal(listed.length, refusing.length - outOfReach.length);
  assert.deepEqual(
    Object.fromEntries(tried),
    Object.fromEntries(listed.map(({ name, value }) => [name, value])),
  );
});
