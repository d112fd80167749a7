import assert from "node:assert/strict";
import { test } from "node:test";
import { importFromWeb } from "./web-code.mjs";

const { subjects, catalog, lessons, runOnThisThread } = await importFromWeb(
  `export * as subjects from "./registry/subjects.ts"; export * from "./engine/local.ts";
  export { default as catalog } from "hashlab:catalog"; export { default as lessons } from "hashlab:lessons";`,
);

async function lessonFor(query) {
  const fields = Object.fromEntries(new URLSearchParams(query));
  const result = JSON.parse(await runOnThisThread(fields, {}));
  const name = subjects[fields.view ?? "table"].lesson(fields, result, subjects);
  assert.ok(
    lessons.some((lesson) => lesson.name === name),
    `${query}: ${name}`,
  );
  return name;
}

const CHART = "view=chart&size=11&trials=1&loads=0.3";

test("a view leads to the lesson on what it shows", async () => {
  for (const [query, name] of [
    ["strategy=direct&ops=1", "why-hash"],
    ["strategy=chaining&ops=1; delete 1", "chaining"],
    ["strategy=linear&ops=1", "linear-probing"],
    ["strategy=double&ops=1", "probe-sequences"],
    ["strategy=double&ops=1; delete 1", "deleting"],
    ["strategy=linear&size=3&max-load=1/2&ops=1 2 3", "resizing"],
    ["strategy=cuckoo&size=3&max-load=1/4&ops=1 2 3", "cuckoo"],
    ["family=carter-wegman&ops=1", "universal"],
    ["view=function&keys=5", "why-hash"],
    ["view=function&size=7&keys=1 2 3 8", "collisions"],
    ["view=function&keys=1&bad=3", "choosing"],
    [CHART, "probe-sequences"],
    [`${CHART}&strategies=chaining`, "chaining"],
    [`${CHART}&family=division`, "choosing"],
    [`${CHART}&measure=cuckoo`, "cuckoo"],
    ["view=chart&size=11&trials=1&measure=churn", "deleting"],
  ])
    assert.equal(await lessonFor(query), name, query);
});

test("every topic of exercises has its lesson", async () => {
  const found = {};
  for (const { name } of catalog.topics) {
    const lesson = await lessonFor(`view=exercise&topic=${name}`);
    found[lesson] = [...(found[lesson] ?? []), name].sort();
  }
  assert.deepEqual(found, {
    "why-hash": ["direct"],
    collisions: ["hash"],
    chaining: ["chaining"],
    "linear-probing": ["linear", "robin-hood"],
    deleting: ["deletion"],
    "probe-sequences": ["brent", "coalesced", "double", "quadratic"],
    resizing: ["resizing"],
    universal: ["family"],
    perfect: ["fks"],
    cuckoo: ["cuckoo"],
    queues: ["queue"],
  });
});
