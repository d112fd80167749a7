import assert from "node:assert/strict";
import { test } from "node:test";
import { run } from "../../dist/api.js";
import { misfits } from "./fit.mjs";
import { settled, withPage } from "./harness.mjs";
import { addressOf, narration, textOf, type } from "./page.mjs";

const feedback = (page) => textOf(page, ".feedback");
const focusOn = (page, selector) => page.locator(`${selector}:focus`).waitFor();

/** Each mark, with the slot, key or cell whose box it lies on. */
const marks = (page, picks = "slot") =>
  page.locator(".mark").evaluateAll((all, picks) => {
    const middleOf = (group) => {
      const { x, y, width, height } = group.querySelector("rect").getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    };
    return all.map((mark) => {
      const under = [...mark.closest("svg").querySelectorAll(`[data-${picks}]`)].find((group) =>
        middleOf(group).every((at, axis) => Math.abs(at - middleOf(mark)[axis]) < 1),
      );
      return `${mark.classList.contains("right") ? "right" : "wrong"} ${under?.dataset[picks]}`;
    });
  }, picks);

async function tabTo(page, id) {
  for (let presses = 0; presses < 30; presses++) {
    if (await page.locator(`#${id}:focus`).count()) return;
    await page.keyboard.press("Tab");
  }
  assert.fail(`Tab never reaches #${id}`);
}

/** Enter skips an animation, and does nothing in an empty field. */
async function skipTo(page, selector) {
  await focusOn(page, `:is(#proceed, ${selector})`);
  await page.keyboard.press("Enter");
  await focusOn(page, selector);
}

async function keyIn(page, answer) {
  if (await page.locator("#proceed").count()) await skipTo(page, "#answer");
  await focusOn(page, "#answer");
  await page.keyboard.type(answer);
  await page.keyboard.press("Enter");
}

