import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { buildWasm, engineFolder, wasmFolder } from "./cmake.mjs";
import { filesIn, fingerprint, readIfPresent } from "./shell.mjs";
import { printSize } from "./size.mjs";

const prebuilt = process.env.HASHLAB_ENGINE;
const folder = prebuilt || engineFolder;

/** What dist/ is built from. */
export const engine = { glue: `${folder}/hashlab.js`, wasm: `${folder}/hashlab.wasm` };

/** Brings dist/ up to date. */
export async function buildDist() {
  if (prebuilt) mkdirSync(wasmFolder, { recursive: true });
  else buildWasm("hashlab");
  const settings = ["package.json", "package-lock.json", "tsconfig.json"];
  const inputs = fingerprint([...filesIn("web"), engine.glue, engine.wasm, ...settings]);
  const state = () => inputs + fingerprint(filesIn("dist"));
  const stamp = `${wasmFolder}/dist.stamp`;
  if (existsSync("dist") && readIfPresent(stamp) === state()) {
    console.log("dist/ is up to date.");
    return;
  }

  // Imported late: esbuild and TypeScript may have been installed only a moment ago.
  const { writeBundles } = await import("./bundle.mjs");
  const { writeDeclarations } = await import("./declarations.mjs");
  rmSync(stamp, { force: true });
  await writeBundles(engine);
  writeDeclarations();
  writeFileSync(stamp, state());
  for (const file of [
    engine.wasm,
    "dist/hashlab.js",
    "dist/hashlab-course.js",
    "dist/hashlab.html",
    "dist/api.js",
  ])
    printSize(file);
}
