import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { INCLUDE_FOLDERS } from "./includes.mjs";
import { faultOf, inParallel, outputOf } from "./shell.mjs";
import { batchesOf, byFolder } from "./tidy-batches.mjs";

const scratch = "build-tidy";
const commonFlags = [
  "-xc++",
  "-std=c++20",
  "-Wall",
  "-Wextra",
  ...INCLUDE_FOLDERS.map((folder) => `-I${folder}`),
];
const testFlags = ["-DDOCTEST_CONFIG_SUPER_FAST_ASSERTS", '-DHASHLAB_FUZZ_FOLDER=""'];

/**
 * clang-tidy spends most of its time on the standard headers, so several folders are checked as one
 * translation unit. A batch that fails is split until single files remain, and they alone are reported.
 * @param {string[]} files
 */
export async function tidy(files) {
  mkdirSync(scratch, { recursive: true });
  const batches = batchesOf(files).filter(([first]) => !first?.startsWith("wasm/") || checksWasm());
  await inParallel(batches, async (batch, worker) => {
    const findings = await check(batch, join(scratch, `batch-${worker}.cpp`));
    if (findings === undefined || batch.length === 1) return findings;
    const folders = byFolder(batch);
    const half = Math.ceil(batch.length / 2);
    batches.push(...(folders.length > 1 ? folders : [batch.slice(half), batch.slice(0, half)]));
    return undefined;
  });
}

/**
 * What clang-tidy objects to, if anything.
 * @param {string[]} batch
 * @param {string} unit where to write the file that includes the batch
 * @returns {Promise<string | undefined>}
 */
async function check(batch, unit) {
  // Sources first, because doctest's main file must be the first to include doctest.
  const ordered = [
    ...batch.filter((file) => file.endsWith(".cpp")),
    ...batch.filter((file) => !file.endsWith(".cpp")),
  ];
  writeFileSync(
    unit,
    ordered.map((file) => `#include "${resolve(file)}"  // NOLINT(bugprone-suspicious-include)\n`).join(""),
  );
  const flags = batch[0]?.startsWith("wasm/") ? emscriptenFlags() : testFlags;
  return faultOf(["clang-tidy", "--quiet", unit, "--", ...commonFlags, ...flags]);
}

// Emscripten's headers use whatever its own Clang can read. In CI they are tried all the same.
function checksWasm() {
  const own = Number(outputOf(["clang-tidy", "--version"])?.match(/version (\d+)/)?.[1]);
  const needed = Number(
    outputOf(["em++", "-dM", "-E", "-xc", "/dev/null"])?.match(/clang_major__ (\d+)/)?.[1],
  );
  if (!(own < needed)) return true;
  console.log(
    `This Emscripten's headers need clang-tidy ${needed}, not ${own}. Outside CI, wasm/ is skipped.`,
  );
  return Boolean(process.env.CI);
}

function emscriptenFlags() {
  return (outputOf(["em++", "--cflags", "-fwasm-exceptions"]) ?? "").trim().split(/\s+/);
}
