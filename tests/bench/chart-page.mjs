// How the page feels during a chart: first points, the longest task on the main thread, and Cancel.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium, settled } from "../../web/tools/browser.mjs";
import { root } from "../../web/tools/shell.mjs";

const address = pathToFileURL(join(root, "dist/index.html")).href;
const rounds = 3;
const longRuns = { "many tables": "trials=40000", "2^24 slots": `size=${2 ** 24}&trials=20` };

/** In the page: milliseconds from changing the address to the frame that has the first points. */
async function firstPoints() {
  const start = performance.now();
  location.hash = "v=1&view=chart";
  const { shadowRoot } = document.querySelector("hash-lab");
  const hasDot = (within) =>
    within.querySelector(".dot") ||
    [...within.querySelectorAll("*")].some((element) => element.shadowRoot && hasDot(element.shadowRoot));
  while (!hasDot(shadowRoot) && performance.now() < start + 20_000) await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

/** In the page: milliseconds from the click to the frame that shows it. */
async function cancel(button) {
  const start = performance.now();
  button.click();
  await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

/** The longest task of a page's main thread during the work, by the clock and in that thread's CPU time. */
async function longestTask(browser, page, work) {
  await browser.startTracing(page, { categories: ["toplevel"] });
  await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const mains = new Set(traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf));
  const tasks = traceEvents.filter((event) => event.tdur && mains.has(threadOf(event)));
  if (tasks.length === 0) throw new Error("The trace holds no task of the main thread.");
  const longest = (time) => tasks.reduce((most, task) => Math.max(most, task[time]), 0) / 1000;
  return { clock: longest("dur"), cpu: longest("tdur") };
}

async function visit(browser, withWorker) {
  const page = await browser.newPage();
  if (!withWorker) await page.addInitScript("delete window.Worker");
  await page.goto(address);
  await settled(page);
  const times = { "first points": await page.evaluate(firstPoints) };
  await settled(page);
  for (const [name, fields] of Object.entries(longRuns)) {
    const { clock, cpu } = await longestTask(browser, page, async () => {
      await page.evaluate(`location.hash = "v=1&view=chart&${fields}"`);
      await page.waitForTimeout(1500);
    });
    times[`${name}: longest task`] = clock;
    times[`${name}: longest task, CPU time`] = cpu;
    times[`${name}: Cancel`] = await page.getByRole("button", { name: "Cancel" }).evaluate(cancel);
    await page.getByRole("button", { name: "Run again" }).waitFor();
  }
  await page.close();
  return times;
}

export async function timePage() {
  const browser = await launchChromium();
  try {
    for (const withWorker of [true, false]) {
      const visits = [];
      for (let round = 0; round < rounds; round++) visits.push(await visit(browser, withWorker));
      console.log(`Chromium ${withWorker ? "with" : "without"} a Worker, best to worst of ${rounds}`);
      for (const name of Object.keys(visits[0])) {
        const times = visits.map((times) => Math.round(times[name]));
        console.log(`  ${name}: ${Math.min(...times)} to ${Math.max(...times)} ms`);
      }
    }
  } finally {
    await browser.close();
  }
}
