import assert from "node:assert/strict";
import { test } from "node:test";
import { settled } from "./harness.mjs";
import { fileOf, LAB, SCRIPT, withHost } from "./host.mjs";
import { answer, namesIn, SAMPLE, show, stateOf } from "./progress.mjs";

// Seed 1 inserts 12, 13, 55 and 20 into 7 slots: the homes are 5, 6 and 6, and 55 goes on to 0.
const EXERCISE = { view: "exercise", topic: "linear", seed: "1" };
const files = { "/hashlab-course.js": fileOf("dist/hashlab-course.js") };
const WATCH_STORAGE = `<script>
  var touched = [];
  for (const name of ["localStorage", "sessionStorage", "indexedDB"])
    Object.defineProperty(window, name, { get: () => void touched.push(name) });
</script>`;

const assign = (page, state) =>
  page.locator("hash-lab").evaluate((lab, given) => {
    try {
      lab.state = given;
      return "taken";
    } catch ({ name, code, message }) {
      return `${name} ${code}: ${message}`;
    }
  }, state);

test("a host resumes an exercise and a lesson from their states, and the element never touches storage", () =>
  withHost(
    `${WATCH_STORAGE}${SCRIPT}<hash-lab></hash-lab>`,
    async (page) => {
      await page.evaluate(() => {
        addEventListener("progress", ({ detail }) =>
          Object.assign(window, { heard: JSON.stringify(detail.state) }),
        );
      });
      const heard = async () => JSON.parse(await page.evaluate(() => window.heard));
      await show(page, EXERCISE);
      assert.deepEqual(await stateOf(page), {
        format: "hashlab-progress",
        v: 1,
        records: [],
        scenario: EXERCISE,
      });
      await answer(page, "5", "2", "6", "6");
      const exercise = await heard();
      assert.deepEqual(exercise, await stateOf(page));
      assert.deepEqual(exercise.records[0][2], [["5"], ["2", "6"], ["6"]]);

      await show(page, { view: "lesson", lesson: "why-hash" });
      await page.click("#lesson-next");
      await page.waitForFunction(() => JSON.parse(window.heard).scenario.page === "2");
      const lesson = await heard();
      await show(page, { view: "lesson" });
      await page.click("#write-lesson");
      await page.locator(".editor textarea").fill("# Mine");
      assert.deepEqual(await page.evaluate(() => touched), []);

      await page.reload();
      await assign(page, lesson);
      await page.getByRole("heading", { name: "Let the key say where" }).waitFor();
      await assign(page, exercise);
      await page
        .getByText(/After slot 6, where does 55 look next/)
        .first()
        .waitFor();
      assert.deepEqual(await stateOf(page), exercise, "the lesson's record is replaced too");
      assert.deepEqual(await page.evaluate(() => touched), []);
    },
    { files },
  ));

test("a state may come before the script or the connection, and a bad one changes nothing", () => {
  const state = { ...JSON.parse(SAMPLE), scenario: { strategy: "chaining", size: "5", ops: "insert 1 6" } };
  const early = (id, value) =>
    `${LAB.replace("<hash-lab", `<hash-lab loading="eager" id="${id}"`)}<script>${id}.state = ${JSON.stringify(value)}</script>`;
  return withHost(
    `<meta charset="utf-8">${early("good", state)}${early("bad", { v: 1 })}${SCRIPT}`,
    async (page) => {
      await page.locator("#bad[data-state=ready]").waitFor();
      assert.equal(await page.evaluate(() => bad.scenario.size), "7");
      await page.evaluate(() => bad.remove());
      await settled(page);
      assert.deepEqual(await stateOf(page), state);

      await page.evaluate(() => {
        const lab = Object.assign(document.createElement("hash-lab"), { state: good.state });
        good.replaceWith(lab);
      });
      await settled(page);
      assert.deepEqual(await stateOf(page), state);

      const empty = { ...state, records: [] };
      for (const [bad, expected] of [
        [null, /^ScenarioError error.progress.other: .*"format": "hashlab-progress"/],
        [JSON.stringify(state), /error.progress.other/],
        [{ ...empty, v: 2 }, /error.progress.newer: .*format 2/],
        [{ ...empty, records: "none" }, /error.progress.damaged/],
        [{ ...empty, scenario: { size: {} } }, /error.field.not-text/],
      ]) {
        assert.match(await assign(page, bad), expected);
        assert.deepEqual(await stateOf(page), state);
      }
      await assign(page, { ...state, scenario: undefined, records: [["lesson"], state.records[0]] });
      const after = await stateOf(page);
      assert.deepEqual([namesIn(after, "lesson"), after.scenario], [["why-hash"], state.scenario]);
    },
    { expectedErrors: /not Hashlab’s progress/ },
  );
});
