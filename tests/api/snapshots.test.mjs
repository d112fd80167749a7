// A change to any picture shows up in review as a change to these files. UPDATE_SNAPSHOTS=1 rewrites them.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readIfPresent, root } from "../../web/tools/shell.mjs";
import { examples, exhibit, page } from "./exhibits.mjs";

const folder = join(root, "tests/snapshots");

test("each example's SVG is its snapshot, and there are no others", async () => {
  const files = new Map();
  for (const { id, scenario } of examples) files.set(`${id}.svg`, page.toSvg(await exhibit(scenario)));
  if (process.env.UPDATE_SNAPSHOTS) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    for (const [name, svg] of files) writeFileSync(join(folder, name), svg);
  }
  const names = new Set([...files.keys(), ...readdirSync(folder)]);
  const changed = [...names].filter((name) => readIfPresent(join(folder, name)) !== files.get(name));
  assert.deepEqual(changed, [], `Changed: ${changed.join(", ")}. If that is meant, set UPDATE_SNAPSHOTS=1.`);
});
