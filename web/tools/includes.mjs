import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "./shell.mjs";

export const INCLUDE_FOLDERS = ["core", "tests/core", "tests/fuzz"];

/**
 * The files, and all that they include at any depth: the project's by their paths, and others as `<name>`.
 * @param {string[]} files relative to the root
 */
export function withIncludes(files) {
  const found = new Set(files);
  for (const file of found) {
    if (file.startsWith("<")) continue;
    for (const [, name = ""] of readFileSync(join(root, file), "utf8").matchAll(
      /^#include ["<](.+?)[">]/gm,
    )) {
      const places = [dirname(file), ...INCLUDE_FOLDERS].map((folder) => join(folder, name));
      found.add(places.find((path) => path.endsWith("pp") && existsSync(join(root, path))) ?? `<${name}>`);
    }
  }
  return found;
}
