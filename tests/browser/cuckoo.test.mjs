import assert from "node:assert/strict";
import { test } from "node:test";
import { settled, withPage } from "./harness.mjs";
import { narration, storedKeys, textOf } from "./page.mjs";

const seek = (page, step) => page.locator("#player-scrub").fill(String(step));
const texts = async (page, selector) => (await page.locator(selector).allTextContents()).sort();

test("a walk round one cycle is numbered on the graph, with the evicted key in hand", () =>
  withPage(
    { hash: "strategy=cuckoo&size=5&initial=_ 1 7 _ _ / 2 6 _ _ _&ops=insert 11&step=5" },
    async (page) => {
      await settled(page);
      assert.match(await narration(page), /^Swap 2: 1 takes T₂\[0\] and evicts 2,/);
      assert.deepEqual(await texts(page, ".token.flying title"), ["2"]);
      assert.deepEqual(await texts(page, ".edge.in-hand .name"), ["2"]);
      assert.deepEqual(await texts(page, ".edge.cycle .name"), ["1", "2", "6", "7"]);
      await seek(page, 10);
      assert.match(await narration(page), /^Case \(b\).* 5 evictions/);
      assert.deepEqual(await texts(page, ".edge .badge text"), ["1,6", "2", "3", "4", "5"]);
    },
  ));

test("a slot keeps its place in the graph while keys are added", () =>
  withPage({ hash: "strategy=cuckoo&size=5&ops=1 7 6 18 3 11&step=4" }, async (page) => {
    await settled(page);
    const places = () =>
      page.locator(".node").evaluateAll((all) => all.map((node) => node.textContent + node.style.transform));
    const early = await places();
    await seek(page, await page.locator("#player-scrub").getAttribute("max"));
    const late = await places();
    assert.ok(early.length === 2 && late.length > 4);
    for (const place of early) assert.ok(late.includes(place), place);
  }));

test("a rehash keeps every key on screen and names the new functions", () =>
  withPage(
    { width: 320, hash: "strategy=cuckoo&size=5&max-loop=3&initial=_ 1 _ _ _ / 26 _ _ _ _&ops=51" },
    async (page) => {
      await settled(page);
      const last = Number(await page.locator("#player-scrub").getAttribute("max"));
      for (let step = 1; step <= last; step++) {
        await seek(page, step);
        assert.deepEqual(await texts(page, ".token title"), ["1", "26", "51"], `step ${step}`);
      }
      assert.equal((await storedKeys(page)).length, 3);
      assert.match(await textOf(page, ".table-picture details"), /h₁\(k\) = .*mod.*h₂\(k\) = /);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 320));
    },
  ));

test("large tables show maps, and only the walk's component", () => {
  const others = Array.from({ length: 40 }, (_, index) => 4097 * (index + 10)).join(" ");
  return withPage({ hash: `strategy=cuckoo&size=4096&ops=${others} 1 4097` }, async (page) => {
    await settled(page);
    assert.equal(await page.locator(".map").count(), 2);
    assert.deepEqual(await texts(page, ".edge .name"), ["1", "4097"]);
  });
});
