// The two scripts share Lit, the core and the views: hashlab-course.js takes them from hashlab.js.
import { createHash } from "node:crypto";
import { relative, resolve } from "node:path";
import { root } from "./shell.mjs";

/**
 * Leaves out of the course what belongs to the first script, and collects those modules in `ids`.
 * @param {Set<string>} ids
 * @returns {import("esbuild").Plugin}
 */
export const borrowing = (ids) => ({
  name: "borrowing",
  setup(build) {
    build.onResolve({ filter: /^lit\b|^\..*\.ts$/ }, ({ path, resolveDir }) => {
      const id = path.startsWith(".")
        ? `./${relative(root, resolve(resolveDir, path)).replaceAll("\\", "/")}`
        : path;
      if (/^\.\/(web\/course|node_modules)\//.test(id)) return undefined;
      ids.add(id);
      return { path: id, external: true };
    });
  },
});

/** @param {string} code */
const buildOf = (code) => createHash("sha256").update(code).digest("hex").slice(0, 12);

/**
 * The module `hashlab:shared`.
 * @param {Set<string>} ids
 * @param {string} code the course's
 * @returns {import("esbuild").Plugin}
 */
export function lending(ids, code) {
  const sorted = [...ids].sort();
  const contents = `${sorted.map((id, at) => `import * as module${at} from "${id}";`).join("")}
    export const build = "${buildOf(code)}";
    export const modules = {${sorted.map((id, at) => `"${id}": module${at}`)}};`;
  return {
    name: "lending",
    setup(build) {
      build.onResolve({ filter: /^hashlab:shared$/ }, ({ path }) => ({ path, namespace: "shared" }));
      build.onLoad({ filter: /./, namespace: "shared" }, () => ({ contents, resolveDir: root }));
    },
  };
}

/**
 * Offers the course to `web/app/course/loading.ts`, in whichever order the two scripts run.
 * @param {string} code CommonJS
 * @param {string} licences
 */
export const courseScript = (code, licences) => `(function startCourse(){/*!\n${licences}*/
if(typeof customElements>"u")return;var offer=function(lab){var accept=lab[Symbol.for("hashlab.course")];
if(accept)accept({build:"${buildOf(code)}",start:startCourse,define:function(require,module){${code}}})},lab=customElements.get("hash-lab");
lab?offer(lab):customElements.whenDefined("hash-lab").then(offer)})();\n`;
