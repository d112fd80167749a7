import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { english, scoreOf, sentencesOf, solutionText, taskText, UNFINISHED } from "./exercises/page-code.mjs";
import { run } from "./support.mjs";

const view = "exercise";
const TOPICS =
  "linear quadratic double brent deletion robin-hood coalesced cuckoo resizing chaining direct hash fks queue family".split(
    " ",
  );

for (const topic of TOPICS) {
  test(`exercises on ${topic} are worded in full, and their answers score full marks`, async () => {
    for (let seed = 1; seed <= 60; seed++) {
      const exercise = await run({ view, topic, difficulty: 1 + (seed % 3), seed });
      const { questions, points } = exercise;
      const total = questions.length;
      assert.deepEqual(await scoreOf(questions), { correct: total, answered: total, total, done: true });
      assert.equal((await scoreOf(questions, seed % total)).correct, total - 1);
      const texts = [taskText(english, exercise), solutionText(english, exercise), sentencesOf(questions)];
      assert.doesNotMatch(texts.flat().join("\n"), UNFINISHED);
      assert.ok(points.every((point) => english.has(`exercise.point.${point}`)));
    }
  });
}

test("a convention that the lecturer fixes is told in the task and in the solution", async () => {
  const mended = await run({ view, topic: "deletion", deletion: "reinsert" });
  assert.match(taskText(english, mended)[0], /reinserts the rest of the cluster/);
  assert.match(solutionText(english, mended).join("\n"), /is emptied; .*moves to slot/);
});

// Lecturers store seeds. If this fails, the change must be undone: the values may never be updated.
test("a seed gives the same exercise in every release", async () => {
  const digest = createHash("sha256");
  for (const topic of TOPICS) {
    for (const difficulty of ["easy", "medium", "hard"]) {
      for (const seed of [1, 2, "18446744073709551615"]) {
        const { scenario } = await run({ view, topic, difficulty, seed });
        digest.update(JSON.stringify(Object.entries(scenario).sort()));
      }
    }
  }
  assert.equal((await run({ view })).scenario.ops, "insert 12 13 55 20");
  assert.equal(
    (await run({ view, topic: "double", size: 17, hash: "2k mod 17", seed: 5 })).scenario.ops,
    "insert 20 74 3 40",
  );
  assert.equal(digest.digest("hex").slice(0, 32), "bf0be639898c8079525b5e1ca2c0f46f");
});
