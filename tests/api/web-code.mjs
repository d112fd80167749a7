import { join } from "node:path";
import { build } from "esbuild";
import { virtualModules } from "../../web/tools/bundle.mjs";
import { engine } from "../../web/tools/dist.mjs";
import { root } from "../../web/tools/shell.mjs";

/** Bundles a module whose imports are relative to web/, and imports it. */
export async function importFromWeb(contents, plugins = []) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, "web") },
    bundle: true,
    format: "esm",
    write: false,
    plugins: [...plugins, virtualModules(engine)],
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString("base64")}`);
}
