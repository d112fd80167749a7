import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { importSource } from "../../web/tools/import-source.mjs";
import { pack, packCached } from "../../web/tools/pack.mjs";
import { checkSize } from "../../web/tools/size.mjs";

const { unpack, splitStreams, joinStreams } = await importSource(
  `export * from "./engine/unpack.ts"; export * from "./engine/streams.ts";`,
);

const noise = (seed, outputLength) => createHash("shake256", { outputLength }).update(seed).digest();

const INPUTS = {
  nothing: Buffer.alloc(0),
  "one byte": Buffer.from([255]),
  "a run longer than any copy": Buffer.alloc(5000, 7),
  noise: noise("a", 20_000),
  "few symbols, which repeat recent distances": noise("b", 30_000).map((byte) => byte % 3),
  "a copy from far back": Buffer.concat([noise("c", 500), Buffer.alloc(300_000), noise("c", 500)]),
  prose: readFileSync("docs/develop/building.md"),
};

for (const [name, bytes] of Object.entries(INPUTS)) {
  test(`the page unpacks what the build packed: ${name}`, () => assert.ok(bytes.equals(unpack(pack(bytes)))));
}

/** The size is written in five bytes, as a linker may. */
const section = (id, bytes) => [
  id,
  ...[0, 7, 14, 21].map((shift) => 0x80 | ((bytes.length >> shift) & 0x7f)),
  0,
  ...bytes,
];
const moduleWith = (code) =>
  Buffer.from([
    ...Buffer.from("\0asm\x01\0\0\0"),
    ...section(1, [0x20, 1]),
    ...section(10, code),
    ...section(11, [0x41, 2]),
  ]);

test("operands are sorted by kind behind the opcodes, and other sections stay", () => {
  // local.get 5, i32.const 128, call 7, i32.load offset=12, br_if 1, local.set 6
  const code = [0x20, 5, 0x41, 0x80, 1, 0x10, 7, 0x28, 2, 12, 0x0d, 1, 0x21, 6];
  const sorted = moduleWith([0x20, 0x41, 0x10, 0x28, 2, 0x0d, 0x21, 5, 6, 12, 7, 0x80, 1, 1]);
  assert.deepEqual(Buffer.from(splitStreams(moduleWith(code)).slice(-sorted.length)), sorted);
});

test("any bytes in place of code are joined as they were", () => {
  for (const code of [...Object.values(INPUTS), [0x28], [0x41, 0x80]]) {
    const wasm = moduleWith(code);
    assert.ok(wasm.equals(joinStreams(splitStreams(wasm))));
  }
});

test("what was kept is used only for the same content", () => {
  for (const word of ["first", "first", "second", "first"])
    assert.equal(Buffer.from(unpack(packCached("test", Buffer.from(word)))).toString(), word);
});

test("the build fails once the script is over 680 kB gzipped", () => {
  const script = (bytes) => noise("d", bytes).toString("base64");
  checkSize("hashlab.js", script(665_000));
  assert.throws(() => checkSize("hashlab.js", script(680_000)), /at most 680\.0 kB/);
});
