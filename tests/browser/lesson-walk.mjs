import assert from "node:assert/strict";
import { test } from "node:test";
import { lessonTexts } from "../../web/tools/lessons.mjs";
import { misfits, SCREENS } from "./fit.mjs";
import { SCRIPT, withHost } from "./host.mjs";

/** Runs in the page. Reads a lesson from its first page to its end, answering each task wrongly and rightly. */
async function walk(element, { lesson, screens }) {
  const root = element.shadowRoot;
  const one = (selector) => root.querySelector(selector);
  const all = (selector) => [...root.querySelectorAll(selector)];
  const faults = new Set();
  let page = 0;
  const fault = (words) => faults.add(`${lesson} ${page}: ${words}`);

  async function calm() {
    for (let turn = 0; turn < 30_000; turn++) {
      while (!(await element.updateComplete));
      if (element.dataset.state !== "busy") return element.playing ? element.seek(1e9) || calm() : undefined;
      await new Promise((resume) => setTimeout(resume, 1));
    }
    fault("it stays busy");
  }

  async function press(target) {
    (typeof target === "string" ? one(target) : target).dispatchEvent(
      new MouseEvent("click", { bubbles: true }),
    );
    await calm();
  }

  async function resize({ width, height, chrome = "full" }) {
    Object.assign(element.style, { width: `${width}px`, height: `${height}px` });
    element.chrome = chrome;
    await calm();
  }

  function wordCount() {
    const text = one(".prose").cloneNode(true);
    for (const part of text.querySelectorAll("h2, .typed, #lesson-tell, .unseen")) part.remove();
    for (const part of text.querySelectorAll("math")) part.replaceWith("x");
    for (const part of text.querySelectorAll("p, li, button")) part.append(" ");
    return text.textContent.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word)).length;
  }

  function checkText(when) {
    const { textContent } = one(".prose");
    if (element.dataset.state !== "ready") fault(`${when}, it is ${element.dataset.state}`);
    if (one(".prose :is(.faulty, .error)") || /\{\{|\*\*|\$|undefined|NaN/.test(textContent))
      fault(`${when}, the text is faulty: ${textContent}`);
    if (wordCount() >= 90) fault(`${when}, ${wordCount()} words`);
  }

  async function look(when) {
    checkText(when);
    for (const screen of screens) {
      await resize(screen);
      const prose = one(".prose");
      const found = await window.misfits(element, { ...screen, isLesson: true });
      if (prose.scrollHeight > prose.clientHeight + 1 || prose.scrollWidth > prose.clientWidth + 1)
        found.push(": the text scrolls");
      for (const each of found) fault(`${when}, ${screen.name}${each}`);
    }
  }

  const outcome = () => one(".outcome > p")?.className;

  async function checkWrong() {
    const words = one(".outcome > p").cloneNode(true);
    for (const part of words.querySelectorAll(":scope > b:first-child, button")) part.remove();
    if (words.textContent.trim().length < 12) fault("a wrong answer gets nothing to learn from");
    await look("after a wrong answer");
  }

  async function type(text) {
    one("#lesson-answer").value = text;
    await press("#lesson-check");
  }

  async function slide(place) {
    one("#lesson-slider").value = place;
    one("#lesson-slider").dispatchEvent(new Event("input"));
    await calm();
  }

  async function tryChoices() {
    const choices = all(".lesson-task [data-choice]").map(
      ({ dataset }) => `[data-choice="${dataset.choice}"]`,
    );
    const outcomes = [];
    for (const choice of choices) {
      await press(choice);
      outcomes.push(outcome());
      if (outcome() === "wrong") await checkWrong();
      await press("#lesson-again");
    }
    if (!outcomes.includes("wrong")) fault("no choice is wrong");
    await press(choices[outcomes.indexOf("right")]);
  }

  /** Answers as the solution that the page shows, and by a click where it asks for one. */
  async function tryQuestion() {
    const picks = one(".scene").dataset.picks;
    await type("9871");
    if (outcome() !== "wrong") fault("9871 is not wrong");
    await checkWrong();
    await press("#lesson-tell");
    const answer = /\S+(?=\.\s*$)/.exec(one(".outcome b").textContent.replace(/\s%/, "%"))[0];
    await press("#lesson-again");
    const spelled = answer.replace("₁", "1").replace("₂", "2");
    const target = picks && all(`[data-${picks}]`).find(({ dataset }) => dataset[picks] === spelled);
    if (picks && !target) fault(`the picture has no ${picks} ${spelled} to click`);
    await (target ? press(target) : type(answer));
  }

  async function tryChallenge() {
    const [box, slider] = [one("#lesson-answer"), one("#lesson-slider")];
    await (box ? type(box.value || "1") : slider ? slide(slider.value) : press(".prose .drives"));
    if (box && outcome() === "right") await type("9");
    if (outcome() !== "wrong") return fault("the challenge cannot be failed");
    await checkWrong();
    await press("#lesson-tell");
    const [text, place] = [one("#lesson-answer")?.value, one("#lesson-slider")?.value];
    await press("#lesson-again");
    if (slider) await slide(place);
    if (box) await type(text);
  }

  async function tryControls() {
    const slider = one("#lesson-slider");
    for (const [at] of all(".prose .drives").entries()) {
      if (all(".prose .drives")[at]) await press(all(".prose .drives")[at]);
      await look("after a link");
    }
    for (const place of slider ? [slider.min, slider.max] : []) {
      await slide(place);
      await look(`with the slider at ${place}`);
    }
  }

  element.scenario = { view: "lesson", lesson };
  await calm();
  const count = all(".pages > *").length;
  if (count < 6 || count > 10) fault(`${count} pages`);
  for (page = 1; page <= count; page++) {
    await look("at first");
    if (!one(".lesson-task, #lesson-slider, .prose .drives, .predict")) fault("there is nothing to do");
    if (one(".lesson-task")) {
      await (one(".lesson-task [data-choice]")
        ? tryChoices()
        : one(".typed.short")
          ? tryQuestion()
          : tryChallenge());
      if (outcome() !== "right") fault("the solution is not taken as right");
      await look("solved");
    }
    await tryControls();
    await press("#lesson-next");
  }
  if (!one(".prose h2").textContent.startsWith("✓")) fault("the lesson is not done at its end");
  return [...faults];
}

export function testEveryLesson(lang, screenNames) {
  const screens = SCREENS.filter(({ name }) => screenNames.includes(name));
  test(`${lang}: every page of every lesson can be failed and solved, has under 90 words, and fits`, () =>
    withHost(
      `${SCRIPT}<style>body{margin:0}</style><hash-lab lang="${lang}" view="lesson"></hash-lab>`,
      async (page) => {
        await page.evaluate(`window.misfits = ${misfits}; 0`);
        const names = Object.keys(lessonTexts().lessons);
        assert.equal(names.length, 12);
        const faults = [];
        for (const lesson of names)
          faults.push(...(await page.locator("hash-lab").evaluate(walk, { lesson, screens })));
        assert.deepEqual(faults, []);
      },
      { width: 1920, height: 1080, reducedMotion: "reduce" },
    ));
}
