import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { filesIn, findProgram, outputOf } from "./shell.mjs";

/**
 * @typedef {"build" | "native" | "coverage" | "browser" | "latex" | "format" | "tidy" | "fuzz"} Purpose
 * @typedef {object} Requirement
 * @property {string} name
 * @property {string} debianPackage
 * @property {Purpose[]} purposes
 * @property {() => unknown} find truthy if it is installed
 */

export function findChromium() {
  const chosen = process.env.CHROMIUM;
  if (chosen) return findProgram(chosen) ?? chosen;
  return findProgram("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");
}

export function findFirefox() {
  return findProgram(process.env.FIREFOX || "firefox-esr", "firefox");
}

/** @param {string} header */
function hasHeader(header) {
  const prefixes = (process.env.CMAKE_PREFIX_PATH ?? "").split(delimiter).filter(Boolean);
  return [...prefixes, "/usr/local", "/usr", "/opt/homebrew"].some((prefix) =>
    existsSync(join(prefix, "include", header)),
  );
}

function hasFont() {
  if (process.platform !== "linux" || outputOf(["fc-list"])) return true;
  return filesIn("/usr/share/fonts", /\.(ttf|otf|ttc)$/).length > 0;
}

function hasLibFuzzer() {
  const resources = outputOf(["clang++", "-print-resource-dir"])?.trim();
  return resources && filesIn(join(resources, "lib"), /libclang_rt\.fuzzer/).length > 0;
}

/** @type {Requirement[]} */
export const requirements = [
  {
    name: "CMake",
    debianPackage: "cmake",
    purposes: ["build", "native", "fuzz"],
    find: () => findProgram("cmake"),
  },
  {
    name: "Ninja",
    debianPackage: "ninja-build",
    purposes: ["build", "native", "fuzz"],
    find: () => findProgram("ninja"),
  },
  {
    name: "Emscripten",
    debianPackage: "emscripten",
    purposes: ["build", "tidy"],
    find: () => findProgram("em++"),
  },
  {
    name: "Boost's headers",
    debianPackage: "libboost-dev",
    purposes: ["build", "native", "tidy", "fuzz"],
    find: () => hasHeader("boost/multiprecision/cpp_int.hpp"),
  },
  {
    name: "doctest",
    debianPackage: "doctest-dev",
    purposes: ["build", "native", "tidy", "fuzz"],
    find: () => hasHeader("doctest/doctest.h"),
  },
  {
    name: "a C++20 compiler",
    debianPackage: "g++",
    purposes: ["native", "tidy"],
    find: () => process.env.CXX || findProgram("g++", "c++"),
  },
  { name: "GCC's gcov", debianPackage: "g++", purposes: ["coverage"], find: () => findProgram("gcov") },
  { name: "Clang", debianPackage: "clang", purposes: ["fuzz"], find: () => findProgram("clang++") },
  { name: "libFuzzer", debianPackage: "libclang-rt-dev", purposes: ["fuzz"], find: hasLibFuzzer },
  { name: "Chromium", debianPackage: "chromium", purposes: ["browser"], find: findChromium },
  { name: "Firefox", debianPackage: "firefox-esr", purposes: ["browser"], find: findFirefox },
  { name: "a font", debianPackage: "fonts-dejavu-core", purposes: ["browser"], find: hasFont },
  {
    name: "pdfLaTeX",
    debianPackage: "texlive-latex-base",
    purposes: ["latex"],
    find: () => findProgram("pdflatex"),
  },
  {
    name: "TikZ",
    debianPackage: "texlive-pictures",
    purposes: ["latex"],
    find: () => findProgram("kpsewhich") && outputOf(["kpsewhich", "tikz.sty"]),
  },
  {
    name: "pdftotext",
    debianPackage: "poppler-utils",
    purposes: ["latex"],
    find: () => findProgram("pdftotext"),
  },
  {
    name: "clang-format",
    debianPackage: "clang-format",
    purposes: ["format"],
    find: () => findProgram("clang-format"),
  },
  {
    name: "clang-tidy",
    debianPackage: "clang-tidy",
    purposes: ["tidy"],
    find: () => findProgram("clang-tidy"),
  },
];
