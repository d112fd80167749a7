import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { compiled, needsLatex } from "./latex.mjs";
import { run } from "./support.mjs";
import { importFromWeb } from "./web-code.mjs";

const { catalog, subjects, wordingOf, translatorFor, stretchOf, workingFor } = await importFromWeb(`
  export { default as catalog } from "hashlab:catalog";
  export * as subjects from "./registry/subjects.ts";
  export { translatorFor } from "./registry/languages.ts";
  export { wordingOf } from "./subjects/exercise/understanding.ts";
  export * from "./subjects/table/exam/working.ts";`);

const view = "exercise";
const UNFINISHED = /(practice|exercise|exam)\.[a-z]|\{[a-z]\w*[,|}]|undefined|NaN/;

function sentencesOf(t, { ask, hint, facts, mistakes, choices }) {
  const words = choices.filter((choice) => /[a-z]/.test(choice));
  return [
    t.lookUp(`practice.hint.${hint}`, facts),
    ...words.map((choice) => t.lookUp(`practice.choice.${choice}`)),
    ...mistakes.map(({ reason, facts: own }) => t.lookUp(`practice.why.${reason}`, { ...facts, ...own })),
    t.lookUp(`practice.ask.${ask}`, facts),
  ];
}

test("every form of every topic is worded in full, in each language", async () => {
  for (const { name: topic, forms } of catalog.topics) {
    assert.ok(forms.includes("understanding"), topic);
    for (const form of forms.slice(1)) {
      for (let seed = 1; seed <= 6; seed++) {
        const exercise = await run({ view, topic, form, difficulty: 1 + (seed % 3), seed });
        const wording = wordingOf(subjects, exercise);
        for (const t of ["en", "de", "da"].map((tag) => translatorFor(tag))) {
          const texts = [
            ...wording.task(t, exercise),
            ...wording.solution(t, exercise),
            ...exercise.questions.flatMap((question) => sentencesOf(t, question)),
            ...exercise.points.map((point) => t.lookUp(`exercise.point.${point}`)),
            ...(exercise.pieces?.keys ?? []).map((key) => workingFor(t, exercise.solution, key)),
          ];
          assert.doesNotMatch(texts.join("\n"), UNFINISHED, `${topic} ${form} ${seed}`);
        }
      }
    }
  }
});

test("a key's replay ends with the key in its last slot", async () => {
  for (const { name: topic } of catalog.topics.filter(({ forms }) => forms.includes("table"))) {
    const { solution } = await run({ view, topic, form: "table", difficulty: "hard" });
    for (const [slot, cell] of solution.tables.flat().entries()) {
      for (const key of cell?.deleted ? [] : [cell ?? []].flat()) {
        const { from, to } = stretchOf(solution, key);
        const writes = solution.trace.steps.slice(from, to).flatMap((step) => step.writes ?? []);
        assert.equal(writes.findLast(({ keys }) => keys.includes(key))?.slot, slot, `${topic} ${key}`);
      }
    }
  }
});

test("each fix for a form that the topic lacks gives an exercise", async () => {
  const fields = { view, topic: "direct", form: "order" };
  const { message, fixes } = await run(fields).catch((error) => error);
  assert.match(message, /no exercises of the form “Order”/);
  const fixed = await Promise.all(fixes.map((fix) => run({ ...fields, ...fix.fields })));
  assert.deepEqual(
    fixed.map(({ form }) => form),
    ["steps", "table", "understanding"],
  );
});

const sheet = (args) =>
  spawnSync(process.execPath, ["dist/cli.js", "sheet", "--variants", "1", ...args.split(" ")], {
    encoding: "utf8",
  });

async function printed(topic, form) {
  const [task, solution] = sheet(`--topic ${topic} --form ${form}`).stdout.match(/<section.*?<\/section>/gs);
  const drawn = [...task.matchAll(/<text[^>]*>(?:<tspan[^>]*>)?([^<]*)/g)].map(([, words]) => words);
  return { task, drawn, solution, exercise: await run({ view, topic, form }) };
}

test("a sheet has the blank table at its final size, to fill in", async () => {
  const { task, drawn, exercise } = await printed("resizing", "table");
  assert.match(task, /Fill in the table as it is at the end\. By then it has 8 slots/);
  assert.equal(exercise.solution.size, 8);
  assert.deepEqual(drawn, [..."01234567"]);
});

test("a sheet that asks for an order shows the table, and the order only with the solution", async () => {
  const { task, drawn, solution, exercise } = await printed("linear", "order");
  const order = exercise.solution.ops.map(({ key }) => key);
  assert.deepEqual(drawn.slice(7), exercise.solution.tables[0].filter(Boolean));
  assert.ok(task.includes(order.toSorted((one, other) => one - other).join(", ")));
  assert.ok(!task.includes(order.join(", ")) && !task.includes("Carry out"));
  assert.ok(solution.includes(`One order is ${order.join(", ")}.`));
});

test("a sheet has the questions of understanding, and their answers only with the solution", async () => {
  const { task, solution, exercise } = await printed("queue", "understanding");
  assert.match(task, /3\. Where is the minimum.*\[ \] At one of the roots/);
  assert.doesNotMatch(task, /The answer is/);
  for (const answer of [exercise.questions[1].answers[0], "At one of the roots"])
    assert.ok(solution.includes(`The answer is ${answer}.`));
});

test("the LaTeX of each form compiles", needsLatex, () => {
  for (const args of ["deletion --form table", "cuckoo --form order", "direct --form understanding"]) {
    const { stdout } = sheet(`--format latex --lang da --topic ${args}`);
    assert.doesNotMatch(stdout, /U\+[0-9A-F]{4}/);
    assert.equal(compiled(stdout).filter((page) => page.trim()).length, 2, args);
  }
});
