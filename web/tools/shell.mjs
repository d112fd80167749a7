import { execFile, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { accessSync, constants, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A failure whose message says it all, so no stack is printed. */
export class ToolError extends Error {}

/**
 * Runs a script's body from the project's root.
 * @param {(args: string[]) => unknown} body
 */
export async function main(body) {
  process.chdir(root);
  try {
    await body(process.argv.slice(2));
  } catch (error) {
    console.error(error instanceof ToolError ? error.message : error);
    process.exitCode = 1;
  }
}

/**
 * Runs a command on this terminal, and throws if it fails.
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} [env] added to the environment
 */
export function run([program = "", ...args], env = {}) {
  const { status, error } = spawnSync(program, args, { stdio: "inherit", env: { ...process.env, ...env } });
  if (status !== 0) throw new ToolError(`Failed: ${[program, ...args].join(" ")}\n${error?.message ?? ""}`);
}

/**
 * What a command prints, or undefined if it fails.
 * @param {string[]} command
 */
export function outputOf([program = "", ...args]) {
  const { status, stdout } = spawnSync(program, args, { encoding: "utf8" });
  return status === 0 ? stdout : undefined;
}

/**
 * All that a command prints if it fails, and otherwise undefined.
 * @param {string[]} command
 * @returns {Promise<string | undefined>}
 */
export function faultOf([program = "", ...args]) {
  return new Promise((resolve) =>
    execFile(program, args, { maxBuffer: 2 ** 26 }, (error, out) =>
      resolve(error ? out + error.message : undefined),
    ),
  );
}

/**
 * Checks the items on every core. Throws the faults, once no item is left; a check may add items.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item, worker: number) => Promise<string | undefined>} check
 */
export async function inParallel(items, check) {
  let faults = "";
  const work = async (/** @type {unknown} */ _, /** @type {number} */ worker) => {
    for (let item = items.pop(); item; item = items.pop()) {
      const fault = await check(item, worker);
      if (fault !== undefined) faults += `${fault}\n`;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (faults) throw new ToolError(faults);
}

/**
 * The full path of the first of these programs that is on the PATH.
 * @param {string[]} programs
 */
export function findProgram(...programs) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return programs.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** @param {string} path */
function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * The files at any depth of a folder, sorted.
 * @param {string} folder
 * @param {RegExp} [pattern]
 */
export function filesIn(folder, pattern = /./) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => join(folder, name))
    .filter((path) => pattern.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile())
    .sort();
}

/**
 * A digest of the files' names and contents.
 * @param {string[]} files
 */
export function fingerprint(files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** @param {string} path */
export function readIfPresent(path) {
  return existsSync(path) ? readFileSync(path, "utf8") : undefined;
}

/**
 * The command for a tool that npm installed.
 * @param {"biome" | "tsc"} name
 */
export function npmTool(name) {
  return [process.execPath, join(root, "node_modules", ".bin", name)];
}
