import assert from "node:assert/strict";
import { test } from "node:test";
import { settled, withPage } from "./harness.mjs";
import { fileOf } from "./host.mjs";

const AXE = fileOf("node_modules/axe-core/axe.min.js").toString();
const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

async function problems(page) {
  await page.waitForFunction(
    () => !document.querySelector("hash-lab").shadowRoot.querySelector(".placeholder"),
  );
  const { violations } = await page.evaluate(
    (runOnly) => axe.run({ runOnly, resultTypes: ["violations"] }),
    WCAG,
  );
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ target }) => `${id} at ${target}`),
  );
  return overflow > 0 ? [...found, `scrolls sideways by ${overflow} px`] : found;
}

for (const options of [
  { colorScheme: "light", width: 1280 },
  { colorScheme: "dark", width: 360, locale: "de" },
]) {
  test(`${options.colorScheme}, ${options.width} px: no view breaks WCAG 2.2 AA or scrolls sideways`, () =>
    withPage({ ...options, reducedMotion: "reduce" }, async (page) => {
      await page.evaluate(AXE);
      await settled(page);
      const found = {};
      // On a narrow screen the button is in a menu.
      const press = async (id, menu) => {
        if (menu && !(await page.locator(id).isVisible())) await page.click(menu);
        await page.click(id);
        await settled(page);
      };
      await press("#share", "#more");
      await page.locator(".preview .stage").waitFor();
      found.share = await problems(page);
      await page.click("#examples");
      await page.fill("#find-example", "robin");
      found.examples = await problems(page);
      await page.click("#close");
      for (const tab of await page.locator("nav button").evaluateAll((all) => all.map(({ id }) => id))) {
        await press(`#${tab}`, "#views");
        found[tab] = await problems(page);
        if (tab === "tab-lesson") continue;
        await press("#fold", "#edit");
        found[`${tab} options`] = await problems(page);
        await page.click("#details");
        if (!(await page.locator(".equivalent[open]").count())) await page.click("#equivalent");
        found[`${tab} details`] = await problems(page);
      }
      await press("#tab-lesson", "#views");
      await press(".welcome button");
      await page.fill("#lesson-answer", "2");
      for (const button of [
        "#lesson-check",
        "#lesson-tell",
        "#lesson-next",
        "#lesson-next",
        "#edit-lesson",
      ]) {
        await press(button);
        found[`lesson ${button}`] = await problems(page);
      }
      await press("#tab-table", "#views");
      await press("#present", "#more");
      found.present = await problems(page);
      assert.deepEqual(
        Object.entries(found).filter(([, list]) => list.length > 0),
        [],
      );
    }));
}

test("Tab reaches every control, and each shows the focus", () =>
  withPage({}, async (page) => {
    await settled(page);
    const wanted = await page
      .locator(":is(button, input, select, textarea, summary)[id]:visible")
      .evaluateAll((all) => all.map(({ id }) => id));
    const reached = new Set();
    for (let presses = 0; presses < 100 && !reached.has(wanted.at(-1)); presses++) {
      await page.keyboard.press("Tab");
      const [id, outline] = await page
        .locator("hash-lab")
        .evaluate(({ shadowRoot: { activeElement } }) => [
          activeElement.id,
          getComputedStyle(activeElement).outlineStyle,
        ]);
      assert.notEqual(outline, "none", id);
      reached.add(id);
    }
    assert.deepEqual(
      wanted.filter((id) => !reached.has(id)),
      [],
    );
    assert.equal(await page.locator(".narration").getAttribute("role"), "status");
  }));

test("with reduced motion nothing travels and nothing starts by itself", () =>
  withPage({ hash: "autoplay&size=5&ops=1%206&step=0", reducedMotion: "reduce" }, async (page) => {
    await settled(page);
    const moving = await page.locator("hash-lab").evaluate(async (element) => {
      let count = Number(element.playing);
      for (let step = 1; step <= element.steps; step++) {
        element.seek(step);
        await element.updateComplete;
        count += element.shadowRoot
          .getAnimations()
          .filter(({ effect }) => effect.getTiming().duration > 0).length;
      }
      return count;
    });
    assert.equal(moving, 0);
  }));
