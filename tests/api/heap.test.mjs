import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readGlue } from "../../web/tools/bundle.mjs";
import { engineFolder } from "../../web/tools/cmake.mjs";
import { root } from "../../web/tools/shell.mjs";
import { importFromWeb } from "./web-code.mjs";

const engine = join(root, engineFolder);

// The page's own Core on the shipped wasm, with glue that lets the test ask malloc what is in use.
const modules = {
  "hashlab:glue": `import createModule from "untapped";
    export default async ({ instantiateWasm }) => (globalThis.bindings = await createModule({
      instantiateWasm: (imports, receive) => instantiateWasm(imports, (instance) => {
        globalThis.memory = Object.values(instance.exports).find((item) => item instanceof WebAssembly.Memory);
        receive(instance);
      }),
    }));`,
  untapped: readGlue(join(engine, "hashlab.js")),
};
const tap = {
  name: "tap",
  setup(bundler) {
    bundler.onResolve({ filter: /^(hashlab:glue|untapped)$/ }, ({ path }) => ({ path, namespace: "tap" }));
    bundler.onLoad({ filter: /./, namespace: "tap" }, ({ path }) => ({ contents: modules[path] }));
  },
};
const { Core } = await importFromWeb('export { Core } from "./engine/core.ts";', [tap]);
const core = new Core(await WebAssembly.compile(readFileSync(join(engine, "hashlab.wasm"))));

const chart = { view: "chart", strategies: "chaining", loads: "1" };
const accepted = [
  { size: "2", ops: "insert 1 5" },
  { view: "function", hash: "k/3", keys: "word" },
  { view: "family", hash: "ax", params: "a=1..2", universe: "0..3", size: "2" },
  { view: "perfect", keys: "1..5" },
  { ...chart, size: "3", trials: "1" },
  { view: "queue", ops: "insert 2 1; extract-min" },
  { view: "key-file", text: "1,2", separator: "comma" },
  { view: "exercise", topic: "direct" },
];
const refused = [
  { hash: "1/(k-2)", ops: "1 2" },
  { ops: "insert (" },
  { view: "family", hash: "x/(a-2)", params: "a=1..2", universe: "0..3", size: "2" },
];

async function runEach(times) {
  for (let time = 0; time < times; time++) {
    for (const scenario of accepted) await core.run(scenario);
    for (const scenario of refused) await assert.rejects(core.run(scenario));
  }
  const controller = new AbortController();
  const watcher = { signal: controller.signal, onProgress: () => controller.abort() };
  await assert.rejects(core.run({ ...chart, size: "100", trials: "1000000" }, watcher), {
    name: "AbortError",
  });
}

test("ten thousand runs, refused and cancelled ones among them, leave not one more byte allocated", async () => {
  // The first runs build the core's constant tables.
  await runEach(1);
  const { bindings, memory } = globalThis;
  const [allocated, memorySize] = [bindings.allocatedBytes(), memory.buffer.byteLength];
  await runEach(1_000);
  assert.equal(globalThis.bindings, bindings);
  assert.equal(bindings.allocatedBytes(), allocated);
  assert.equal(memory.buffer.byteLength, memorySize);
});
