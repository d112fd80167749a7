import assert from "node:assert/strict";
import { test } from "node:test";
import { settled, withPage } from "./harness.mjs";
import { fileOf } from "./host.mjs";
import { addressOf, narration, stepOf, textOf } from "./page.mjs";

const AXE = fileOf("node_modules/axe-core/axe.min.js").toString();
const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

// In a table of one slot, the second key meets the first.
const CLASH = "strategy=chaining&size=1&ops=insert tombstone cluster";

test("a term in the sentence explains itself by click or key, but a user's key and Present have none", () =>
  withPage({ hash: CLASH }, async (page) => {
    await settled(page);
    const [lab, term, tip] = ["hash-lab", ".term", "#term-tip"].map((selector) => page.locator(selector));
    await lab.evaluate((element) => element.seek(4));
    assert.match(await narration(page), /^Probe 1: .* tombstone, not cluster/);
    assert.deepEqual(await term.allTextContents(), ["Probe"]);
    await term.click();
    assert.match(await tip.textContent(), /^probe One look at a slot/);
    assert.equal(await term.getAttribute("aria-expanded"), "true");
    await page.click("h1");
    assert.equal(await tip.count(), 0);

    await page.click("#details");
    await term.press("Enter");
    assert.equal(await tip.count(), 1);
    await page.keyboard.press("Escape");
    assert.deepEqual([await tip.count(), await page.locator(".panel").count()], [0, 1]);
    await page.keyboard.press("Space");
    assert.deepEqual([await tip.count(), await stepOf(page)], [1, 4]);
    await lab.evaluate((element) => element.seek(0));
    await tip.waitFor({ state: "detached" });

    await lab.evaluate((element) => {
      element.seek(4);
      element.chrome = "present";
    });
    await settled(page);
    assert.match(await narration(page), /^Probe 1/);
    assert.equal(await page.locator(".term, #lesson-link").count(), 0);
  }));

test("on a dark phone each explanation is in sight and accessible, and Details leads to the lesson", () => {
  const phone = { width: 360, height: 640, hasTouch: true, colorScheme: "dark", locale: "de" };
  return withPage({ ...phone, hash: "view=exercise&topic=deletion&difficulty=medium" }, async (page) => {
    await settled(page);
    const terms = await page.locator(".term").all();
    assert.ok(terms.length >= 2);
    for (const term of terms) {
      await term.tap();
      const { x, y, width, height } = await page.locator("#term-tip").boundingBox();
      assert.ok(x >= 0 && y >= 0 && x + width <= 360 && y + height <= 640, await term.textContent());
      if (term !== terms.at(-1)) await term.tap();
    }
    await page.evaluate(AXE);
    const { violations } = await page.evaluate((runOnly) => axe.run({ runOnly }), WCAG);
    assert.deepEqual(
      violations.map(({ id }) => id),
      [],
    );
    await page.tap("#details");
    await page.tap("#lesson-link");
    await settled(page);
    assert.equal(addressOf(page).get("lesson"), "deleting");
  });
});

test("the stage's link follows the strategy, and opens that lesson", () =>
  withPage({ hash: "strategy=linear&ops=1" }, async (page) => {
    await settled(page);
    assert.match(await textOf(page, "#lesson-link"), /^Lesson: Linear probing/);
    await page.selectOption("#strategy", "chaining");
    await settled(page);
    await page.getByRole("button", { name: "Lesson: Chaining" }).click();
    await settled(page);
    assert.deepEqual([addressOf(page).get("view"), addressOf(page).get("lesson")], ["lesson", "chaining"]);
  }));
