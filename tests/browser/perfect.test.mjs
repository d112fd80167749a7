import assert from "node:assert/strict";
import { test } from "node:test";
import { settled, withPage } from "./harness.mjs";
import { narration, picturesAt, storedKeys, textOf, type } from "./page.mjs";

const CLRS =
  "v=1&view=perfect&keys=10 22 37 40 52 60 70 72 75&p=101&hash=((3k %2B 42) mod 101) mod 9&functions=2: 10 18; 7: 23 88";
const STILL = { width: 1280, reducedMotion: "reduce" };

const boxesOf = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
const marksOf = (page) =>
  page
    .locator(".marks li")
    .evaluateAll((all) =>
      all.map(
        (mark) =>
          mark.textContent.trim() +
          "•".repeat(mark.querySelector("i")?.style.getPropertyValue("--dots") ?? 0),
      ),
    );

test("the perfect view builds, looks up, shows a failure and charts many seeds", () =>
  withPage({ hash: "v=1&view=perfect", ...STILL }, async (page) => {
    await settled(page);
    await page.click("#details");
    assert.equal(await page.locator(".outcome, .panel table.data .placed").count(), 0);
    await picturesAt(page, [2]);
    assert.match(await textOf(page, ".working"), /1 \+ 9 \+ 1 \+ 16 = 27 < 36/);
    await picturesAt(page, [10]);
    assert.match(await textOf(page, ".outcome"), /9 keys in 27 cells/);
    assert.equal(await narration(page), "Cell 8 holds 75: found with one comparison.");
    assert.equal((await storedKeys(page)).length, 9);

    await type(page, "lookup", "43");
    assert.equal(await narration(page), "Cell 14 holds 40, so 43 is absent.");
    await page.click("#fold");
    await type(page, "functions", "2: 0 5");
    assert.match(await narration(page), /Rejected: 60 and 72 collide in cell 5\. The function is fixed/);
    assert.equal(await page.locator(".token.rejected").count(), 3);
    assert.match(await textOf(page, ".warning"), /bucket 2 sends two of its keys to one cell/);
    await picturesAt(page, [3]);
    assert.equal(await page.locator(".warning").count(), 0);

    await type(page, "functions", "");
    await page.click("#details");
    await type(page, "keys", "");
    assert.match(await textOf(page, ".outcome"), /0 keys in 0 cells/);
    await page.click("#close");
    await type(page, "keys", "10 22 37");
    await page.click("#many-seeds");
    await settled(page);
    assert.equal(await page.locator(".picture .seed-plot").count(), 3);
    await page.setViewportSize({ width: 360, height: 740 });
    await page.locator(".app.phone").waitFor();
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 360));
  }));

// The figure in CLRS has buckets of 1, 3, 1 and 4 keys, and 75 in place 7 of bucket 2's block.
test("each bucket points to its block, and a click on a key follows the two hops", () =>
  withPage({ hash: `${CLRS}&step=1`, ...STILL }, async (page) => {
    await settled(page);
    assert.deepEqual(await marksOf(page), ["Level 1•", "Bucket ?", "Bucket ?", "Join"]);
    await picturesAt(page, [8]);
    const [blocks, heads] = [await boxesOf(page, ".block > rect"), await boxesOf(page, ".bucket .is-head")];
    const sizes = await page
      .locator(".block")
      .evaluateAll((all) => all.map((each) => each.querySelectorAll("[data-cell]").length));
    assert.deepEqual(sizes, [1, 9, 1, 16]);
    assert.equal(heads.length, 4);
    for (const [index, { left, right, bottom }] of heads.entries()) {
      const block = blocks[index];
      assert.ok(left > block.left && right < block.right && Math.abs(bottom - block.top) < 2);
    }
    assert.match(await textOf(page, ".block:nth-of-type(2)"), /h₂\(k\) = \(\(10·k \+ 18\)\s*mod 101\) mod 9/);

    await page.click('[data-key="75"]');
    await page.click("#key-search");
    await page.locator(".hop").first().waitFor({ state: "attached" });
    assert.equal(await page.inputValue("#lookup"), "75");
    assert.deepEqual(await marksOf(page), ["Level 1•", "Bucket 2•", "Bucket 7•", "Join", "?75••"]);
    const [[tip], [cell]] = [
      await boxesOf(page, ".hop + .is-head"),
      await boxesOf(page, '[data-cell="8"] rect'),
    ];
    assert.ok(tip.right > cell.left && tip.right < cell.right && Math.abs(tip.bottom - cell.top) < 3);
  }));

test("a click looks up a word that needs quotes, in a window that follows it", () =>
  withPage({ hash: 'v=1&view=perfect&keys=1..60 "a \\"b"&lookup={1, "a \\"b"}.', ...STILL }, async (page) => {
    await settled(page);
    assert.match(await textOf(page, ".picture"), /Showing buckets \d+–\d+ of 0–60/);
    await page.locator(`.stored[data-key='a "b']`).click();
    await page.click("#key-search");
    await settled(page);
    assert.equal(await page.inputValue("#lookup"), '1 "a \\"b" "a \\"b"');
    await picturesAt(page, [9999]);
    assert.match(await narration(page), /holds a "b: found/);
  }));

test("Predict does not draw a bucket's square while it asks for its size", () =>
  withPage({ hash: "v=1&view=perfect&mode=practice&keys=30 33 40&hash=k mod 3", ...STILL }, async (page) => {
    await settled(page);
    for (const answer of ["0", "5"]) {
      await page.fill("#answer", answer);
      await page.click("#check");
      await page
        .locator(answer === "0" ? '[data-ask="squares"]' : '[data-choice="yes"]')
        .waitFor({ state: "attached" });
    }
    await page.click('[data-choice="yes"]');
    await page.locator('[data-ask="cells"]').waitFor({ state: "attached" });
    assert.equal(await page.locator(".summand, .block").count(), 0);
  }));

test("the keys of a crowded bucket stay inside it and cover no other", () =>
  withPage(
    { hash: "v=1&view=perfect&keys=1..25&hash=0", width: 360, reducedMotion: "reduce" },
    async (page) => {
      await settled(page);
      const frame = await page.locator('[data-slot="0"] rect').boundingBox();
      const boxes = await page
        .locator(".token rect")
        .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
      assert.equal(boxes.length, 25);
      for (const [index, { left, right, top, bottom }] of boxes.entries()) {
        assert.ok(
          left >= frame.x &&
            right <= frame.x + frame.width &&
            top >= frame.y &&
            bottom <= frame.y + frame.height,
        );
        const covers = (other) =>
          other.left < right - 1 &&
          left < other.right - 1 &&
          other.top < bottom - 1 &&
          top < other.bottom - 1;
        assert.equal(boxes.slice(0, index).some(covers), false);
      }
    },
  ));
