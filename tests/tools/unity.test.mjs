import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { test } from "node:test";
import { withIncludes } from "../../web/tools/includes.mjs";
import { faultOf, filesIn, inParallel, root } from "../../web/tools/shell.mjs";

// Reading headers is most of the work, so these are precompiled. A file gets the first that it includes anyway.
const COMMON = [
  "core/subjects/table/algorithm/strategy.hpp",
  "core/hashing/hash_function.hpp",
  "core/keys/key.hpp",
  "core/numbers/number.hpp",
];
const STANDARD = ["optional", "span", "string", "vector"];

/** The header that a source file proves to stand alone, by including it first. */
function ownHeaderOf(source) {
  const [, first] = readFileSync(join(root, source), "utf8").match(/^#include ["<](.+?)[">]/m);
  return `core/${first}` === source.replace(/cpp$/, "hpp") ? `core/${first}` : undefined;
}

// The unity build lets a file lean on its neighbour's includes and private names.
test("each file of the core compiles alone", async (context) => {
  const folder = mkdtempSync(join(tmpdir(), "hashlab-"));
  context.after(() => rmSync(folder, { recursive: true }));
  execFileSync("cmake", ["-S", root, "-B", folder, "-G", "Ninja", "-DHASHLAB_UNITY=OFF"], { stdio: "pipe" });
  const commands = JSON.parse(readFileSync(join(folder, "compile_commands.json"), "utf8"));
  const ofCore = commands.filter(({ output, command }) => (output ?? command).includes("hashlab_core.dir"));
  const files = filesIn(join(root, "core"), /\.[ch]pp$/).map((path) => relative(root, path));
  const sources = files.filter((file) => file.endsWith(".cpp"));
  assert.equal(ofCore.length, sources.length);

  const compiler = ofCore.find(({ file }) => !file.endsWith("_kernel.cpp")).command.replace(/ -o .*/, " -w");
  const compile = (options) => faultOf(["sh", "-c", `${compiler} ${options}`]);
  const precompiled = [...COMMON.map((header) => [join(root, header)]), STANDARD].map((names, index) => {
    const path = join(folder, `common-${index}.hpp`);
    writeFileSync(path, names.map((name) => `#include <${name}>\n`).join(""));
    return path;
  });
  await inParallel([...precompiled], (path) => compile(`-x c++-header "${path}" -o "${path}.gch"`));

  // A precompiled header is read early, which could help a header before it. So each header is tried alone too.
  const proved = sources.map(ownHeaderOf);
  await inParallel(
    files.filter((file) => !proved.includes(file)),
    (file) => {
      const first = proved[sources.indexOf(file)] ?? file;
      const read = withIncludes([first]);
      const common = precompiled.at(COMMON.findIndex((header) => header !== first && read.has(header)));
      return compile(`-include "${common}" -fsyntax-only -x c++ "${join(root, file)}"`);
    },
  );
});
