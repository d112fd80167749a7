import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { test } from "node:test";
import { filesIn, root } from "../../web/tools/shell.mjs";

const readme = join(root, "README.md");
const pages = filesIn(join(root, "docs"), /\.md$/);
const prose = (page) => readFileSync(page, "utf8").replace(/^```.*?^```/gms, "");

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  const slug = (heading) => heading.replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-");
  return [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => slug(heading.toLowerCase()));
}

function relativeLinksOf(page) {
  const withoutCode = prose(page).replace(/`[^`\n]*`/g, "");
  return [...withoutCode.matchAll(/\]\((?![a-z]+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([text, path, anchor]) => ({
    place: `${relative(root, page)}: ${text.slice(2, -1)}`,
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

test("each relative link leads to a file, and its anchor to a heading", () => {
  const broken = [readme, ...pages]
    .flatMap(relativeLinksOf)
    .filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)))
    .map(({ place }) => place);
  assert.deepEqual(broken, []);
});

test("the README lists every page", () => {
  const linked = new Set(relativeLinksOf(readme).map(({ file }) => file));
  assert.deepEqual([...linked].filter((file) => file.endsWith(".md")).sort(), pages);
});

test("each file and folder that a page names exists", () => {
  const paths = [readme, ...pages].flatMap(
    (page) => prose(page).match(/(?<=`)(core|wasm|web|tests)\/[^`]*(?=`)/g) ?? [],
  );
  assert.ok(paths.length > 0);
  const isPattern = (path) => /[A-Z]{3}|\*/.test(path);
  assert.deepEqual(
    paths.filter((path) => !isPattern(path) && !existsSync(join(root, path))),
    [],
  );
});

test("each page that the source names exists", () => {
  const sources = ["core", "wasm", "web", "tests"].flatMap((folder) => filesIn(join(root, folder)));
  const named = sources.flatMap((file) => readFileSync(file, "utf8").match(/\bdocs\/[\w/-]+\.md/g) ?? []);
  assert.ok(named.length > 0);
  const absent = named.filter((page) => !existsSync(join(root, page)));
  assert.deepEqual(absent, []);
});
