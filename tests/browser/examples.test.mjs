import assert from "node:assert/strict";
import { test } from "node:test";
import { settled, withPage } from "./harness.mjs";
import { picturesAt } from "./page.mjs";

const MOST_STEPS = 20;

async function checkSteps(page, id) {
  const last = Number(await page.locator("#player-scrub").getAttribute("max"));
  const stride = Math.ceil((last + 1) / MOST_STEPS);
  const steps = Array.from({ length: Math.floor(last / stride) + 1 }, (_, index) => index * stride);
  const forward = await picturesAt(page, steps);
  const backward = (await picturesAt(page, steps.toReversed())).reverse();
  for (const [index, picture] of forward.entries()) {
    assert.equal(backward[index], picture, `${id}, step ${steps[index]}`);
    assert.doesNotMatch(picture, /NaN|undefined|\{[a-z]\w+[,|}]|>\s*step\.\w/, `${id}, step ${steps[index]}`);
  }
}

test("every example runs, fits a phone, and looks the same stepping back as playing forward", () =>
  withPage({ width: 360, reducedMotion: "reduce" }, async (page) => {
    await settled(page);
    const ids = await page
      .locator("[data-example]")
      .evaluateAll((all) => all.map(({ dataset }) => dataset.example));
    assert.ok(ids.length > 0);
    for (const id of ids) {
      await page.click("#examples");
      await page.click(`[data-example="${id}"]`);
      await settled(page);
      assert.equal(await page.locator("hash-lab").getAttribute("data-state"), "ready", id);
      assert.equal(await page.locator(".example-note").count(), 1, id);
      assert.ok(
        await page.evaluate(() => document.documentElement.scrollWidth <= 360),
        `${id} scrolls sideways`,
      );
      if (await page.locator("#player-scrub").count()) await checkSteps(page, id);
    }
  }));
