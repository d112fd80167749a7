import assert from "node:assert/strict";
import { join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { serve } from "../../web/cli/server.mjs";
import { collectErrors, fragment, launchChromium } from "../../web/tools/browser.mjs";
import { root } from "../../web/tools/shell.mjs";

export { settled } from "../../web/tools/browser.mjs";

const dist = join(root, "dist");

// Started on first use, and shared by the tests of one file.
let browser;
let server;

after(async () => {
  await (await server)?.close();
  await (await browser)?.close();
});

async function addressOf(file, over) {
  if (over === "file") return pathToFileURL(join(dist, file)).href;
  assert.equal(over, "http");
  server ??= serve(dist);
  return (await server).url + file;
}

/**
 * Opens a file of dist/, or `url`, in a fresh profile and calls `use(page)` once it has loaded. A console error or an
 * uncaught exception fails the test. Further options (colorScheme, reducedMotion, locale, permissions...) go
 * to Playwright's `newContext`. `prepare(page)` runs before the page loads.
 */
export async function withPage(options, use) {
  const {
    hash = "",
    over = "http",
    file = "index.html",
    width = 1280,
    height = 800,
    prepare,
    url,
    expectedErrors = /(?!)/,
    ...rest
  } = options;
  browser ??= launchChromium();
  const context = await (await browser).newContext({ viewport: { width, height }, ...rest });
  context.setDefaultTimeout(20_000);
  const errors = collectErrors(context);
  try {
    const page = await context.newPage();
    await prepare?.(page);
    await page.goto((url ?? (await addressOf(file, over))) + fragment(hash));
    const result = await use(page);
    // A round trip, so that errors still on their way have arrived.
    if (!page.isClosed()) await page.evaluate(() => {});
    return result;
  } finally {
    await context.close();
    // Reported even if `use` failed, because the page's error is usually the cause.
    const unexpected = [...new Set(errors)].filter((error) => !expectedErrors.test(error));
    assert.equal(unexpected.length, 0, `The page reported errors:\n${unexpected.join("\n")}`);
  }
}
