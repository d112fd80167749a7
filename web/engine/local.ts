import type { Fields } from "../contract/types.ts";
import { compiledCore } from "./compile.ts";
import { Core, type Watcher } from "./core.ts";

let core: Promise<Core> | undefined;

export async function runOnThisThread(fields: Fields, watcher: Watcher): Promise<string> {
  core ??= compiledCore().then((module) => new Core(module));
  return (await core).run(fields, watcher);
}

/** For the core's quick services, such as marking. */
export const runToResult = async <Result>(fields: Fields): Promise<Result> =>
  JSON.parse(await runOnThisThread(fields, {})) as Result;
