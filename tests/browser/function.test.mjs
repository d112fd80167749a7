import assert from "node:assert/strict";
import { test } from "node:test";
import { settled, withPage } from "./harness.mjs";
import { textOf, type } from "./page.mjs";

async function press(page, selector) {
  await page.locator(selector).press("Enter");
  await settled(page);
}

test("keys are worked out, methods picked, m repaired and bad keys scattered", () =>
  withPage({ hash: "view=function" }, async (page) => {
    await settled(page);
    assert.match(await textOf(page, ".worked"), /S 83 k 107 o 111 k = 5466991/);
    await press(page, '.key:has(text:text-is("hat"))');
    assert.match(await textOf(page, ".worked"), /h 104 a 97 t 116/);
    await page.getByRole("button", { name: /^sok in slot/ }).click();
    await page.getByRole("button", { name: /^sok in slot/, pressed: true }).waitFor();
    await page.getByRole("button", { name: /^hue in slot/ }).press("Space");
    await page.getByText("The working for hue").waitFor();

    await type(page, "keys", "abc cab bca");
    await type(page, "size", "255");
    assert.match(await textOf(page, ".finding"), /Worse than random\. C\(h\) = 6/);
    assert.match(await textOf(page, ".advice"), /anagrams always collide/);
    await press(page, "#use-prime");
    assert.match(await textOf(page, ".advice"), /is a good choice/);

    for (const [method, part] of [
      ["multiplication", ".circle"],
      ["multiply-shift", ".bits mark"],
      ["dot", ".worked table"],
      ["horner", ".worked table"],
      ["division", ".advice"],
    ]) {
      await page.selectOption("#method", method);
      await settled(page);
      assert.equal(await page.inputValue("#method"), method);
      assert.equal(await page.locator(part).count(), 1, method);
    }

    await press(page, "#find-bad");
    assert.match(await textOf(page, ".typed"), /All 8 keys land in slot 0.*C\(h\) = 56/);
    const first = await textOf(page, ".universal code");
    await press(page, "#draw-again");
    assert.notEqual(await textOf(page, ".universal code"), first);
    await press(page, "#use-bad");
    assert.match(await textOf(page, ".finding"), /C\(h\) = 56/);
  }));

test("the Examples menu is searched, and forgets the search once one is opened", () =>
  withPage({ width: 360 }, async (page) => {
    await settled(page);
    const all = await page.locator("[data-example]").count();
    await page.click("#examples");
    await type(page, "find-example", "GOLDEN short");
    assert.equal(await page.locator("[data-example]").count(), 1);
    await press(page, "[data-example]");
    assert.match(await textOf(page, ".outcome"), /slot 9931/);
    assert.equal(await page.locator("[data-example]").count(), all);
  }));
