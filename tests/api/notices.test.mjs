import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { filesIn, root } from "../../web/tools/shell.mjs";
import { english } from "./exercises/page-code.mjs";
import { refusal, run } from "./support.mjs";

/** The errors and warnings that doctest expects of the core, in the lines that front_door.hpp describes. */
function expectedNotices() {
  const source = filesIn(join(root, "tests/core"), /_test\.cpp$/)
    .map((file) => readFileSync(file, "utf8").replaceAll(/"\s+"/g, ""))
    .join("\n");
  const lines = source.matchAll(/(?:"| \| )[\w-]+(?:@\d+)? ((?:error|warning)\.[\w.-]+)(.*?)(?="| \| )/g);
  return [...lines].map(([, code, rest]) => {
    const pairs = rest.split(/ (?=\w+=)/).slice(1);
    return { code, args: Object.fromEntries(pairs.map((pair) => /(\w+)=(.*)/.exec(pair).slice(1))) };
  });
}

test("every notice that doctest expects is worded with no placeholder left, and shows its numbers", () => {
  const notices = expectedNotices();
  assert.ok(notices.length > 170);
  for (const notice of notices) {
    const message = english.notice(notice);
    assert.doesNotMatch(message, /(error|warning|exercise)\.[a-z]|\{\w+[,|:}]/);
    for (const number of Object.values(notice.args).filter((value) => /^\d+$/.test(value)))
      assert.match(message, new RegExp(`\\b${number}\\b`), notice.code);
  }
});

test("a run's errors and warnings come worded, with digit groups, plurals and named points", async () => {
  const huge = await refusal({ view: "family", preset: "carter-wegman", p: "2^31-1", size: 4 });
  assert.match(huge.message, /^4\.6·10\^18 functions on 2,147,483,647 keys/);
  const unmet = await refusal({ view: "exercise", topic: "double", hash2: "3" });
  assert.match(unmet.message, /5,000 draws with this hash2 .*a step of its own/);
  const { warnings } = await run({
    view: "chart",
    keys: "1..95 7",
    family: "division",
    strategies: "linear",
  });
  assert.match(warnings[0].message, /1 repeated key was merged/);
});
