import assert from "node:assert/strict";
import { test } from "node:test";
import { settled, withPage } from "./harness.mjs";
import { fileOf } from "./host.mjs";
import { textOf } from "./page.mjs";
import {
  answer,
  ENTRY,
  namesIn,
  reloadWith,
  rightAnswers,
  SAMPLE,
  saved,
  show,
  stateOf,
} from "./progress.mjs";

const OVERVIEW = { view: "lesson" };
const hash = "v=1&view=lesson";

async function openedBy(page, button) {
  await page.click(button);
  await settled(page);
  return (await stateOf(page)).scenario;
}

async function open(page, name, buffer) {
  await page.setInputFiles("#progress-file", { name, mimeType: "application/json", buffer });
  await page.locator("#progress-said", { hasText: name }).waitFor();
  return textOf(page, "#progress-said");
}

test("a beginner starts at the first lesson, and goes on where they were", () =>
  withPage({ hash }, async (page) => {
    assert.equal(await textOf(page, "#way-on"), "Start: Why hash?");
    assert.equal(await page.locator("[data-lesson]").count(), 12);
    assert.deepEqual(await openedBy(page, "#way-on"), { view: "lesson", lesson: "why-hash", page: "1" });

    await show(page, OVERVIEW);
    await reloadWith(page, { [ENTRY]: SAMPLE });
    assert.match(await textOf(page, '[data-lesson="why-hash"]'), /^1 Why hash\? Done /);
    assert.match(await textOf(page, '[data-lesson="chaining"]'), /^3 Chaining Page 3 of \d+ /);
    assert.equal(await textOf(page, ".lesson-list .list-head span"), "1 of 12 done");
    assert.match(await textOf(page, '[data-topic="hash"]'), /^Hash values Mastered/);
    assert.equal(await textOf(page, '[data-topic="linear"]'), "Linear probing Easy: passed.");
    assert.deepEqual(await openedBy(page, "#way-on"), { view: "lesson", lesson: "chaining", page: "3" });
  }));

test("a level is ticked by a flawless exercise, but not by one whose answers were seen", () =>
  withPage({ hash }, async (page) => {
    const topic = '[data-topic="linear"]';
    const first = await openedBy(page, topic);
    assert.deepEqual(first, { view: "exercise", topic: "linear", difficulty: "easy", seed: "1" });
    const answers = await rightAnswers(page);
    await answer(page, "2", ...answers);
    await page.locator("#proceed").evaluateAll((buttons) => buttons[0]?.click());
    await page.click("#try-again");
    await answer(page, ...answers);
    await show(page, OVERVIEW);
    assert.equal(await textOf(page, topic), "Linear probing");

    assert.equal((await openedBy(page, topic)).seed, "2");
    await answer(page, ...(await rightAnswers(page)));
    await show(page, OVERVIEW);
    assert.equal(await textOf(page, topic), "Linear probing Easy: passed.");
    assert.equal((await openedBy(page, topic)).difficulty, "medium");
  }));

test("Open adds to the progress or says why not, Save writes it, and Erase asks first", () =>
  withPage({ hash }, async (page) => {
    await reloadWith(page, {
      [ENTRY]: '{"format":"hashlab-progress","v":1,"records":[["lesson","cuckoo",2,0.1,[[1,1]]]]}',
    });
    for (const [name, bytes, said] of [
      ["empty.json", "", /is empty/],
      ["scenario.json", '{"v":1,"size":"7"}', /not Hashlab’s progress/],
      ["newer.json", SAMPLE.replace('"v":1', '"v":2'), /format 2, from a newer Hashlab/],
      ["picture.png", [0x89, 0x50, 0x4e, 0x47, 1, 2], /text/],
      ["cut.json", SAMPLE.slice(0, 130), /Part of cut.json could not be read/],
      [
        "notepad.txt",
        Buffer.from(`\ufeff${SAMPLE.replaceAll("\n", "\r\n")}`, "utf16le"),
        /is added to yours/,
      ],
    ])
      assert.match(await open(page, name, Buffer.from(bytes)), said);
    await page.reload();
    const file = JSON.parse(await saved(page, "#save-progress"));
    assert.deepEqual(namesIn(file, "lesson").sort(), ["chaining", "cuckoo", "why-hash"]);

    await page.press("#erase-progress", "Enter");
    await page.press("#cancel-erase:focus", "Enter");
    assert.deepEqual((await stateOf(page)).records, file.records);
    await page.press("#erase-progress:focus", "Enter");
    await page.click("#confirm-erase");
    assert.equal(await textOf(page, "#progress-said"), "Your progress is erased.");
    await page.reload();
    assert.equal(await textOf(page, "#way-on"), "Start: Why hash?");
  }));

for (const options of [
  { colorScheme: "light", width: 1280, height: 720 },
  { colorScheme: "dark", width: 360, locale: "de" },
]) {
  test(`${options.colorScheme}, ${options.width} px: the overview keeps to WCAG 2.2 AA, and scrolls only down and inside itself`, () =>
    withPage({ ...options, hash }, async (page) => {
      await reloadWith(page, { [ENTRY]: SAMPLE.slice(0, -3) });
      const { y, height } = await page.locator("#way-on").boundingBox();
      assert.ok(y + height < 360, "the way on is in sight");
      await page.click("#glossary summary");
      await page.locator("#glossary dt").first().waitFor();
      await page.click("#erase-progress");
      await page.evaluate(fileOf("node_modules/axe-core/axe.min.js").toString());
      const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
      const { violations } = await page.evaluate(
        (tags) => axe.run({ runOnly: tags, resultTypes: ["violations"] }),
        runOnly,
      );
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id} at ${nodes[0].target}`),
        [],
      );
      const overflows = await page.locator(".course-overview").evaluate(({ scrollWidth, clientWidth }) => {
        const { scrollWidth: pageWidth, scrollHeight: pageHeight } = document.documentElement;
        return [scrollWidth - clientWidth, pageWidth - innerWidth, pageHeight - innerHeight];
      });
      assert.deepEqual(overflows, [0, 0, 0]);
    }));
}
