import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { refusal, run } from "./support.mjs";

const many = (count, item, separator = " ") =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);
const family = (fields) => ({
  view: "family",
  hash: "ax",
  params: "a=1..2",
  universe: "0..3",
  size: 2,
  ...fields,
});
const perfect = (fields) => ({ view: "perfect", keys: "1..5", ...fields });
const chart = (fields) => ({ view: "chart", strategies: "chaining", loads: 1, trials: 1, ...fields });
const slowTerms = many(50, (term) => `lg(i+${term + 3})`, "+");

// For each limit, a scenario made from the first value past it. A second item is how the refusal puts the limit.
const past = {
  fieldBytes: (n) => ({ ops: " ".repeat(n) }),
  sliceEffort: () => [{ strategy: "linear", size: 1000, probe: `h + i + 0(${slowTerms})` }, "1500 ms"],
  formulaLength: (n) => ({ hash: "k".padEnd(n, "k") }),
  formulaNesting: (n) => ({ hash: `${"(".repeat(n)}k${")".repeat(n)}` }),
  formulaNodes: () => ({
    hash: `${many(10, () => "a", "+")}, a = ${many(10, () => "b", "+")}, b = k${"+k".repeat(10)}`,
  }),
  numberBits: (n) => ({ ops: `0b${"1".repeat(n)}` }),
  rootDegree: (n) => ({ hash: `k^(1/${n})`, ops: "2" }),
  valueTableKeys: (n) => ({ hash: many(n, (key) => `${key}:1`) }),
  fileKeys: (n) => ({ view: "key-file", text: "1,".repeat(n), separator: "comma" }),
  tableSlots: (n) => ({ size: n }),
  tableOperations: (n) => ({ ops: `1..${n}` }),
  traceSteps: () => ({ size: 1, ops: "1..1000" }),
  traceBytes: () => [{ size: 1, code: "length", ops: `insert ${"x".repeat(1e5)} 1..700` }, "64 MB"],
  cuckooRounds: (n) => ({ strategy: "cuckoo", "max-loop": n }),
  // The keys 1..n in one chain take n(n + 1)/2 probes to find.
  rebuildProbes: (n) => ({ initial: `[1..${Math.ceil(Math.sqrt(2 * n))}]` }),
  functionKeys: (n) => ({ view: "function", keys: `1..${n}` }),
  functionSlots: (n) => ({ view: "function", size: n }),
  badKeys: (n) => ({ view: "function", keys: "1", bad: n }),
  familyTableBytes: (n) => ({ view: "family", functions: "0".padEnd(n) }),
  familySlotNames: (n) => ({ view: "family", header: "function", functions: many(n, (slot) => `s${slot}`) }),
  familyPresetTerms: (n) => ({ view: "family", preset: "dot", digits: n }),
  independenceKeys: (n) => family({ independence: n }),
  independenceValues: (n) => family({ params: `a=1..${Math.ceil(n / 4)}`, independence: 1 }),
  // 100 keys hold 161,700 sets of three.
  independenceReads: (n) =>
    family({ params: `a=1..${Math.ceil(n / 3 / 161_700)}`, universe: "1..100", independence: 3 }),
  familySamples: (n) => family({ samples: n }),
  familyParameterBytes: (n) => family({ params: "a=1..2".padEnd(n) }),
  familyKeys: (n) => family({ universe: `1..${n}` }),
  familySlots: (n) => family({ size: n }),
  familyFunctions: (n) => family({ params: `a=1..${n}` }),
  familyEvaluations: (n) => [
    family({ params: `a=1..${Math.ceil(n / 100)}`, universe: "1..100" }),
    "25000000",
  ],
  // 1,000 keys hold 499,500 pairs.
  familyComparisons: (n) => [
    family({ params: `a=1..${Math.ceil(n / 499_500)}`, universe: "1..1000" }),
    "2002002",
  ],
  perfectKeys: (n) => perfect({ keys: `1..${n}` }),
  perfectCells: (n) => perfect({ size: n }),
  perfectTries: () => perfect({ scheme: "single", keys: "random(200)", size: 200 }),
  perfectKnob: (n) => perfect({ scheme: "compact", c: n }),
  perfectFixed: (n) => perfect({ keys: `1..${n}`, functions: many(n, (bucket) => `${bucket}: 1 0`, ";") }),
  perfectLookups: (n) => perfect({ lookup: `1..${n}` }),
  perfectSeeds: (n) => perfect({ seeds: n }),
  // One bucket and 49,999 cells for each seed.
  perfectSeedWork: (n) => [
    perfect({ scheme: "single", size: 49_999, seeds: Math.ceil(n / 50_000) }),
    "10000",
  ],
  chartSlots: (n) => chart({ size: n }),
  chartKeys: (n) => chart({ size: Math.ceil(n / 3), loads: 3 }),
  chartLoad: (n) => chart({ loads: n }),
  chartLoads: (n) => chart({ loads: many(n, (step) => (step + 1) / 4) }),
  chartTrials: (n) => chart({ trials: n }),
  chartSizeTimesTrials: (n) => [chart({ size: 10_000, trials: Math.ceil(n / 10_000) }), "50000"],
  chartListedKeys: (n) => chart({ keys: `1..${n}` }),
  chartStride: (n) => chart({ keys: "strided", stride: n }),
  chartDegree: (n) => chart({ family: "polynomial", degree: n }),
  chartLine: (n) => chart({ measure: "cache", line: n }),
  queueKeys: (n) => ({ view: "queue", ops: `insert 1..${n}` }),
  queueOperations: (n) => ({ view: "queue", ops: "find-min;".repeat(n) }),
  exploredRank: (n) => ({ view: "queue", tree: n }),
  exerciseTries: () => ({ view: "exercise", topic: "linear", hash: "0" }),
  exerciseSlots: (n) => ({ view: "exercise", topic: "linear", size: n }),
};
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
  const longResult = { size: 1, code: "length", ops: `insert ${"x".repeat(1e4)} 1..150` };
  for (const scenario of [longField, chart({ size: 16e6 }), longResult]) {
    assert.match((await refusal(scenario)).message, /more memory/);
    await assertRuns();
  }
});

test("every limit that refuses is tried", () => {
  assert.deepEqual(refusing.map(({ name }) => name).sort(), [...Object.keys(past), ...outOfReach].sort());
});

for (const { name, value } of refusing.filter(({ name }) => name in past)) {
  test(`past ${name}, the refusal names the limit and the next scenario runs`, async () => {
    const [scenario, named = value] = [past[name](value + 1)].flat();
    const { message } = await refusal(scenario);
    assert.match(message.replaceAll(",", ""), new RegExp(`\\b${named}\\b`));
    await assertRuns();
  });
}
