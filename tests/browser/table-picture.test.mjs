import assert from "node:assert/strict";
import { test } from "node:test";
import { misfitsOn } from "./fit.mjs";
import { settled, withPage } from "./harness.mjs";
import { storedKeys } from "./page.mjs";

const working = (page) => page.locator(".working text").allTextContents();

/** Shows a scenario so many steps before its end. */
async function open(page, scenario, back = 0) {
  const lab = page.locator("hash-lab");
  await lab.evaluate((element, fields) => {
    element.scenario = fields;
  }, scenario);
  await settled(page);
  await lab.evaluate(async (element, steps) => {
    element.seek(element.steps - steps);
    while (!(await element.updateComplete));
  }, back);
}

/** Runs in the page. Plays the motions in hand, and gives the keys that move and the pairs that cover each other. */
function traffic(element) {
  const motions = element.shadowRoot.getAnimations();
  const keys = [...element.shadowRoot.querySelectorAll(".token")];
  const moments = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9].map((share) => {
    for (const motion of motions) {
      motion.pause();
      motion.currentTime = share * motion.effect.getComputedTiming().endTime;
    }
    return keys.map((key) => key.querySelector("rect").getBoundingClientRect());
  });
  for (const motion of motions) motion.finish();
  const covers = (one, other) =>
    Math.abs(one.x - other.x) < one.width / 2 && Math.abs(one.y - other.y) < one.height / 2;
  const names = keys.map((key) => key.dataset.key);
  return {
    moved: names.filter((_, at) => !covers(moments[0][at], moments[9][at])),
    met: names.flatMap((name, at) =>
      names.flatMap((other, before) =>
        before < at && moments.some((boxes) => covers(boxes[at], boxes[before])) ? `${other} ${name}` : [],
      ),
    ),
  };
}

test("the working numbers a probe as the sentence does, and its slot is filled", () =>
  withPage({}, async (page) => {
    await open(page, { strategy: "linear", size: "17", hash: "2k mod m", ops: "3 20 12 2 19 11" }, 2);
    assert.deepEqual(await working(page), ["h(11) = 2·11 mod 17 = 5", "probe 4: 5 + 3 = 8"]);
    assert.deepEqual(await page.locator(".badge").allTextContents(), ["1", "2", "3", "4"]);
    assert.deepEqual(await page.locator(".token:has(rect.is-focus) title").allTextContents(), ["12"]);

    await open(page, { strategy: "quadratic", size: "11", probe: "h + i + 3i^2", ops: "4 15 26" }, 1);
    assert.equal((await working(page))[1], "probe 3: h + i + 3·i² = 4 + 2 + 3·2² = 18 → mod 11 = 7");
    assert.equal(await page.locator("[data-slot]:has(rect.is-focus)").getAttribute("data-slot"), "7");

    // 16 takes the slot of 1, which goes on.
    await open(page, { strategy: "robin-hood", size: "8", ops: "8 1 16" }, 1);
    assert.deepEqual(await working(page), ["h(1) = 1 mod 8 = 1", "probe 3: 1 + 1 = 2"]);
  }));

test("the working leaves the new size to the sieve", () =>
  withPage({ hash: "strategy=linear&size=3&grow=nextprime(2m)&ops=0 1 2 3&step=10" }, async (page) => {
    await settled(page);
    const values = [];
    for (let step = 0; step < 4; step++) {
      values.push(...(await working(page)));
      await page.keyboard.press("ArrowRight");
      await settled(page);
    }
    assert.deepEqual(
      values,
      ["?", "?", "?", "7"].map((value) => `new size = nextprime(2·3) = ${value}`),
    );
  }));

