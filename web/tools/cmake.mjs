import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join, resolve } from "node:path";
import { findProgram, readIfPresent, root, run } from "./shell.mjs";

export const nativeFolder = "build-sanitize";
export const wasmFolder = "build-wasm";
export const engineFolder = `${wasmFolder}/wasm`;
export const coverageFolder = "build-coverage";
export const fuzzFolder = "build-fuzz";

/** @param {string} target */
export function buildNative(target) {
  build(nativeFolder, ["cmake", "-DHASHLAB_SANITIZE=ON"], target, {});
}

/**
 * Builds natively for speed, and returns the program's path.
 * @param {string} target
 */
export function buildOptimised(target) {
  // When optimising, GCC 12 falsely warns of overlap in std::string's own code.
  build(
    "build-release",
    ["cmake", "-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_CXX_FLAGS=-Wno-restrict"],
    target,
    {},
  );
  return resolve("build-release", target);
}

/** @param {string} target */
export function buildWasm(target) {
  build(wasmFolder, ["emcmake", "cmake"], target, emscriptenEnvironment());
}

export function buildCoverage() {
  build(coverageFolder, ["cmake", "-DHASHLAB_COVERAGE=ON"], "core_tests", { CXX: "g++" });
}

export function buildFuzzer() {
  build(fuzzFolder, ["cmake", "-DHASHLAB_FUZZ=ON"], "fuzzer", { CXX: "clang++" });
}

/**
 * @param {string} folder
 * @param {string[]} configure
 * @param {string} target
 * @param {NodeJS.ProcessEnv} env
 */
function build(folder, configure, target, env) {
  // CMake remembers these from its first run, so a change means starting afresh.
  const { CXX, CMAKE_CXX_COMPILER_LAUNCHER } = process.env;
  const settings = JSON.stringify([root, configure, findProgram("em++"), CXX, CMAKE_CXX_COMPILER_LAUNCHER]);
  const stamp = join(folder, "settings.stamp");
  if (readIfPresent(stamp) !== settings) {
    for (const name of ["CMakeCache.txt", "CMakeFiles"])
      rmSync(join(folder, name), { recursive: true, force: true });
    run([...configure, "-B", folder, "-G", "Ninja", "--log-level=WARNING"], env);
    writeFileSync(stamp, settings);
  }
  const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL || String(availableParallelism());
  run(["cmake", "--build", folder, "--target", target, "--parallel", jobs], env);
}

/** The folder of the Emscripten on the PATH. */
function emscriptenFolder() {
  return dirname(realpathSync(findProgram("em++") ?? "em++"));
}

// Debian's Emscripten assumes Debian's Node, the only one that looks for `acorn` where Debian puts it.
function emscriptenEnvironment() {
  const acorn = "/usr/share/nodejs/acorn";
  if (emscriptenFolder() !== "/usr/share/emscripten" || !existsSync(acorn)) return {};
  const modules = resolve(wasmFolder, "node-path");
  mkdirSync(modules, { recursive: true });
  if (!existsSync(join(modules, "acorn"))) symlinkSync(acorn, join(modules, "acorn"));
  return { NODE_PATH: modules, EM_NODE_JS: process.execPath };
}
