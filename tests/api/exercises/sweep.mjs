// A worker that checks one topic after another, for 1,000 seeds each.
import assert from "node:assert/strict";
import { parentPort } from "node:worker_threads";
import { run } from "../support.mjs";
import { solve } from "./models.mjs";
import { english, scoreOf, sentencesOf, solutionText, taskText, UNFINISHED } from "./page-code.mjs";

const SEEDS = 1000;
const WORDED_SEEDS = 60;

async function check(topic, seed) {
  const exercise = await run({ view: "exercise", topic, difficulty: 1 + (seed % 3), seed });
  const { scenario, questions, points } = exercise;
  const found = solve(scenario);
  for (const point of points) assert.ok(found.points.has(point), point);
  for (const [ask, answers] of Object.entries(found.answers)) {
    const given = questions.filter((question) => question.ask === ask).map((question) => question.answers[0]);
    assert.deepEqual(given, answers, ask);
  }
  const total = questions.length;
  assert.deepEqual(await scoreOf(questions), { correct: total, answered: total, total, done: true });
  assert.equal((await scoreOf(questions, seed % total)).correct, total - 1);
  if (seed <= WORDED_SEEDS) {
    const texts = [taskText(english, exercise), solutionText(english, exercise), sentencesOf(questions)];
    assert.doesNotMatch(texts.flat().join("\n"), UNFINISHED);
    assert.ok(points.every((point) => english.has(`exercise.point.${point}`)));
  }
  return exercise;
}

parentPort.on("message", async (topic) => {
  const [scenarios, points] = [new Set(), new Set()];
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { scenario, point } = await check(topic, seed).catch((cause) => {
      throw new Error(`${topic}, seed ${seed}: ${cause.message}`);
    });
    scenarios.add(JSON.stringify(scenario));
    points.add(point);
  }
  parentPort.postMessage({ different: scenarios.size, points: [...points].sort().join(" ") });
});
