import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { filesIn, ToolError } from "./shell.mjs";

/** @type {typeof import("typescript")} Required, because importing it takes Node a second longer. */
const ts = createRequire(import.meta.url)("typescript");

/** Writes the types of both entries, and what those refer to. Type errors are left to the linter. */
export function writeDeclarations() {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const program = ts.createProgram(
    ["web/api/index.ts", "web/contract/element.ts", ...filesIn("web", /\.d\.ts$/)],
    {
      ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ".").options,
      types: [],
      noCheck: true,
      noEmit: false,
      declaration: true,
      stripInternal: true,
      emitDeclarationOnly: true,
      rootDir: "web",
      outDir: "dist/types",
    },
  );
  rmSync("dist/types", { recursive: true, force: true });
  // A user's compiler need not allow imports that end in ".ts".
  const isPublic = /types\/(api|contract|registry\/results|subjects\/\w+\/types)\b/;
  const { diagnostics } = program.emit(undefined, (path, text) => {
    if (isPublic.test(path)) ts.sys.writeFile(path, text.replace(/("\.\.?\/[^"]*)\.ts"/g, '$1.js"'));
  });
  if (diagnostics.length > 0) {
    throw new ToolError(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }
  writeFileSync("dist/api.d.ts", 'export * from "./types/api/index.js";\n');
  writeFileSync("dist/element.d.ts", 'export type * from "./types/contract/element.js";\n');
}
