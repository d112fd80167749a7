import assert from "node:assert/strict";
import { test } from "node:test";
import { settled, withPage } from "./harness.mjs";
import { tagsOf } from "./page.mjs";

const SEED = Number(process.env.MONKEY_SEED ?? 1);
const ACTIONS = Number(process.env.MONKEY_ACTIONS ?? 480);
const ACTIONS_PER_CHECK = 80;

/** Runs in the page, where an action costs no round trip. Resolves to a log of what it did. */
async function act([seed, count]) {
  let state = seed;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const any = (list) => list[below(list.length)];
  const lab = document.querySelector("hash-lab");
  const SAVES = '[id^="save-"], [id^="export-"], [id^="copy-"], [id^="sheet-"], #open-json, .from-file, #csv';
  const find = (selector) =>
    any(
      [...lab.shadowRoot.querySelectorAll(selector)].filter(
        (each) => each.checkVisibility() && !each.matches(SAVES),
      ),
    );
  const fire = (target, type) =>
    target?.dispatchEvent(new MouseEvent(type, { bubbles: true, composed: true })) && target;
  const enter = (target, type, valueFor) => {
    if (target) target.value = valueFor(target);
    return fire(target, type);
  };
  const TEXTS = [
    "",
    "0",
    "1",
    "7",
    "13",
    "-3",
    "0.5",
    "1..9",
    "k mod 5",
    "k^2",
    "(",
    "Sko",
    '"<b>"',
    "; delete 3",
    "†",
  ];
  const KEYS = [" ", "ArrowLeft", "ArrowRight", "Home", "End", "Enter", "Escape"];
  const actions = {
    button: () => fire(find(".view button, .view summary"), "click"),
    player: () => fire(find(".player button"), "click"),
    play: () => Object.assign(lab, { speed: 64 }).play(),
    picture: () => fire(find(".picture :is(svg *, td):not(.map, .map *)"), "click"),
    tab: () => fire(find("nav button, #share"), "click"),
    async example() {
      if (!find("[data-example]")) fire(find("#examples"), "click");
      await lab.updateComplete;
      return fire(find('[data-example]:not([data-example$="million"])'), "click");
    },
    replace: () => enter(find(".form :is(input:not([type]), textarea)"), "input", () => any(TEXTS)),
    append: () =>
      enter(find(".form :is(input:not([type]), textarea)"), "input", ({ value }) => `${value} ${below(99)}`),
    choose: () => enter(find(".view select, #language"), "change", ({ options }) => any(options).value),
    scrub: () => enter(find("#player-scrub"), "input", ({ max }) => below(Number(max) + 1)),
    key: () =>
      find("button")?.dispatchEvent(
        new KeyboardEvent("keydown", { key: any(KEYS), bubbles: true, composed: true }),
      ),
    // Unlike history.back(), this never leaves the page. It is refused at the first entry.
    back: () => Promise.allSettled(Object.values(navigation.back())),
  };
  const log = [];
  for (let done = 0; done < count; done++) {
    const name = any([...Object.keys(actions), "player", "scrub", "play", "button"]);
    const target = await actions[name]();
    log.push(`${name} ${target?.id ?? ""}`);
    await new Promise((resume) => setTimeout(resume, below(4) === 0 ? 20 : 0));
  }
  lab.pause();
  // An open panel takes room from the picture.
  for (let layer = 0; layer < 2; layer++)
    document.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape" }));
  return log;
}

/** What is drawn and said. The player's speed and what is unfolded are not part of a scenario. */
const pictureOf = (page) =>
  page
    .locator("hash-lab")
    .first()
    .evaluate(async (lab) => {
      await lab.updateComplete;
      // The list of lessons has no stage.
      const { shadowRoot: root } = lab;
      const picture = (root.querySelector(".stage") ?? root.querySelector(".lesson-view")).cloneNode(true);
      for (const part of picture.querySelectorAll(".player, .top, details")) part.remove();
      return { state: lab.dataset.state, markup: picture.innerHTML };
    })
    .then(({ state, markup }) => ({ state, markup: tagsOf(markup) }));

async function atRest(page) {
  // Back takes a moment, and the address is written at a limited rate.
  await page.waitForTimeout(100);
  await page.waitForFunction(() => {
    const lab = document.querySelector("hash-lab");
    const { v, lang = "en", ...linked } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    return lang === document.documentElement.lang && JSON.stringify(linked) === JSON.stringify(lab.scenario);
  });
  await settled(page);
  // A run that was cancelled shows only what it had got.
  await page.locator(".progress button").evaluateAll((again) => again[0]?.click());
  await settled(page);
}

test(`after each ${ACTIONS_PER_CHECK} of ${ACTIONS} random actions, the picture is that of a fresh load`, () =>
  withPage({ reducedMotion: "reduce" }, async (page) => {
    const fresh = await page.context().newPage();
    await settled(page);
    let compared = 0;
    for (let round = 0; round * ACTIONS_PER_CHECK < ACTIONS; round++) {
      const log = await page.evaluate(act, [SEED * 7919 + round * 104729, ACTIONS_PER_CHECK]);
      await atRest(page);
      await fresh.goto("about:blank");
      await fresh.goto(page.url());
      await settled(fresh);
      const [seen, expected] = await Promise.all([pictureOf(page), pictureOf(fresh)]);
      const context = `${page.url()} after ${log.slice(-12).join(", ")}`;
      assert.equal(seen.state, expected.state, context);
      // A fresh load has neither the last good picture, which stays beside an error, nor a student's answers.
      if (seen.state === "error" || /view=(exercise|lesson)|mode=practice/.test(page.url())) continue;
      const at = seen.markup.findIndex((piece, index) => piece !== expected.markup[index]);
      const near = ({ markup }) => markup.slice(Math.max(0, at - 2), at + 3).join("");
      assert.ok(
        at < 0 && seen.markup.length === expected.markup.length,
        `${context}\n${near(seen)}\n${near(expected)}`,
      );
      compared++;
    }
    assert.ok(compared > 0);
  }));
