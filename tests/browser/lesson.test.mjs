import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { settled, withPage } from "./harness.mjs";
import { fileOf, SCRIPT, withHost } from "./host.mjs";
import { addressOf, narration, textOf } from "./page.mjs";

const EXAMPLE = /````markdown\n(.*?)````/s.exec(fileOf("docs/teach/writing-lessons.md").toString())[1];
const still = { reducedMotion: "reduce" };
const linkTo = (text, more = "") => `view=lesson&text=${encodeURIComponent(text)}${more}`;
const lab = (page) => page.locator("hash-lab");

async function press(page, selector) {
  await page.locator(selector).first().click();
  await settled(page);
}

async function fill(page, selector, text) {
  await page.fill(selector, text);
  await settled(page);
}

const saved = async (page, selector) =>
  (await Promise.all([page.waitForEvent("download"), page.click(selector)]))[0];

test("the manual's lesson runs: a click is marked on its slot, a link and a slider drive picture and text", () =>
  withPage({ hash: linkTo(EXAMPLE), ...still }, async (page) => {
    await settled(page);
    assert.match(await textOf(page, ".prose p:not(.footnote)"), /^This table has 7 slots\./);
    assert.equal(await page.locator(".prose math").count(), 2);
    assert.equal(await page.locator(".drives").count(), 0);
    await page.fill("#lesson-answer", "five");
    await press(page, "#lesson-check");
    assert.match(await textOf(page, "[part=feedback]"), /^Type a number/);
    await press(page, '[data-slot="4"] rect');
    assert.match(await textOf(page, "[part=feedback]"), /Not 4\. Divide 33 by 7/);
    assert.equal(await page.locator(".mark.wrong").count(), 1);
    await press(page, '[data-slot="5"] rect');
    assert.match(await textOf(page, "[part=feedback]"), /Slot 5\. 33 leaves the remainder 5\./);
    assert.equal(
      await lab(page).evaluate(({ playing, step, steps }) => playing && step > 0 && step < steps),
      true,
    );
    await press(page, ".drives");
    assert.deepEqual(await lab(page).evaluate(({ result }) => result.tables[0][5].toSorted()), ["33", "40"]);
    assert.equal(await page.locator("[part=feedback]").count(), 0);

    await press(page, "#lesson-next");
    assert.equal(addressOf(page).get("page"), "2");
    // Of 10, 20, 30 and 40, all share a slot at m = 5, and two at m = 4.
    for (const [size, said] of [
      [5, /4 keys share/],
      [4, /2 keys share/],
      [11, /With 11 slots, no two/],
    ]) {
      await fill(page, "#lesson-slider", String(size - 2));
      assert.match(await textOf(page, "[part=feedback]"), said);
    }
    await press(page, "#open-view");
    assert.deepEqual(await lab(page).evaluate(({ scenario }) => scenario), {
      view: "function",
      hash: "k mod m",
      keys: "10 20 30 40",
      size: "11",
    });
    await press(page, "#way-back");
    await page.reload();
    await settled(page);
    assert.match(await textOf(page, "[part=feedback]"), /With 11 slots/);
    await press(page, "#lesson-next");
    assert.equal(await textOf(page, ".prose h2"), "✓ Lesson done");
  }));

test("an embedded lesson takes its page, has its picture's steps, and resumes through its state", () =>
  withHost(
    `${SCRIPT}<hash-lab view="lesson" chrome="player"></hash-lab>`,
    async (page) => {
      await lab(page).evaluate((element, text) => element.setAttribute("text", text), EXAMPLE);
      await settled(page);
      // Each of the two inserts is hashed and then stored.
      assert.deepEqual(await lab(page).evaluate(({ step, steps }) => [step, steps]), [4, 4]);
      await lab(page).evaluate((element) => element.seek(1));
      assert.match(await narration(page), /\b10\b/);
      await page.fill("#lesson-answer", "5");
      await press(page, "#lesson-check");
      const state = await lab(page).evaluate((element) => element.state);
      assert.equal(await page.evaluate(() => localStorage.length), 0);
      await page.reload();
      await lab(page).evaluate(
        (element, given) => Object.assign(element, { state: given }).updateComplete,
        state,
      );
      await settled(page);
      assert.match(await textOf(page, ".outcome .right"), /Slot 5/);
      for (const [name, value, said] of [
        ["page", "3", /no page “3”.*2 pages/],
        ["size", "7", /no field “size”/],
      ]) {
        const error = await lab(page).evaluate(
          (element, attribute) =>
            new Promise((resolve) => {
              element.addEventListener("error", ({ detail }) => resolve(detail), { once: true });
              element.setAttribute(...attribute);
            }),
          [name, value],
        );
        assert.equal(error.field, name);
        assert.match(error.message, said);
      }
    },
    still,
  ));

test("in Present a clicker shows the answer, steps through the picture and turns the page", () =>
  withPage({ hash: linkTo(EXAMPLE, "&chrome=present"), ...still }, async (page) => {
    const click = async (key) => {
      await settled(page);
      await page.keyboard.press(key);
      await settled(page);
    };
    await click("PageDown");
    assert.match(await textOf(page, ".outcome .told"), /Slot 5/);
    for (let presses = 0; presses < 5 && !addressOf(page).has("page"); presses++) await click("PageDown");
    assert.equal(await textOf(page, ".prose h2"), "Spread them out");
    await click("PageUp");
    assert.equal(await textOf(page, ".prose h2"), "Every key has a slot");
  }));

