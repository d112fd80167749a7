import assert from "node:assert/strict";
import { test } from "node:test";
import { claimsIn } from "./equations/claims.mjs";
import { Attempt, correction, english, grade, LANGUAGES, UNFINISHED } from "./exercises/page-code.mjs";
import { scenarios } from "./exercises/scenarios.mjs";
import { run } from "./support.mjs";
import { importFromWeb } from "./web-code.mjs";

const { catalog } = await importFromWeb(`export { default as catalog } from "hashlab:catalog";`);

const SEEDS = 8;
const translators = Object.values(LANGUAGES).map(({ t }) => t);

const textOf = (t, question, replies) => {
  const attempt = new Attempt(question);
  for (const reply of replies) attempt.add(reply);
  return correction(t, attempt)
    .phrases.map(({ text }) => text)
    .join("");
};

/** Each one that has a reason, each other choice, and a number that has none. */
function wrongAnswers({ kind, answers, mistakes, choices }) {
  const stray = { key: [], choice: [], "table-slot": ["T1[9999]"] }[kind] ?? ["9999"];
  const all = new Set([...mistakes.map(({ answer }) => answer), ...choices, ...stray]);
  return [...all].filter((answer) => !answers.includes(answer));
}

/** What the questions so far have led to. */
const seen = { asks: new Set(), claims: 0 };

function assertSound(t, text) {
  assert.doesNotMatch(text, UNFINISHED);
  if (t !== english) return;
  for (const claim of claimsIn(text)) {
    assert.ok(claim.isTrue, `${claim.text} in: ${text}`);
    seen.claims++;
  }
}

async function assertTeaches(question) {
  seen.asks.add(question.ask);
  const graded = await Promise.all(wrongAnswers(question).map((picked) => grade(question, { picked })));
  const misses = graded.filter(Boolean);
  assert.notEqual(misses.length, 0);
  assert.notEqual(question.working.length, 0, `${question.ask} has no working`);
  for (const t of translators) {
    const afterVerdict = t.text("practice.wrong", { given: "\n" }).split("\n")[1];
    for (const miss of misses) {
      const text = textOf(t, question, [miss]);
      assert.match(text.slice(text.indexOf(afterVerdict) + afterVerdict.length), /^ \S+ \S+ \S+/, text);
      assertSound(t, text);
    }
    assertSound(t, textOf(t, question, [undefined]));
    assertSound(t, textOf(t, question, [undefined, undefined]));
  }
  // The working of a number arrives at that number. Only a count of probes, or a key's second place, is left to add.
  const [, number] = question.answers[0].match(/^(?:T\d\[)?(\d+)\]?$/) ?? [];
  const isLeft = question.working.some(({ reason }) => ["null-counts", "not-home"].includes(reason));
  if (!number || isLeft || ["choice", "key"].includes(question.kind)) return;
  const working = textOf(english, question, [undefined, undefined]).replace(/^The answer is \S+ /, "");
  if (question.ask === "collisions")
    assert.equal(working.split("agree")[1].match(/\d+/g)?.length ?? 0, +number);
  else assert.match(working, new RegExp(`\\b${number}\\b`));
}

for (const { name: topic } of catalog.topics) {
  test(`every wrong answer on ${topic} is taught something true, in each language`, async () => {
    for (const difficulty of ["easy", "medium", "hard"]) {
      for (let seed = 1; seed <= SEEDS; seed++) {
        const { questions } = await run({ view: "exercise", topic, difficulty, seed });
        for (const question of questions) await assertTeaches(question);
      }
    }
  });
}

test("so is every wrong answer in Predict, which with the exercises makes every kind of question", async () => {
  for (const scenario of scenarios) {
    const { questions } = await run({ ...scenario, mode: "practice" });
    for (const question of questions) await assertTeaches(question);
  }
  const asks =
    `home address next land keeps aside leaves shifts refile after probes grows grows-after new-size
    new-size-again move evicts nests goes first-look second-look bucket cell squares pairs accepted cells reads
    compares links wins minimum rises lifts collisions allowed universal witness worst`.split(/\s+/);
  assert.deepEqual(
    asks.filter((ask) => !seen.asks.has(ask)),
    [],
  );
  assert.ok(seen.claims > 3000, `only ${seen.claims} equations`);
});

// Worked out on paper.
test("the first miss stops short of the result, and the told answer has the rest", async () => {
  const double = { strategy: "double", size: 7, hash2: "1 + k mod 5", ops: "6 13" };
  const cases = [
    [
      { strategy: "linear", size: 7, hash: "2k mod 7", ops: "12" },
      "home",
      "Start from h(12) = 2·12 mod 7. The slots run from 0 to 6.",
      "The answer is 3. h(12) = 2·12 mod 7 = 24 mod 7 = 3.",
    ],
    [
      double,
      "next",
      "Work out h + i·h₂ for h = 6 and i = 1, that is 6 + 1·4, then wrap round into 0 to 6.",
      "The answer is 3. For h = 6 and i = 1, h + i·h₂ = 6 + 1·4 = 6 + 4 = 10. Wrapped round into 0 to 6, that is slot 3.",
    ],
    [
      { view: "perfect", keys: "1 4 2", size: 3, hash: "k mod 3" },
      "squares",
      "Square the number of keys in each bucket, then add: 2² + 1².",
      "The answer is 5. Σ|B|² = 2² + 1² = 5.",
    ],
    [
      { view: "queue", initial: "4 9 6", ops: "insert 7" },
      "links",
      "Add 3 and 1 in binary, 11₂ + 1₂: each carry is a link.",
      "The answer is 2. Each carry is a link, and in binary 11₂ + 1₂ = 100₂ takes 2 carries.",
    ],
  ];
  for (const [scenario, ask, first, told] of cases) {
    const question = (await run({ ...scenario, mode: "practice" })).questions.findLast(
      (one) => one.ask === ask,
    );
    const miss = await grade(question, { picked: "99" });
    assert.equal(textOf(english, question, [miss]), `✗ 99 is not right. ${first}`);
    assert.equal(textOf(english, question, [miss, undefined]), told);
    assert.equal(textOf(english, question, [miss, miss, miss]), `✗ 99 is not right. ${told}`);
  }
});
