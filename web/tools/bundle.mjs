import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import * as esbuild from "esbuild";
import { inlineScript } from "../app/page/inline-script.mjs";
import { borrowing, courseScript, lending } from "./course.mjs";
import { SCRIPT_TARGET, STYLE_TARGET } from "./floor/versions.mjs";
import { importSource } from "./import-source.mjs";
import { lessonTexts, lessonTitles } from "./lessons.mjs";
import { COURSE_MESSAGES, OWN_MESSAGES, packedMessages, readCatalogues } from "./messages.mjs";
import { notices } from "./notices.mjs";
import { packCached } from "./pack.mjs";
import { ToolError } from "./shell.mjs";
import { checkSize } from "./size.mjs";
import { tooOldExpression } from "./too-old.mjs";

/** @typedef {{glue: string, wasm: string}} Engine the paths of Emscripten's two outputs */

const pagePath = "web/app/page/index.html";

/** @param {Engine} engine */
export async function writeBundles(engine) {
  const plugins = [virtualModules(engine), cssAsText, privateLit];
  /** @type {Set<string>} */
  const borrowed = new Set();
  const course = await bundle("web/course/index.ts", {
    format: "cjs",
    plugins: [borrowing(borrowed), ...plugins],
    ...SCRIPT_TARGET,
  });
  const lent = lending(borrowed, course.code);
  const [element, api, cli] = await Promise.all([
    bundle("web/app/index.ts", { format: "iife", plugins: [lent, ...plugins], ...SCRIPT_TARGET }),
    bundle("web/api/index.ts", { format: "esm", plugins }),
    bundle("web/cli/index.ts", { format: "esm", plugins, platform: "node" }),
  ]);
  const page = await withFirstPicture(await readPage(), plugins);
  const tooOld = tooOldExpression(await readCatalogues());
  const licences = notices(element.files);
  // web/app/share/own-files.ts reads the script's text off this function. It does nothing a second time, or in Node.
  const script = `(function startHashlab(){/*!\n${toAscii(licences)}*/
if(typeof document>"u"||${tooOld}||customElements.get("hash-lab"))return;${element.code}})();\n`;
  const second = courseScript(course.code, toAscii(notices(course.files)));
  checkSize("hashlab.js", script);
  checkSize("hashlab-course.js", second);
  mkdirSync("dist", { recursive: true });
  writeFileSync("dist/hashlab.js", script);
  writeFileSync("dist/hashlab-course.js", second);
  writeFileSync("dist/index.html", page);
  writeFileSync("dist/hashlab.html", inlineScript(page, script + second));
  writeFileSync("dist/api.js", api.code);
  writeFileSync("dist/cli.js", `#!/usr/bin/env node\n${cli.code}`, { mode: 0o755 });
  writeFileSync("dist/NOTICES.txt", notices([...element.files, ...course.files, ...cli.files]));
}

/** The page has the test for old browsers too, for those that cannot parse the script. */
async function readPage() {
  const tooOld = tooOldExpression(await readCatalogues());
  return readFileSync(pagePath, "utf8").replace("<!-- too old -->", () => `<script>${tooOld}</script>`);
}

/**
 * A page that Share saves is made from `hashlab:page`, and so has no picture of another scenario.
 * @param {string} page
 * @param {esbuild.Plugin[]} plugins
 * @returns {Promise<string>}
 */
async function withFirstPicture(page, plugins) {
  const web = await importSource(
    `export { default as styles } from "./app/page/first-picture.css";
    export * from "./app/page/first-picture.ts";`,
    plugins,
  );
  return web.withFirstPicture(page, web.styles);
}

/**
 * @param {string} entry
 * @param {esbuild.BuildOptions} options
 */
async function bundle(entry, options) {
  const { outputFiles, metafile } = await esbuild
    .build({
      target: "es2022",
      ...options,
      entryPoints: [resolve(entry)],
      bundle: true,
      minify: true,
      legalComments: "none",
      logOverride: { ...options.logOverride, "empty-import-meta": "error" },
      metafile: true,
      write: false,
    })
    .catch(() => {
      throw new ToolError(`Could not bundle ${entry}.`);
    });
  const used = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  return { code: toAscii(outputFiles.map(({ text }) => text).join("")), files: used };
}

/**
 * A script in ASCII reads the same whatever encoding its host page declares. esbuild escapes strings, but not
 * regular expressions or tagged templates.
 * @param {string} script
 */
