import assert from "node:assert/strict";
import { test } from "node:test";
import { misfits, SCREENS } from "./fit.mjs";
import { settled, withPage } from "./harness.mjs";
import { LAB, withDeck } from "./host.mjs";
import { addressOf, stepOf, textOf } from "./page.mjs";

const SCENARIO = "strategy=linear&size=7&ops=3%2010&step=0";
const slideOf = (page) => page.evaluate(() => Reveal.getIndices().h);

test("the button presents in full screen, a clicker steps, and Escape comes back", () =>
  withPage({ hash: SCENARIO, height: 720 }, async (page) => {
    await settled(page);
    await page.click("#present");
    await page.locator("hash-lab:fullscreen").waitFor();
    assert.equal(addressOf(page).get("chrome"), "present");
    assert.equal(await page.locator("header, .bar, .pseudocode").count(), 0);
    const steps = [];
    for (const key of ["PageUp", "PageDown", "PageDown", "PageUp", "ArrowRight"]) {
      await page.keyboard.press(key);
      steps.push(await stepOf(page));
    }
    assert.deepEqual(steps, [0, 1, 2, 1, 2]);
    await page.keyboard.press("Escape");
    await page.locator("hash-lab:not(:fullscreen) #size").waitFor();
    assert.deepEqual([addressOf(page).get("chrome"), await stepOf(page)], [null, 2]);
  }));

test("Present fits with pseudocode switched on, and a clicker leads through Predict", () =>
  withPage({ hash: `${SCENARIO}&chrome=present`, height: 720, reducedMotion: "reduce" }, async (page) => {
    const present = SCREENS.find(({ name }) => name === "present");
    await settled(page);
    await page.click("#show-code");
    assert.ok(await page.locator(".pseudocode").isVisible());
    assert.deepEqual(await page.locator("hash-lab").evaluate(misfits, present), []);
    await page.click("#predict");
    await page.locator("#answer").waitFor();
    await page.keyboard.press("PageDown");
    assert.match(await textOf(page, "[part=feedback]"), /^Hint:/);
    await page.keyboard.press("PageDown");
    assert.match(await textOf(page, "[part=feedback]"), /^The answer is 3\. h\(3\) = 3 mod 7 = 3\.$/);
    assert.deepEqual(await page.locator("hash-lab").evaluate(misfits, present), []);
  }));

const SLIDES = {
  "an element": [LAB.replace(">", ' chrome="present" step="0">'), (page) => page],
  "a frame": [
    `<iframe width="900" height="500" src="/index.html#${SCENARIO}&chrome=present"></iframe>`,
    (page) => page.frames()[1],
  ],
};

for (const [name, [markup, frameOf]] of Object.entries(SLIDES)) {
  test(`${name} in a deck takes the clicker on its own slide, and passes it on at either end`, () =>
    withDeck(markup, async (page) => {
      const frame = frameOf(page);
      const arrive = async (key) => {
        await page.keyboard.press(key);
        await page.waitForFunction(() => Reveal.getIndices().h === 1);
        await settled(frame);
        await frame.waitForFunction(() => document.hasFocus());
      };
      const leave = async (key, slide) => {
        await page.keyboard.press(key);
        await page.waitForFunction((wanted) => Reveal.getIndices().h === wanted, slide);
      };
      await frame.waitForFunction(() => customElements.get("hash-lab"));
      await arrive("PageDown");
      assert.equal(await stepOf(frame), 0);
      await leave("PageUp", 0);
      await arrive("PageDown");
      const last = await frame.locator("hash-lab").evaluate(({ steps }) => steps);
      for (let step = 0; step < last; step++) await page.keyboard.press("PageDown");
      assert.deepEqual([await stepOf(frame), await slideOf(page)], [last, 1]);
      await leave("PageDown", 2);
      await arrive("PageUp");
      assert.equal(await stepOf(frame), last);
    }));
}
