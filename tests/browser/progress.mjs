import { run } from "../../dist/api.js";
import { settled } from "./harness.mjs";
import { fileOf } from "./host.mjs";

export const ENTRY = "hashlab:progress";
export const SAMPLE = fileOf("tests/released/progress.json").toString();

export const stateOf = (page) => page.locator("hash-lab").evaluate((lab) => lab.state);
export const storageOf = (page) => page.evaluate(() => ({ ...localStorage }));
export const namesIn = ({ records }, kind) => records.filter(([its]) => its === kind).map(([, name]) => name);

export async function show(page, scenario) {
  await page.locator("hash-lab").evaluate(async (lab, fields) => {
    lab.scenario = fields;
    await lab.updateComplete;
  }, scenario);
  await settled(page);
}

/** Fills the storage of this site alone, and loads the page afresh. */
export async function reloadWith(page, entries) {
  await page.evaluate((all) => {
    localStorage.clear();
    Object.assign(localStorage, all);
  }, entries);
  await page.reload();
  await settled(page);
}

/** Types each answer to the exercise on show, and waits until it is recorded. */
export async function answer(page, ...answers) {
  for (const text of answers) {
    await page.locator("#proceed").evaluateAll((buttons) => buttons[0]?.click());
    await page.fill("#answer", text);
    await page.locator("#answer").evaluate((input) => {
      const lab = input.getRootNode().host;
      lab.recorded = new Promise((resolve) => lab.addEventListener("progress", resolve, { once: true }));
    });
    await page.press("#answer", "Enter");
    await page.locator("hash-lab").evaluate((lab) => lab.recorded.then(() => {}));
  }
}

export async function rightAnswers(page) {
  const { questions } = await run((await stateOf(page)).scenario);
  return questions.map(({ answers }) => answers[0]);
}

export async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  return Buffer.concat(await (await download.createReadStream()).toArray()).toString();
}
