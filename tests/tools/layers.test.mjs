import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { filesIn } from "../../web/tools/shell.mjs";

/** A folder may import itself and those before it. */
const LAYERS = {
  core: "base numbers formula keys hashing quiz subjects run".split(" "),
  web: "contract engine i18n scene ui subjects registry api app course cli tools".split(" "),
};
/** The only imports of one subject by another: charts measure the tables, and a queue indexes its keys in one. */
const BUILT_ON = {
  "core/subjects/chart": "core/subjects/table/algorithm/",
  "core/subjects/queue": "core/subjects/table/algorithm/",
};

function importsOf(file) {
  const text = readFileSync(file, "utf8");
  if (file.startsWith("core/"))
    return [...text.matchAll(/#include "(.*)"/g)].map(([, path]) => `core/${path}`);
  const paths = [...text.matchAll(/(?:from |import\(|^import )"(.*?)"/gm)].map(([, path]) => path);
  return paths.map((path) => (path.startsWith(".") ? join(dirname(file), path) : path));
}

const sources = (side) => filesIn(side, /\.([ch]pp|ts|mjs)$/);
const subjectOf = (path) => path.match(/^\w+\/subjects\/[^/]+(?=\/)/)?.[0];

/** Each import within the side for which `isWrong` holds. */
const wrongImports = (side, isWrong) =>
  sources(side).flatMap((file) =>
    importsOf(file)
      .filter((path) => path.startsWith(`${side}/`) && isWrong(file, path))
      .map((path) => `${file} imports ${path}`),
  );

for (const [side, layers] of Object.entries(LAYERS)) {
  const level = (path) => layers.indexOf(path.split("/")[1]);

  test(`${side}: every file is in a layer, and imports only from those before it`, () => {
    assert.deepEqual(
      sources(side).filter((file) => level(file) < 0),
      [],
    );
    assert.ok(wrongImports(side, () => true).length > 100, "the imports are found");
    assert.deepEqual(
      wrongImports(side, (file, path) => level(path) > level(file)),
      [],
    );
  });

  test(`${side}: a subject keeps out of the others`, () => {
    const crosses = (file, path) => subjectOf(file) && subjectOf(path) && subjectOf(file) !== subjectOf(path);
    assert.deepEqual(
      wrongImports(side, (file, path) => crosses(file, path) && !path.startsWith(BUILT_ON[subjectOf(file)])),
      [],
    );
  });
}

test("web: only the registry knows the subjects", () => {
  const mayKnow = (file, path) =>
    subjectOf(file) ||
    file.startsWith("web/registry/") ||
    // The package exports some result types by name, and has a command for exam sheets.
    (file === "web/api/index.ts" && /\/types\b/.test(path)) ||
    (file === "web/cli/sheet.ts" && path.startsWith("web/subjects/exercise/sheet/"));
  assert.deepEqual(
    wrongImports("web", (file, path) => subjectOf(path) && !mayKnow(file, path)),
    [],
  );
});
