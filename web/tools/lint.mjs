import { setUp } from "./setup.mjs";
import { main, npmTool, run, ToolError } from "./shell.mjs";
import { chooseFiles } from "./source-files.mjs";
import { tidy } from "./tidy.mjs";

await main(async (args) => {
  const { cpp, web } = chooseFiles(args);
  setUp("format", "tidy");
  /** @type {[name: string, files: string[], check: () => unknown][]} */
  const linters = [
    ["clang-format", cpp, () => run(["clang-format", "--dry-run", "--Werror", ...cpp])],
    [
      "Biome",
      web,
      () => run([...npmTool("biome"), "check", "--error-on-warnings", "--no-errors-on-unmatched", ...web]),
    ],
    ["tsc", web.filter((file) => !file.startsWith("tests/")), () => run(npmTool("tsc"))],
    ["clang-tidy", cpp, () => tidy(cpp)],
  ];
  const failed = [];
  for (const [name, files, check] of linters) {
    if (files.length === 0) continue;
    console.log(`== ${name}`);
    try {
      await check();
    } catch (error) {
      if (!(error instanceof ToolError)) throw error;
      console.error(error.message);
      failed.push(name);
    }
  }
  if (failed.length > 0) throw new ToolError(`Failed: ${failed.join(", ")}. "npm run format" fixes layout.`);
});
