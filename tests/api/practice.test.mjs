import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { grade, Prediction, Progress, sentencesOf, UNFINISHED } from "./exercises/page-code.mjs";
import { scenarios } from "./exercises/scenarios.mjs";
import { run } from "./support.mjs";

test("every question, hint and reason is a finished sentence", async () => {
  for (const scenario of scenarios) {
    const { questions } = await run({ ...scenario, mode: "practice" });
    assert.notEqual(questions.length, 0);
    assert.doesNotMatch(sentencesOf(questions).join("\n"), UNFINISHED);
  }
});

/** Seed 1 inserts 12, 13, 55 and 20 into 7 slots, so the answers are 5, 6, 6, 0, 6, 0 and 1. */
async function opened(progress, fields = { view: "exercise" }) {
  const { questions } = await run(fields);
  const events = [];
  const prediction = new Prediction({ redraw() {}, scored: (score) => events.push(score), progress });
  prediction.onFinish = ({ correct }) => events.push(`finished with ${correct}`);
  const draw = async () => {
    prediction.follow(questions, questions.at(-1).step + 2, fields);
    // Grading needs no timer once the core has started.
    await grade(questions[0], { picked: "" });
    await setImmediate();
  };
  const give = async (...answers) => {
    for (const picked of answers) {
      prediction.answer(picked === null ? undefined : await grade(prediction.question, { picked }));
      prediction.suspend();
    }
  };
  await draw();
  return { prediction, events, give, draw };
}

test("a run is recorded, and resumed without score events until it is tried again", async () => {
  const progress = new Progress();
  await (await opened(progress)).give("5", "2", "6", null);
  assert.deepEqual(progress.run({ view: "exercise" }), { answers: [["5"], ["2", "6"], [null]] });
  const { prediction, events, give } = await opened(progress);
  assert.deepEqual(prediction.score, { correct: 1, answered: 2, total: 7, done: false });
  assert.deepEqual([prediction.question.facts.key, prediction.attempt.isHinted, events], ["55", true, []]);
  await give("6", "0", "6", "0", "1");
  assert.deepEqual(events.slice(-2), ["finished with 5", { correct: 5, answered: 7, total: 7, done: true }]);
  const again = await opened(progress);
  assert.deepEqual([again.prediction.phase, again.prediction.slips.length, again.events], ["done", 2, []]);
  again.prediction.restart();
  assert.equal((await opened(progress)).prediction.score.answered, 0);
});

test("records from outside are read anew, as far as they fit", async () => {
  const progress = new Progress();
  const { prediction, events, draw } = await opened(progress);
  for (const [answers, answered] of [
    [[["5"], ["6"], ["6"]], 3],
    [[["5"], ["3"], ["6"]], 1],
    [[["5", "4"], ["6"]], 1],
    [[[], ["6"]], 0],
    [[..."5660601999"].map((answer) => [answer]), 7],
    [[], 0],
  ]) {
    const other = new Progress();
    other.noteRun({ view: "exercise" }, { answers });
    progress.replace(other.records);
    await draw();
    assert.equal(prediction.score.answered, answered, JSON.stringify(answers));
  }
  assert.deepEqual(events, []);
});

test("a replay changes neither the score nor the record", async () => {
  const progress = new Progress();
  const { prediction, events, give } = await opened(progress);
  await give("5", "2", "6", "6", "0", "6", "0", "1");
  const standing = () =>
    structuredClone([prediction.phase, prediction.score, events, progress.run({ view: "exercise" })]);
  const before = standing();
  const [{ question }] = prediction.slips;
  prediction.replay(question);
  assert.deepEqual([prediction.question, prediction.step], [question, question.step]);
  await give("3", "6");
  assert.deepEqual(standing(), before);
});
