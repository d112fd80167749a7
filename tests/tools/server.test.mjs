import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { serve } from "../../web/cli/server.mjs";

const parent = mkdtempSync(join(tmpdir(), "hashlab-"));
const folder = join(parent, "dist");
mkdirSync(folder);
writeFileSync(join(folder, "index.html"), "<p>page");
writeFileSync(join(folder, "a b.js"), "script");
writeFileSync(join(parent, "dist-notes.txt"), "outside");
const server = await serve(folder);

after(async () => {
  await server.close();
  rmSync(parent, { recursive: true });
});

test("files are served on loopback, with their types", async () => {
  assert.match(server.url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  const page = await fetch(`${server.url}?lang=de`);
  assert.equal(page.headers.get("content-type"), "text/html; charset=utf-8");
  assert.equal(await page.text(), "<p>page");
  const script = await fetch(`${server.url}a%20b.js`);
  assert.equal(script.headers.get("content-type"), "text/javascript; charset=utf-8");
  assert.equal(await script.text(), "script");
});

test("missing, malformed and outside names are not found", async () => {
  for (const name of ["missing.js", "%", "%00", "..%2fdist-notes.txt"]) {
    assert.equal((await fetch(server.url + name)).status, 404, name);
  }
});

test("only reading is allowed", async () => {
  assert.equal((await fetch(server.url, { method: "PUT" })).status, 405);
});

test("a port that is taken gives way to a free one", async (t) => {
  const second = await serve(folder, Number(new URL(server.url).port));
  t.after(() => second.close());
  assert.notEqual(second.url, server.url);
  assert.equal(await (await fetch(second.url)).text(), "<p>page");
});
