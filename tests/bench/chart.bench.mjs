// The chart's speed. Arguments choose among the parts at the end of this file.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { run } from "../../dist/api.js";
import { buildOptimised } from "../../web/tools/cmake.mjs";
import { timePage } from "./chart-page.mjs";
import { bestOf, timed } from "./timing.mjs";

const slots = 2 ** 20;
const keyCount = Math.round(0.9 * slots);

const oneTable = (strategies, size) => ({
  view: "chart",
  strategies,
  size: `${size}`,
  loads: "0.9",
  trials: "1",
});
const ms = (time) => `${time.toFixed(1)} ms`;
const ratio = (one, other) => `${(one / other).toFixed(2)}x`;
// Wasm never gives memory back, so glibc must not either, or only the native runs would pay for page faults.
const env = { ...process.env, MALLOC_MMAP_MAX_: "0", MALLOC_TRIM_THRESHOLD_: `${2 ** 30}` };
const answerOf = (program, args) => JSON.parse(execFileSync(program, args, { env, timeout: 120_000 }));

/** MurmurHash3's finaliser, which stays within 32 bits and so needs no BigInt. */
function mix(key) {
  let bits = Math.imul(key ^ (key >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** Linear probing for this one size. Returns the mean probes of an insert, and so of a successful search. */
function fillByHand() {
  const table = new Int32Array(slots);
  const mask = slots - 1;
  let probes = 0;
  for (let key = 1; key <= keyCount; key++) {
    let slot = mix(key) & mask;
    for (probes++; table[slot] !== 0 && table[slot] !== key; probes++) slot = (slot + 1) & mask;
    table[slot] = key;
  }
  return probes / keyCount;
}

/** The keys are small integers, which a Set stores without boxing and hashes itself. */
function fillSet() {
  const set = new Set();
  for (let key = 1; key <= keyCount; key++) set.add(key);
  return set.size;
}

async function javascript() {
  const works = [() => run(oneTable("linear", slots)), fillByHand, fillSet];
  const [core, hand, set] = await bestOf(
    25,
    works.map((work) => () => timed(work)),
  );
  // Knuth's (1 + 1/(1 − α))/2 shows that both did the same job.
  for (const mean of [core.value.series[0].points[0].hit.mean, hand.value])
    assert.ok(Math.abs(mean - 5.5) < 0.3);
  console.log(`Linear probing, 2^20 slots to load 0.9, best of 25: run ${ms(core.time)}`);
  console.log(`  typed array ${ms(hand.time)}: run takes ${ratio(core.time, hand.time)}`);
  console.log(`  Set ${ms(set.time)}: run is ${ratio(set.time, core.time)} as fast`);
}

async function native() {
  const program = buildOptimised("timed_run");
  const cases = [["default chart", { view: "chart" }]];
  for (const name of ["chaining", "linear", "quadratic", "double", "robin-hood", "brent", "coalesced"]) {
    cases.push([`${name}, 2^20 slots`, oneTable(name, slots)]);
  }
  console.log("Wasm against native, best of 7");
  for (const [name, fields] of cases) {
    const args = Object.entries(fields).map((field) => field.join("="));
    const [wasm, built] = await bestOf(7, [() => timed(() => run(fields)), () => answerOf(program, args)]);
    assert.deepEqual(wasm.value.series.map(meansOf), built.value.series.map(meansOf));
    console.log(
      `  ${name}: wasm ${ms(wasm.time)}, native ${ms(built.time)}, ${ratio(wasm.time, built.time)}`,
    );
  }
}

function meansOf({ points }) {
  return points.map(({ hit, miss }) => [hit.mean, miss.mean]);
}

// Wasm memory never shrinks, so each size has a process of its own.
function scale() {
  const script = fileURLToPath(new URL("chart-size.mjs", import.meta.url));
  for (const strategy of ["linear", "chaining"]) {
    console.log(`${strategy} to load 0.9, best of 3`);
    for (const size of [167_772, 1_677_721, 2 ** 24]) {
      const { time, bytes } = answerOf(process.execPath, [script, JSON.stringify(oneTable(strategy, size))]);
      const perKey = ((time * 1e6) / (0.9 * size)).toFixed(0);
      console.log(
        `  ${size} slots: ${ms(time)}, ${perKey} ns a key, ${(bytes / 1e6).toFixed(1)} MB of wasm memory`,
      );
    }
  }
}

const parts = { javascript, native, scale, page: timePage };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
console.log(`${cpus()[0].model}, Node ${process.version}. CPU time, except in the page.`);
for (const name of chosen) {
  assert.ok(Object.hasOwn(parts, name), `The parts are: ${Object.keys(parts).join(", ")}.`);
  await parts[name]();
}
