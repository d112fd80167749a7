import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { faultOf, filesIn, inParallel, root } from "../../web/tools/shell.mjs";

// The unity build lets a file lean on its neighbour's includes and private names.
test("each file of the core compiles alone", async (context) => {
  const folder = mkdtempSync(join(tmpdir(), "hashlab-"));
  context.after(() => rmSync(folder, { recursive: true }));
  execFileSync("cmake", ["-S", root, "-B", folder, "-G", "Ninja", "-DHASHLAB_UNITY=OFF"], { stdio: "pipe" });
  const commands = JSON.parse(readFileSync(join(folder, "compile_commands.json"), "utf8"));
  const waiting = commands.filter(({ output, command }) => (output ?? command).includes("hashlab_core.dir"));
  assert.equal(waiting.length, filesIn(join(root, "core"), /\.cpp$/).length);
  await inParallel(waiting, ({ command }) => faultOf(["sh", "-c", `${command} -fsyntax-only`]));
});
