import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { filesIn, findProgram, outputOf, readIfPresent, root, run } from "./shell.mjs";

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
  const configure = ["cmake", "-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_CXX_FLAGS=-Wno-restrict"];
  build("build-release", configure, target, {});
  return resolve("build-release", target);
}

/** @param {string} target */
export function buildWasm(target) {
  const compiler = [findProgram("em++"), outputOf(["em++", "-dumpversion"])];
  build(wasmFolder, ["emcmake", "cmake"], target, emscriptenEnvironment(), compiler);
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
 * @param {unknown} [compiler] what tells it from any other
 */
function build(folder, configure, target, env, compiler = env.CXX ?? process.env.CXX) {
  // CMake remembers these from its first run, so a change means starting afresh.
  const settings = JSON.stringify([root, configure, compiler, process.env.CMAKE_CXX_COMPILER_LAUNCHER]);
  const stamp = join(folder, "settings.stamp");
  if (readIfPresent(stamp) !== settings) {
    for (const file of filesIn(folder, /CMakeFiles\/|CMakeCache\.txt$|\.stamp$/)) rmSync(file);
    run([...configure, "-B", folder, "-G", "Ninja", "--log-level=WARNING"], env);
    writeFileSync(stamp, settings);
  }
  const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL || String(availableParallelism());
  run(["cmake", "--build", folder, "--target", target, "--parallel", jobs], env);
}

// Debian's Emscripten assumes Debian's Node, the only one that looks for `acorn` where Debian puts it.
function emscriptenEnvironment() {
  const acorn = "/usr/share/nodejs/acorn";
  const isDebians = realpathSync(findProgram("em++") ?? "em++").startsWith("/usr/share/emscripten/");
  if (!isDebians || !existsSync(acorn)) return {};
  const modules = resolve(wasmFolder, "node-path");
  mkdirSync(modules, { recursive: true });
  if (!existsSync(join(modules, "acorn"))) symlinkSync(acorn, join(modules, "acorn"));
  return { NODE_PATH: modules, EM_NODE_JS: process.execPath };
}