test("rivals are level side by side, each with its name and sequence, and stacked on a phone", () =>
  withPage({ reducedMotion: "reduce" }, async (page) => {
    const rivals = { strategy: "quadratic", versus: "quadratic", "versus-probe": "h + 2i" };
    await open(page, { ...rivals, size: "7", ops: "0 7" }, 1);
    assert.deepEqual(await page.locator(".table-picture h2").allTextContents(), [
      "Quadratic probing, h + i²",
      "Quadratic probing, h + 2·i",
    ]);
    assert.equal((await working(page))[3], "probe 2: h + 2·i = 0 + 2·1 = 2");
    const slots = () =>
      page
        .locator("[data-slot='0']")
        .evaluateAll((all) => all.map((slot) => slot.getBoundingClientRect().toJSON()));
    const [left, right] = await slots();
    assert.ok(left.y === right.y && right.x > left.x + 7 * left.width);
    await page.setViewportSize({ width: 390, height: 844 });
    await page.locator(".phone").waitFor();
    await page.locator("hash-lab").evaluate((element) => element.updateComplete);
    const [upper, lower] = await slots();
    assert.ok(lower.y > upper.bottom && lower.x < upper.right);
  }));

test("a chain too long for the room follows the search, and counts the keys out of sight", () =>
  withPage({ width: 900, height: 560 }, async (page) => {
    await open(page, { strategy: "chaining", size: "1", ops: "insert 1..30; search 20" });
    const shown = (await storedKeys(page)).map(Number);
    assert.ok(shown.includes(20));
    assert.deepEqual(await page.locator(".picture .unshown").allTextContents(), [
      `+${shown[0] - 1}`,
      `+${30 - shown.at(-1)}`,
    ]);
  }));

test("keys go round each other, from step to step and when m is stepped", () =>
  withPage({}, async (page) => {
    const lab = page.locator("hash-lab");
    await page.addStyleTag({ content: "hash-lab::part(picture) { --motion: 1000s }" });
    for (const scenario of [
      { strategy: "robin-hood", size: "8", ops: "8 1 16 2; delete 16" },
      { strategy: "brent", size: "7", hash2: "1 + (k mod 5)", ops: "1 2 15" },
      { strategy: "chaining", size: "2", "max-load": "2", ops: "1 3 5 7 9; delete 1" },
    ]) {
      let journeys = 0;
      await open(page, scenario, 1000);
      await lab.evaluate(traffic);
      for (let step = 1, last = await lab.evaluate((element) => element.steps); step <= last; step++) {
        await lab.evaluate(async (element, to) => {
          element.seek(to);
          while (!(await element.updateComplete));
        }, step);
        const { moved, met } = await lab.evaluate(traffic);
        assert.deepEqual(met, [], `${scenario.strategy}, step ${step}`);
        if (moved.includes("1")) journeys++;
      }
      // It is placed, and later robbed, asked to step aside or moved to a new table.
      assert.ok(journeys > 1, scenario.strategy);
    }

    // From the slots 5, 2, 3 of 7 to the slots 4, 2, 3 of 8, and 14 from 0 past them all to 6.
    await open(page, { strategy: "linear", size: "7", ops: "12 2 3 14" });
    await lab.evaluate(traffic);
    await page.locator("#size").press("ArrowUp");
    await page.locator("[data-slot='7']").waitFor();
    const { moved, met } = await lab.evaluate(traffic);
    assert.ok(moved.includes("12") && moved.includes("14"));
    assert.deepEqual(met, []);
  }));

test("large tables, long keys, long sums and a large sieve fit every screen", () =>
  withPage({ reducedMotion: "reduce" }, async (page) => {
    for (const scenario of [
      { strategy: "linear", size: "65536", ops: "65535 131071" },
      { strategy: "double", size: "40", ops: "insert Donaudampfschifffahrt=long fig" },
      { strategy: "double", versus: "chaining", size: "40", ops: "1 41 81" },
      { strategy: "linear", size: "500", "max-load": "1/500", grow: "nextprime(2m)", ops: "1 2" },
      { strategy: "linear", size: "101", analyse: "yes", ops: "1 102" },
    ]) {
      await open(page, scenario);
      assert.deepEqual(await misfitsOn(page), [], JSON.stringify(scenario));
    }
  }));
