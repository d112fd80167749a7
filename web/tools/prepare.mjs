import { realpathSync } from "node:fs";
import { buildDist } from "./dist.mjs";
import { advice } from "./install.mjs";
import { missingFor } from "./requirements.mjs";
import { setUp } from "./setup.mjs";
import { main, root, ToolError } from "./shell.mjs";

// npm runs this before it packs, which includes installing from a git URL. It also runs it after a plain
// `npm install` in the checkout, where nobody has asked for a build. Neither may change the system.
await main(async () => {
  const { INIT_CWD = root, npm_command: command } = process.env;
  const builds = realpathSync(INIT_CWD) !== realpathSync(root) || command === "pack" || command === "publish";
  const missing = missingFor(["build"]);
  if (missing.length > 0) {
    if (builds) throw new ToolError(advice(missing));
    console.log(advice(missing));
  } else if (builds) {
    setUp();
    await buildDist();
  }
});