test("HTML, pictures and script links stay text, and nothing is fetched, under a strict policy too", () => {
  const raw = [
    "<script>window.ran = 1</script>",
    '<img src="/one.png" onerror="window.ran = 1">',
    "![two](/two.png)",
    "[three](javascript:window.ran=1)",
    "[four](data:text/html,x)",
    "<style>@import '/five.css'</style>",
  ];
  const maths = "$\\href{javascript:window.ran=1}{x}$ $\\includegraphics{/six.png}$ $x^2$";
  const text = `# <b>T</b>\n## <i>P</i>\n${raw.join("\n\n")}\n\n${maths} [home](https://example.org/)`;
  const headers = {
    "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:",
  };
  return withHost(
    `${SCRIPT}<hash-lab view="lesson"></hash-lab>`,
    async (page, { requests }) => {
      await lab(page).evaluate((element, given) => element.setAttribute("text", given), text);
      await settled(page);
      assert.deepEqual((await page.locator(".prose p").allTextContents()).slice(0, raw.length), raw);
      assert.equal(await textOf(page, ".prose h2"), "<i>P</i>");
      assert.deepEqual(
        await page
          .locator(".prose :is([href], [src], script, style)")
          .evaluateAll((all) => all.map(({ href }) => href)),
        ["https://example.org/"],
      );
      assert.equal(await page.locator(".prose msup").count(), 1);
      assert.equal(await page.evaluate(() => window.ran), undefined);
      assert.deepEqual(requests, ["/course/week-3/page.html", "/hashlab.js", "/hashlab-course.js"]);
    },
    { headers },
  );
});

test("the editor previews as one types, names a mistake's line, and loses no text", () =>
  withPage({ hash: "view=lesson&lesson=chaining&page=2", ...still }, async (page) => {
    await settled(page);
    await press(page, "#edit-lesson");
    assert.equal(
      await page.inputValue("#lesson-text"),
      fileOf("web/subjects/table/lessons/chaining.en.md").toString(),
    );
    const faulty = EXAMPLE.replace("size: 7", "size: 9").replace("hash: k mod m", "hash: k mdo m");
    const line = faulty.split("\n").indexOf("hash: k mdo m") + 1;
    await fill(page, "#lesson-text", faulty);
    assert.match(await textOf(page, ".mistakes button"), new RegExp(`^Line ${line}: hash: `));
    await press(page, ".mistakes button");
    assert.equal(
      await page
        .locator("#lesson-text")
        .evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd)),
      "hash: k mdo m",
    );
    await press(page, "#lesson-back");
    assert.match(await textOf(page, ".prose p:not(.footnote)"), /^This table has 9 slots/);
    await page.reload();
    assert.equal(await page.inputValue("#lesson-text"), faulty);

    const file = (buffer) =>
      page.setInputFiles("#lesson-file", { name: "a.md", mimeType: "text/plain", buffer });
    await file(Buffer.from([0x50, 0x4b, 3, 4, 1]));
    assert.match(await textOf(page, ".mistakes .bad"), /^a\.md: /);
    assert.equal(await page.inputValue("#lesson-text"), faulty);
    await file(Buffer.from("# Größe\r\n## Tür\r\n", "latin1"));
    assert.match(await textOf(page, ".unsaved"), /“Remainders” is not saved/);
    assert.equal(await page.inputValue("#lesson-text"), "# Größe\n## Tür\n");
    assert.equal(await page.isEditable("#lesson-text"), false);
    await press(page, "#resume-draft");
    const download = await saved(page, "#save-lesson");
    assert.deepEqual(
      [download.suggestedFilename(), readFileSync(await download.path(), "utf8")],
      ["remainders.md", faulty],
    );
    await fill(page, "#lesson-text", "");
    assert.equal(await page.inputValue("#lesson-text"), "");
    await page.click("#insert");
    await press(page, '[data-snippet="page"]');
    await page.locator(".lesson-stage svg.drawn").waitFor();
    assert.match(await page.inputValue("#lesson-text"), /^\n## …\n/);
  }));

test("the editor previews the last page where the page asked for is gone", () =>
  withPage({ hash: linkTo(EXAMPLE, "&editor=yes&page=9"), ...still }, async (page) => {
    await settled(page);
    assert.equal(await textOf(page, ".prose h2"), "Spread them out");
  }));

test("the second script is fetched only for Learn; where it is missing or of another build, Learn says so and the rest works", async () => {
  const other = fileOf("dist/hashlab-course.js")
    .toString()
    .replace(/build:"\w+"/, 'build:"other"');
  for (const [script, said] of [
    [undefined, /hashlab-course\.js, which could not be loaded/],
    [other, /another release/],
  ]) {
    await withHost(
      `${SCRIPT}<hash-lab></hash-lab>`,
      async (page, { requests }) => {
        await settled(page);
        assert.ok(!requests.includes("/hashlab-course.js"));
        await press(page, "#tab-lesson");
        assert.match(await textOf(page, "[role=alert]"), said);
        await press(page, "#tab-queue");
        assert.equal(await lab(page).getAttribute("data-state"), "ready");
      },
      { files: { "/hashlab-course.js": script } },
    );
  }
});

test("the single file has the lessons in it, and so has a page saved from a lesson", async () => {
  const html = await withPage({ file: "hashlab.html", hash: linkTo(EXAMPLE) }, async (page) => {
    await settled(page);
    assert.deepEqual(
      await page.evaluate(() =>
        performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".js")),
      ),
      [],
    );
    await page.click("#share");
    return readFileSync(await (await saved(page, "#save-html")).path());
  });
  await withHost(
    "",
    async (page, { origin, requests }) => {
      await page.goto(`${origin}/saved.html`);
      await settled(page);
      assert.equal(await textOf(page, ".prose h2"), "Every key has a slot");
      assert.equal(requests.at(-1), "/saved.html");
    },
    { files: { "/saved.html": html } },
  );
});
