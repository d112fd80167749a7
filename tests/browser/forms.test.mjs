import assert from "node:assert/strict";
import { test } from "node:test";
import { misfits, SCREENS } from "./fit.mjs";
import { settled, withPage } from "./harness.mjs";
import { addressOf, narration, stepOf, storedKeys, textOf } from "./page.mjs";

// Seed 1 inserts 12, 13, 55 and 20 into 7 slots. Their homes are 5, 6, 6 and 6, and their slots 5, 6, 0 and 1.
const opened = (fields, options = {}) => ({
  hash: `v=1&view=exercise&${fields}`,
  reducedMotion: "reduce",
  ...options,
});
const PHONE = { width: 390, height: 844, hasTouch: true };

async function middleOf(page, selector) {
  const { x, y, width, height } = await page.locator(selector).first().boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const chip = (piece) => `[data-piece="${piece}"]`;
const slot = (name) => `[data-slot="${name}"] rect`;
const stored = (key) => `svg [data-key="${key}"] rect`;

async function tap(page, ...selectors) {
  for (const selector of selectors) {
    const { x, y } = await middleOf(page, selector);
    await page.touchscreen.tap(x, y);
  }
}

async function drag(page, from, to) {
  const [start, end] = [await middleOf(page, from), await middleOf(page, to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 3 });
  await page.mouse.up();
}

async function swipe(page, from, to) {
  const [start, end] = [await middleOf(page, from), await middleOf(page, to)];
  const session = await page.context().newCDPSession(page);
  const halfway = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
  for (const [type, ...touchPoints] of [
    ["touchStart", start],
    ["touchMove", halfway],
    ["touchMove", end],
    ["touchEnd"],
  ])
    await session.send("Input.dispatchTouchEvent", { type, touchPoints });
}

const placed = (page) =>
  page.locator(".chip.used").evaluateAll((chips) => chips.map((each) => each.ariaLabel));

async function check(page) {
  await page.click("#check");
  await page.locator("#score").waitFor();
}

async function listen(page) {
  await settled(page);
  await page.locator("hash-lab").evaluate((lab) => {
    window.scores = [];
    lab.addEventListener("score", ({ detail }) =>
      window.scores.push([detail.correct, detail.total, detail.done]),
    );
  });
}

async function assertFits(page) {
  const lab = page.locator("hash-lab");
  // The check would begin by trying again.
  await page.locator("#try-again").evaluateAll(([button]) => button?.removeAttribute("id"));
  for (const screen of SCREENS.filter(({ chrome }) => !chrome)) {
    await page.setViewportSize({ width: screen.width, height: screen.height });
    assert.deepEqual(await lab.evaluate(misfits, screen), [], screen.name);
  }
}

test("a table is filled in by dragging, a follow-on counts once, and the mistake is replayed", () =>
  withPage(opened("form=table"), async (page) => {
    await listen(page);
    assert.equal(await page.locator(".solution").count(), 0);
    for (const [key, to] of [
      [12, 5],
      [13, 2],
      [55, 6],
      [20, 4],
    ])
      await drag(page, chip(key), slot(to));
    await drag(page, stored(13), slot(3));
    await drag(page, stored(20), ".narration");
    assert.deepEqual(await placed(page), ["12, in slot 5", "13, in slot 3", "55, in slot 6"]);
    await drag(page, chip(20), slot(0));
    await check(page);
    assert.equal(
      await narration(page),
      "✗ 1 mistake: 13. ↳ 55, 20 only follow from that, and are not counted again.",
    );
    const counts = ["right", "wrong", "follows"].map((kind) => page.locator(`.mark.${kind}`).count());
    assert.deepEqual(await Promise.all(counts), [1, 1, 2]);
    assert.match(
      await textOf(page, ".slip"),
      /^13 belongs in slot 6\. insert 13: h\(13\) = 13 mod 7 = 6;.*✗ 3$/,
    );
    await page.click(".slip");
    assert.deepEqual([await stepOf(page), await storedKeys(page)], [3, ["12"]]);
    await page.click("#back");
    assert.deepEqual(await page.evaluate(() => window.scores), [[3, 4, true]]);
    const { records } = await page.locator("hash-lab").evaluate(({ state }) => state);
    assert.deepEqual(
      records.filter(([kind]) => kind === "exercise"),
      [["exercise", "linear easy 1", 3, 4, "table"]],
    );
    await assertFits(page);
  }));

test("a table is filled in by keyboard alone, and resumed after a reload", () =>
  withPage(opened("form=table"), async (page) => {
    const enter = async (...slots) => {
      for (const each of slots) await page.keyboard.type(`${each}\n`);
    };
    await settled(page);
    await page.focus("#answer");
    await enter(5, 9);
    assert.equal(await narration(page), "The slots run from 0 to 6.");
    await enter(2);
    await page.reload();
    await settled(page);
    assert.deepEqual(await placed(page), ["12, in slot 5", "13, in slot 2"]);
    await page.press(chip(13), "Enter");
    await page.locator("#answer:focus").waitFor();
    await enter(6, 0, 1);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await page.locator("#score:focus").waitFor();
    assert.deepEqual(
      [await narration(page), await textOf(page, "#score")],
      ["✓ The table is right.", "Marks: 4 of 4"],
    );
    await page.reload();
    await page.click("#try-again");
    assert.deepEqual(await placed(page), []);
  }));

test("on a phone, keys are tapped or swiped into chains, and a tombstone replaces its key", () =>
  withPage(opened("form=table&topic=chaining&chain=head", PHONE), async (page) => {
    const show = async (fields) => {
      await page
        .locator("hash-lab")
        .evaluate((lab, scenario) => Object.assign(lab, { scenario }).updateComplete, fields);
      await settled(page);
    };
    const result = () => page.locator("hash-lab").evaluate((lab) => lab.result);
    await settled(page);
    for (const [home, chain] of (await result()).solution.tables[0].entries()) {
      const [last, ...others] = chain.toReversed();
      if (last) await swipe(page, chip(last), slot(home));
      for (const [place, key] of others.entries())
        await tap(page, chip(key), stored(others[place - 1] ?? last));
    }
    await check(page);
    assert.equal(await narration(page), "✓ The table is right.");

    await show({ view: "exercise", topic: "deletion", form: "table" });
    const [deleted] = (await result()).pieces.tombstones;
    await tap(page, chip(deleted), slot(2), chip(`†${deleted}`), slot(2));
    assert.deepEqual(await placed(page), [`The tombstone of ${deleted}, in slot 2`]);
    await tap(page, slot(2), "#take-back");
    assert.deepEqual(await placed(page), []);
  }));

test("a wrong order is explained and played, and any right one is accepted", () =>
  withPage(opened("form=order", PHONE), async (page) => {
    await listen(page);
    assert.deepEqual(await page.locator(".chip").allTextContents(), ["12", "13", "20", "55"]);
    await tap(page, chip(12), stored(13), chip(55), "#undo-key", chip(20), chip(55));
    await check(page);
    assert.match(
      await textOf(page, ".slip"),
      /^20 lands in slot 0, not 1, since that is still free: 55 must come/,
    );
    await page.click("#play-whole");
    await page.locator("hash-lab").evaluate((lab) => lab.seek(lab.steps));
    assert.deepEqual(await storedKeys(page), ["12", "13", "20", "55"]);
    await page.click("#back");
    await page.click("#try-again");
    for (const key of [13, 55, 20, 12]) await page.press(chip(key), "Enter");
    await page.locator("#check:focus").press("Enter");
    await page.locator("#score:focus").waitFor();
    assert.equal(await narration(page), "✓ 13, 55, 20, 12 makes this table.");
    assert.deepEqual(await page.evaluate(() => window.scores), [
      [0, 1, true],
      [1, 1, true],
    ]);
  }));

test("the menus lead only to forms that the topic has", () =>
  withPage(opened("form=order"), async (page) => {
    await settled(page);
    await page.selectOption("#topic", "queue");
    await settled(page);
    assert.equal(addressOf(page).get("form"), null);
    const offered = page.locator("#form option:not([disabled])");
    assert.deepEqual(await offered.allTextContents(), ["Steps", "Understanding"]);
    await page.selectOption("#form", "understanding");
    await page.selectOption("#topic", "hash");
    await settled(page);
    assert.match(await narration(page), /same home slot/);
  }));
