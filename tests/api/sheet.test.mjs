import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { compiled, needsLatex } from "./latex.mjs";
import { run } from "./support.mjs";

const sheet = (args, input = "") =>
  spawnSync(process.execPath, ["dist/cli.js", "sheet", ...args.split(" ")], { input, encoding: "utf8" });
const sections = (html, kind) => html.match(new RegExp(`<section class="${kind}">.*?</section>`, "gs"));

test("the variants differ, hide their seeds, and each solution's link replays its task", async () => {
  const html = sheet(
    "- --variants 30 --playground https://example.org/lab/",
    '{"topic": "linear", "size": 11}',
  ).stdout;
  const tasks = sections(html, "task");
  assert.equal(new Set(tasks.map((task) => task.replace(/Variant \d+/, ""))).size, 30);
  assert.doesNotMatch(tasks.join(), /seed|href/i);
  for (const [index, solution] of sections(html, "solution").entries()) {
    const link = new URL(solution.match(/href="([^"]*)"/)[1].replaceAll("&amp;", "&"));
    assert.equal(link.origin + link.pathname, "https://example.org/lab/");
    const { lang, ...scenario } = Object.fromEntries(new URLSearchParams(link.hash.slice(1)));
    const { tables, ops } = await run(scenario);
    assert.equal(tables[0].length, 11);
    assert.ok(tasks[index].includes(ops.map(({ op, key }) => `${op} ${key}`).join(", ")));
    for (const [slot, key] of tables[0].entries()) assert.ok(!key || solution.includes(`${slot}: ${key}`));
  }
});

for (const [lang, word, topics] of [
  ["en", "Solution", "cuckoo family"],
  ["de", "Lösung", "fks deletion"],
  ["da", "Løsning", "queue resizing"],
]) {
  test(`the LaTeX compiles in ${lang}, with each task on its own page`, needsLatex, () => {
    for (const topic of topics.split(" ")) {
      const source = sheet(
        `--topic ${topic} --difficulty hard --variants 2 --format latex --lang ${lang}`,
      ).stdout;
      assert.doesNotMatch(source, /U\+[0-9A-F]{4}/);
      const pages = compiled(source);
      assert.deepEqual(
        pages.slice(0, 3).map((page) => page.includes(word)),
        [false, false, true],
        topic,
      );
    }
  });
}

for (const [args, message] of [
  ["--topic linear --variants 0", /variants: .*1 to 200/],
  ["--topic linear --playground javascript:x", /playground: .*not the address/],
  ["--topic lineal", /topic: .*not known/],
]) {
  test(`sheet ${args} is refused`, () => {
    const { status, stderr } = sheet(args);
    assert.equal(status, 1);
    assert.match(stderr, message);
  });
}
