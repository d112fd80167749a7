import assert from "node:assert/strict";
import { test } from "node:test";
import { settled, withPage } from "./harness.mjs";
import { textOf } from "./page.mjs";
import { answer, ENTRY, namesIn, reloadWith, SAMPLE, saved, show, stateOf, storageOf } from "./progress.mjs";

const OVERVIEW = { view: "lesson" };
const hash = "v=1&view=lesson";

const storedLessons = async (page) => namesIn(JSON.parse((await storageOf(page))[ENTRY]), "lesson");

async function begin(page, lesson) {
  await page.click(`[data-lesson="${lesson}"]`);
  await page.click("#lesson-next");
  await settled(page);
  await show(page, OVERVIEW);
}

async function erase(page) {
  await page.click("#erase-progress");
  await page.click("#confirm-erase");
}

test("nothing is written until the reader acts, and a half-done exercise survives a reload", () =>
  withPage({ hash: "v=1&view=lesson&lesson=chaining&page=2" }, async (page) => {
    await settled(page);
    await show(page, { view: "exercise", topic: "linear", seed: "1" });
    assert.deepEqual(await storageOf(page), {});
    await answer(page, "5", "6", "6");
    await page.reload();
    await page
      .getByText(/After slot 6, where does 55 look next/)
      .first()
      .waitFor();
    assert.deepEqual(Object.keys(await storageOf(page)), [ENTRY]);
  }));

test("storage that throws on access loses nothing of the visit, which can be saved", () => {
  const forbid = () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied.", "SecurityError");
      },
    });
  return withPage({ hash, prepare: (page) => page.addInitScript(forbid) }, async (page) => {
    await begin(page, "deleting");
    assert.match(await textOf(page, ".not-kept"), /not being kept: the browser does not let/);
    assert.deepEqual(namesIn(JSON.parse(await saved(page, "#rescue-progress")), "lesson"), ["deleting"]);
    await erase(page);
    assert.match(await textOf(page, "#progress-said"), /storage is as it was/);
  });
});

test("storage that is full, damaged or newer keeps what it has", () =>
  withPage({ hash }, async (page) => {
    await reloadWith(page, { [ENTRY]: SAMPLE });
    const fillers = await page.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(`other ${size}`, "x".repeat(size));
        } catch {}
      }
      return localStorage.length;
    });
    await begin(page, "deleting");
    assert.match(await textOf(page, ".not-kept"), /not being kept: the browser has no room/);
    assert.deepEqual(await page.evaluate((name) => [localStorage.length, localStorage[name]], ENTRY), [
      fillers,
      SAMPLE,
    ]);
    await page.evaluate(() => {
      for (const name of Object.keys(localStorage))
        if (name.startsWith("other")) localStorage.removeItem(name);
    });
    await begin(page, "cuckoo");
    assert.deepEqual(await storedLessons(page), ["why-hash", "chaining", "deleting", "cuckoo"]);
    assert.equal(await page.locator(".not-kept").count(), 0);

    await reloadWith(page, { [ENTRY]: SAMPLE.replace('"why-hash",6', '"why-hash";6') });
    assert.match(await textOf(page, ".not-kept"), /Part of your stored progress could not be read/);
    await begin(page, "deleting");
    assert.deepEqual(await storedLessons(page), ["chaining", "deleting"]);
    assert.match(namesIn(JSON.parse((await storageOf(page))[ENTRY]), "unread")[0], /"why-hash";6,1/);

    const newer = { [ENTRY]: SAMPLE.replace('"v":1', '"v":2'), other: "1" };
    await reloadWith(page, newer);
    await begin(page, "deleting");
    assert.match(await textOf(page, ".not-kept"), /not being kept: a newer Hashlab/);
    await erase(page);
    assert.deepEqual(await storageOf(page), newer);

    const damaged = { [ENTRY]: "{oops", other: "1" };
    await reloadWith(page, damaged);
    await begin(page, "deleting");
    assert.match(await textOf(page, ".not-kept"), /not being kept: what was stored is damaged/);
    assert.deepEqual(await storageOf(page), damaged);
    await erase(page);
    assert.deepEqual(await storageOf(page), { other: "1" });
    await begin(page, "cuckoo");
    assert.deepEqual(await storedLessons(page), ["cuckoo"]);
    assert.equal(await textOf(page, "#progress-said"), "", "it no longer says that all is erased");
  }));

test("two tabs keep each other's work, and Erase holds in both but leaves the editor's text", () =>
  withPage({ hash }, async (one) => {
    const other = await one.context().newPage();
    await other.goto(one.url());
    await one.click("#write-lesson");
    await one.locator(".editor textarea").fill("# My lesson");
    await show(one, OVERVIEW);
    await begin(one, "deleting");
    await begin(other, "cuckoo");
    await one.locator('[data-lesson="cuckoo"].begun').waitFor();
    await begin(one, "queues");
    assert.deepEqual(await storedLessons(one), ["deleting", "cuckoo", "queues"]);

    await other.click('[data-lesson="cuckoo"]');
    await settled(other);
    await erase(one);
    await other.waitForFunction(
      () => !JSON.stringify(document.querySelector("hash-lab").state).includes("deleting"),
    );
    await settled(other);
    assert.deepEqual(await storageOf(other), { "hashlab:draft": "# My lesson" });
    assert.deepEqual((await stateOf(one)).records, []);
    await other.click("#lesson-next");
    await one.locator('[data-lesson="cuckoo"].begun').waitFor();
    assert.deepEqual(await storedLessons(one), ["cuckoo"]);

    await one.reload();
    await one.click("#write-lesson");
    await one.click("#resume-draft");
    assert.equal(await one.locator(".editor textarea").inputValue(), "# My lesson");
  }));
