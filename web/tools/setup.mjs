import { realpathSync, writeFileSync } from "node:fs";
import { delimiter, dirname } from "node:path";
import { advice, install, USE_WSL } from "./install.mjs";
import { missingFor } from "./requirements.mjs";
import { findProgram, fingerprint, readIfPresent, run, ToolError } from "./shell.mjs";

// Nothing that this file imports may need an npm package: it runs before they are installed.

/** @typedef {import("./requirements.mjs").Purpose} Purpose */

/**
 * Installs the npm packages, and whatever else these purposes need and the machine lacks.
 * @param {Purpose[]} purposes
 */
export function setUp(...purposes) {
  setUpWithExtras(purposes, []);
}

/**
 * @param {Purpose[]} needed
 * @param {Purpose[]} extras installed too where that is possible
 */
export function setUpWithExtras(needed, extras) {
  if (process.platform === "win32") throw new ToolError(USE_WSL);
  if (Number.parseInt(process.versions.node, 10) < 20) {
    throw new ToolError(`Hashlab needs Node 20 or later, but ${process.execPath} is ${process.version}.`);
  }
  const missing = () => missingFor([...needed, ...extras]);
  if (missing().length > 0) {
    install(missing());
    keepThisNodeFirst();
    if (missingFor(needed).length > 0) throw new ToolError(advice(missing()));
  }
  installNpmPackages();
}

function keepThisNodeFirst() {
  const first = findProgram("node");
  if (!first || realpathSync(first) === realpathSync(process.execPath)) return;
  const folder = dirname(process.execPath);
  console.log(`Note: ${first} now comes before your Node. Put ${folder} first on your PATH.`);
  process.env.PATH = `${folder}${delimiter}${process.env.PATH}`;
}

function installNpmPackages() {
  const stamp = "node_modules/.hashlab-stamp";
  const wanted = fingerprint(["package-lock.json"]);
  if (readIfPresent(stamp) === wanted) return;
  console.log("Installing the npm packages.");
  run(["npm", "ci", "--include=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"]);
  writeFileSync(stamp, wanted);
}
