import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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

  // Nearly every file includes these, and reading them is most of the work.
  const usual = join(folder, "usual.hpp");
  writeFileSync(
    usual,
    ["optional", "span", "string", "vector"].map((name) => `#include <${name}>\n`).join(""),
  );
  execSync(waiting[0].command.replace(/ -o .*/, ` -x c++-header "${usual}" -o "${usual}.gch"`));
  await inParallel(waiting, ({ command }) =>
    faultOf(["sh", "-c", `${command} -include "${usual}" -fsyntax-only`]),
  );
});
