import { setUp } from "./setup.mjs";
import { main, npmTool, run } from "./shell.mjs";
import { chooseFiles } from "./source-files.mjs";

await main((args) => {
  const { cpp, web } = chooseFiles(args);
  setUp("format");
  if (cpp.length > 0) run(["clang-format", "-i", ...cpp]);
  const options = ["--write", "--linter-enabled=false", "--no-errors-on-unmatched"];
  if (web.length > 0) run([...npmTool("biome"), "check", ...options, ...web]);
});
