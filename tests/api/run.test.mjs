import assert from "node:assert/strict";
import { test } from "node:test";
import { drawn, refusal, run } from "./support.mjs";

test("numbers, BigInts and lists are read as their text", async () => {
  const result = await run({ strategy: "linear", size: 3n, ops: [1, "5", 2n ** 64n], hash: undefined });
  assert.equal(drawn(result), "18446744073709551616 1 5");
});

test("a result is plain JSON", async () => {
  const result = await run({ ops: "1 2", hash2: "k" });
  assert.deepEqual(JSON.parse(JSON.stringify(result)), result);
});

test("what has no exact text is refused", async () => {
  assert.equal((await refusal({ ops: { a: 1 } })).field, "ops");
  assert.equal((await refusal({ ops: 2 ** 60 })).field, "ops");
  assert.match((await refusal(null)).message, /object/);
});

test("words are normalised, and a position points into the text as typed", async () => {
  const result = await run({ ops: "insert \u00e5 a\u030a" });
  assert.equal(result.ops[1].outcome, "present");
  const ops = "insert a\u030a 😀; serach 1";
  assert.equal((await refusal({ ops })).position, ops.indexOf("serach"));
});

test("a long run reports progress and can be aborted, and others go on beside it", async () => {
  const controller = new AbortController();
  const long = run(
    { view: "chart", size: 1000003, trials: 20 },
    { signal: controller.signal, onProgress: () => controller.abort(new Error("enough")) },
  );
  const aborted = assert.rejects(long, /enough/);
  assert.equal(drawn(await run({ size: 2, ops: "1" })), "[] [1]");
  await aborted;
});

test("an abort without a reason, once there is progress, is an AbortError", async () => {
  const controller = new AbortController();
  const onProgress = (progress) => progress > 0 && controller.abort();
  await assert.rejects(run({ view: "chart", trials: 40_000 }, { signal: controller.signal, onProgress }), {
    name: "AbortError",
  });
});

test("half a surrogate pair does not swallow the space after it", async () => {
  const { keys } = await run({ view: "function", keys: "a\uD800 b" });
  assert.deepEqual(keys, ["a\uFFFD", "b"]);
});