/** Clicks in the middle of something, as a finger would, whatever lies on top. */
async function clickOn(page, selector) {
  const target = page.locator(selector).first();
  await target.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await target.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

async function skip(page) {
  await page.locator("#proceed").evaluateAll((buttons) => buttons[0]?.click());
}

// Seed 1 inserts 12, 13, 55 and 20 into 7 slots.
test("an exercise is solved by keyboard alone, with a mistake", () =>
  withPage({ hash: "v=1&view=exercise&topic=linear" }, async (page) => {
    await settled(page);
    await tabTo(page, "answer");
    for (const answer of ["5", "6", "6"]) {
      await keyIn(page, answer);
      assert.match(await feedback(page), /right/);
    }
    await focusOn(page, "#answer"); // once the animation has played by itself
    assert.match(await narration(page), /After slot 6, where does 55 look next/);
    await keyIn(page, "7");
    assert.equal(await feedback(page), "✗ 7 is not right. The slots run from 0 to 6: wrap round, modulo 7.");
    await keyIn(page, "0");
    for (const answer of ["6", "0", "1"]) await keyIn(page, answer);
    await skipTo(page, "#score");
    assert.equal(await textOf(page, "#score"), "6 of 7 right at the first try.");
    assert.match(await textOf(page, ".solution"), /insert 55: h\(55\) = 6; looks at slots 6, 0/);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await focusOn(page, "#answer");
    assert.match(await textOf(page, ".tally"), /Question 1 of 7/);
    await tabTo(page, "details");
    await page.keyboard.press("Enter");
    await tabTo(page, "equivalent");
    await page.keyboard.press("Enter");
    await page.locator(".equivalent table").waitFor();
    assert.deepEqual(await page.locator(".equivalent td").allTextContents(), new Array(7).fill(""));
  }));

test("Predict hides what lies ahead, and a wrong answer brings the reason, the hint and the answer", () =>
  withPage(
    { hash: "v=1&strategy=quadratic&initial=_ 1 12 _ _ _ _ _ _ _ _&ops=23", reducedMotion: "reduce" },
    async (page) => {
      await settled(page);
      await page.click("#predict");
      await settled(page);
      assert.equal(addressOf(page).get("mode"), "practice");
      await page.keyboard.press("End");
      assert.equal(await page.locator("#player-scrub, .pseudocode, .means, .ring, .working text").count(), 0);
      for (const slot of [1, 2]) {
        await clickOn(page, `[data-slot="${slot}"]`);
        await skip(page);
      }
      await clickOn(page, '[data-slot="6"]');
      assert.match(await feedback(page), /to the last slot, 2\. It belongs on the home slot, 1\.$/);
      await clickOn(page, '[data-slot="9"]');
      assert.match(
        await feedback(page),
        /not right\. Work out h \+ i² for h = 1 and i = 2, that is 1 \+ 2², then wrap round into 0 to 10\.$/,
      );
      await page.click("#help");
      assert.match(
        await feedback(page),
        /The answer is 5\. For h = 1 and i = 2, h \+ i² = 1 \+ 2² = 1 \+ 4 = 5\.$/,
      );
      assert.deepEqual(await marks(page), ["wrong 6", "wrong 9", "right 5"]);
      await page.click("#proceed");
      await skip(page);
      assert.equal(await textOf(page, "#score"), "2 of 3 right at the first try.");
      assert.equal(await page.locator("#player-scrub").count(), 1);
      await type(page, "ops", "23 4");
      assert.equal(await textOf(page, ".tally"), "Question 4 of 4 · 2 right at the first try");
    },
  ));

test("keys, roots, buckets and cuckoo slots are answered in the picture", async () => {
  const cases = [
    ["strategy=cuckoo&initial=_ 11 _ _ _ / _ _ _ _ _&ops=6", '[data-key="11"]', '[data-slot="T2[2]"]'],
    ["view=queue&initial=4&ops=insert 2", "1", '[data-key="2"]'],
    [
      "view=perfect&keys=3&size=2&hash=k mod 2&lookup=3",
      '[data-slot="1"]',
      "1",
      '[data-choice="yes"]',
      '[data-slot="1"]',
      '[data-cell="0"] rect',
    ],
  ];
  for (const [fields, ...answers] of cases) {
    await withPage(
      { hash: `v=1&mode=practice&${fields}`, width: 360, reducedMotion: "reduce" },
      async (page) => {
        await settled(page);
        for (const answer of answers) {
          assert.equal(await page.locator(".graph, .arc, .verdict").count(), 0);
          if (answer.startsWith("[")) await clickOn(page, answer);
          else await page.fill("#answer", answer).then(() => page.click("#check"));
          await skip(page);
        }
        assert.equal(
          await textOf(page, "#score"),
          `${answers.length} of ${answers.length} right at the first try.`,
        );
      },
    );
  }
});

async function answer(page, ...answers) {
  for (const typed of answers) {
    await page.fill("#answer", typed);
    await page.click("#check");
    await skip(page);
  }
}

const PHONE = { width: 390, height: 844, hasTouch: true, isMobile: true, reducedMotion: "reduce" };

test("on a phone an answer is marked on its slot, and explained directly under the picture", () =>
  withPage({ hash: "v=1&view=exercise&topic=linear", ...PHONE }, async (page) => {
    await settled(page);
    const slot = page.locator('[data-slot="2"] rect');
    const look = async () => [
      await slot.boundingBox(),
      await slot.evaluate((box) => getComputedStyle(box).stroke),
    ];
    const before = await look();
    await slot.tap();
    assert.equal(
      await feedback(page),
      "✗ 2 is not right. Start from h(12) = 12 mod 7. The slots run from 0 to 6.",
    );
    assert.deepEqual(await look(), before);
    const [question, picture, words, reply] = await Promise.all(
      ["#question", ".picture", ".feedback p", ".reply"].map((part) => page.locator(part).boundingBox()),
    );
    assert.ok(question.y + question.height <= picture.y + 1);
    assert.ok(Math.abs(words.y - picture.y - picture.height) < 12);
    assert.ok(reply.y >= words.y + words.height && reply.y + reply.height <= PHONE.height);
    await answer(page, "4");
    assert.deepEqual(await marks(page), ["wrong 2", "wrong 4"]);
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.locator('[data-slot="5"] rect').tap();
    assert.deepEqual(await marks(page), ["right 5"]);
    await page.clock.resume();
    await skip(page);
    assert.deepEqual(await marks(page), []);
    assert.deepEqual(await page.locator("hash-lab").evaluate(misfits, {}), []);
  }));

test("a wrong root gets its ✗ too", () =>
  withPage({ hash: "v=1&view=queue&mode=practice&initial=4&ops=insert 2", ...PHONE }, async (page) => {
    await settled(page);
    await answer(page, "1", "4");
    assert.deepEqual(await marks(page, "key"), ["wrong 4"]);
  }));

test("a run survives a reload, its mistakes are replayed, and the next exercise follows from the score", () =>
  withPage({ hash: "v=1&view=exercise&topic=linear", reducedMotion: "reduce" }, async (page) => {
    await settled(page);
    await answer(page, "5", "6", "6", "7");
    await page.reload();
    await page.locator(".feedback .wrong").waitFor();
    assert.equal(await textOf(page, ".tally"), "Question 4 of 7 · 3 right at the first try");
    await answer(page, "0", "6", "0", "1");
    assert.match(
      await textOf(page, ".slips > div"),
      /^4\. After slot 6, where does 55 look next, if anywhere\? ✗ 7$/,
    );
    assert.equal(await textOf(page, "#next-exercise"), "New exercise");

    await page.evaluate(() => {
      window.scores = [];
      document.querySelector("hash-lab").addEventListener("score", ({ detail }) => scores.push(detail));
    });
    await page.click(".slip");
    assert.match(await narration(page), /After slot 6, where does 55 look next/);
    assert.equal(await page.locator(".solution, .mark").count(), 0);
    await clickOn(page, '[data-slot="0"]');
    assert.match(await narration(page), /slot 0/);
    await page.click("#proceed");
    assert.equal(await textOf(page, "#score"), "6 of 7 right at the first try.");
    assert.deepEqual(await page.evaluate(() => scores), []);

    await page.click("#try-again");
    await answer(page, ..."5660601");
    assert.equal(await page.locator(".slip").count(), 0);
    assert.equal(await textOf(page, "#next-exercise"), "Next: Medium");
    await page.click("#next-exercise");
    await settled(page);
    assert.deepEqual(
      ["topic", "difficulty"].map((name) => addressOf(page).get(name)),
      ["linear", "medium"],
    );
    assert.match(await textOf(page, ".tally"), /^Question 1 of/);
  }));

test("from a hard exercise without a mistake the way leads to another topic, and otherwise to another seed", () =>
  withPage({ hash: "v=1&view=exercise&topic=hash&difficulty=hard&size=11", ...PHONE }, async (page) => {
    await settled(page);
    const { questions } = await run({ view: "exercise", topic: "hash", difficulty: "hard", size: 11 });
    const answers = questions.map(({ answers }) => answers[0]);
    const goOn = async () => {
      await page.click("#next-exercise");
      await settled(page);
      assert.notEqual(addressOf(page).get("seed") ?? "1", "1");
      return ["topic", "difficulty", "size"].map((name) => addressOf(page).get(name));
    };
    await answer(page, "99", ...answers);
    assert.match(await textOf(page, ".slip"), /home/);
    assert.equal(await page.locator(".slip .term").count(), 0);
    assert.deepEqual(await goOn(), ["hash", "hard", "11"]);
    await page.goBack();
    await page.click("#try-again");
    await answer(page, ...answers);
    const [topic, ...rest] = await goOn();
    assert.notEqual(topic, "hash");
    assert.deepEqual(rest, ["easy", null]);
  }));
