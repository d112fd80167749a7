import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { withIncludes } from "./includes.mjs";
import { root } from "./shell.mjs";

/** Leaves enough batches to keep several cores busy. */
const MOST_FILES = 100;
/** The name in a declaration that is not indented, and so belongs to a namespace. */
const DECLARED =
  /^(?!namespace|using namespace|template|static_assert)[\w[][^=({\n]*? (\w+)(?=[({;]| [={:]| final)/gm;

/** @param {string[]} files */
export const byFolder = (files) =>
  [...new Set(files.map(dirname))].map((folder) => files.filter((file) => dirname(file) === folder));

/**
 * Puts together the folders that seem to have no name in common. A wrong guess costs time, and hides nothing.
 * @param {string[]} files
 * @returns {string[][]} the smallest first
 */
export function batchesOf(files) {
  /** @type {{files: string[], read: Set<string>}[]} */
  const batches = [];
  for (const folder of byFolder(files).sort((one, other) => other.length - one.length)) {
    const read = withIncludes(folder);
    const batch = batches.find(
      (each) =>
        each.files.length + folder.length <= MOST_FILES &&
        kindOf(each.read) === kindOf(read) &&
        !shareAName(each.read, read),
    );
    batch?.files.push(...folder);
    for (const file of read) batch?.read.add(file);
    if (!batch) batches.push({ files: folder, read });
  }
  return batches.map((batch) => batch.files).sort((one, other) => one.length - other.length);
}

/**
 * wasm/ has flags of its own, and Boost brings in `std::quoted`, which would be taken for the core's.
 * @param {Set<string>} read
 */
function kindOf(read) {
  const files = [...read];
  return files.some((file) => file.startsWith("<boost/")) ? "boost" : files[0]?.split("/")[0];
}

/**
 * @param {Set<string>} one
 * @param {Set<string>} other
 */
function shareAName(one, other) {
  const names = new Set(namesOnlyIn(one, other));
  return namesOnlyIn(other, one).some((name) => names.has(name));
}

/**
 * @param {Set<string>} read
 * @param {Set<string>} other
 */
function namesOnlyIn(read, other) {
  return [...read]
    .filter((file) => !other.has(file) && !file.startsWith("<"))
    .flatMap((file) =>
      [...readFileSync(join(root, file), "utf8").matchAll(DECLARED)].map(([, name]) => name),
    );
}