function toAscii(script) {
  return script.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * The `hashlab:*` modules, which the files modules.d.ts describe.
 * @param {Engine} engine
 * @returns {esbuild.Plugin}
 */
export function virtualModules(engine) {
  const glue = readGlue(engine.glue);
  const wasm = readFileSync(engine.wasm);
  /** @type {Record<string, () => Promise<esbuild.OnLoadResult>>} */
  const modules = {
    "hashlab:glue": async () => ({ loader: "js", contents: inOneFunction(glue) }),
    "hashlab:wasm": async () => ({ loader: "text", contents: await packedWasm(wasm) }),
    "hashlab:messages": async () => ({
      loader: "json",
      contents: await packedMessages("messages", OWN_MESSAGES),
    }),
    "hashlab:course-messages": async () => ({
      loader: "json",
      contents: await packedMessages("course-messages", COURSE_MESSAGES),
    }),
    "hashlab:lessons": async () => ({ loader: "json", contents: JSON.stringify(lessonTitles()) }),
    "hashlab:lesson-texts": async () => ({
      loader: "text",
      contents: packCached("lessons", Buffer.from(JSON.stringify(lessonTexts()))),
    }),
    "hashlab:catalog": async () => ({ loader: "json", contents: await readCatalog(glue, wasm) }),
    "hashlab:page": async () => ({ loader: "text", contents: await readPage() }),
    "hashlab:worker": async () => ({
      loader: "text",
      contents: (await bundle("web/engine/worker.ts", { format: "iife", plugins: [sentGlue, plugin] })).code,
    }),
  };
  /** @type {Record<string, Promise<esbuild.OnLoadResult> | undefined>} */
  const loaded = {};
  /** @type {esbuild.Plugin} */
  const plugin = {
    name: "hashlab",
    setup(build) {
      build.onResolve({ filter: /^hashlab:/ }, ({ path }) =>
        path in modules ? { path, namespace: "hashlab" } : undefined,
      );
      build.onLoad({ filter: /./, namespace: "hashlab" }, ({ path }) => {
        loaded[path] ??= modules[path]?.();
        return loaded[path];
      });
    },
  };
  return plugin;
}

/** @param {Buffer} wasm */
async function packedWasm(wasm) {
  const { splitStreams } = await importSource(`export * from "./engine/streams.ts";`);
  return packCached("wasm", splitStreams(wasm));
}

/**
 * The glue works out the wasm's address from its own, which a classic script lacks. It is never fetched.
 * @param {string} path
 */
export function readGlue(path) {
  return readFileSync(path, "utf8").replaceAll("import.meta.url", '"file:///"');
}

/**
 * So that `web/engine/background.ts` can send its text to the Worker, which then needs no copy of its own.
 * @param {string} glue
 */
const inOneFunction = (glue) =>
  `export default function (options) {${glue.replace(/export default (\w+);?/, "return $1(options);")}}`;

/** @type {esbuild.Plugin} */
const sentGlue = {
  name: "sent-glue",
  setup: (build) =>
    build.onLoad({ filter: /^hashlab:glue$/ }, () => ({ contents: "export default self.createModule;" })),
};

/**
 * @param {string} glue
 * @param {Buffer} wasm
 * @returns {Promise<string>}
 */
async function readCatalog(glue, wasm) {
  const { default: createCore } = await import(`data:text/javascript,${encodeURIComponent(glue)}`);
  /** @type {(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) => unknown} */
  const instantiateWasm = (imports, receive) =>
    WebAssembly.instantiate(new Uint8Array(wasm), imports).then(({ instance }) => receive(instance));
  return (await createCore({ instantiateWasm })).catalog();
}

/**
 * @param {string} css
 * @param {string} sourcefile
 */
export const minifiedCss = (css, sourcefile) =>
  esbuild.transformSync(css, { loader: "css", minify: true, target: STYLE_TARGET, sourcefile });

/** @type {esbuild.Plugin} */
const cssAsText = {
  name: "css-as-text",
  setup(build) {
    build.onLoad({ filter: /\.css$/ }, ({ path }) => {
      const { code, warnings } = minifiedCss(readFileSync(path, "utf8"), path);
      return { loader: "text", contents: code.trim(), warnings };
    });
  },
};

/**
 * Lit registers itself on `globalThis` and adds to `Symbol`, which belong to the host page. It gets stand-ins.
 * @type {esbuild.Plugin}
 */
const privateLit = {
  name: "private-lit",
  setup(build) {
    const standIns = `const litPropertyMetadata = new WeakMap();
      const globalThis = { ShadowRoot: self.ShadowRoot, trustedTypes: self.trustedTypes, litPropertyMetadata };`;
    build.onLoad({ filter: /node_modules.@?lit.*\.js$/ }, ({ path }) => ({
      contents: standIns + readFileSync(path, "utf8").replaceAll("Symbol.metadata", "globalThis.metadata"),
    }));
  },
};
