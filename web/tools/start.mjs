import { serve } from "../cli/server.mjs";
import { buildDist } from "./dist.mjs";
import { setUp } from "./setup.mjs";
import { main, ToolError } from "./shell.mjs";

await main(async () => {
  const port = process.env.PORT || "8080";
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new ToolError(`PORT must be a number from 0 to 65535, not "${port}".`);
  }
  setUp("build");
  await buildDist();
  const { url } = await serve("dist", Number(port));
  console.log(`\nHashlab is running at ${url}\nPress Ctrl+C to stop.`);
});
