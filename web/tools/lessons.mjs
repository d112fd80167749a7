import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { root } from "./shell.mjs";

/**
 * The files `PATH.LANGUAGE.md`, by language.
 * @param {string} path
 */
function textsAt(path) {
  const folder = join(root, dirname(path));
  const files = readdirSync(folder).filter((file) => file.startsWith(`${basename(path)}.`));
  return Object.fromEntries(
    files.map((file) => [file.split(".")[1], readFileSync(join(folder, file), "utf8")]),
  );
}

/** The module `hashlab:lesson-texts`. */
export function lessonTexts() {
  /** @type {string[]} */
  const paths = JSON.parse(readFileSync(join(root, "web/registry/lessons.json"), "utf8"));
  const lessons = Object.fromEntries(paths.map((path) => [basename(path), textsAt(`web/subjects/${path}`)]));
  return { lessons, starter: textsAt("web/course/editor/starter") };
}

/** The module `hashlab:lessons`. */
export function lessonTitles() {
  return Object.entries(lessonTexts().lessons).map(([name, texts]) => ({
    name,
    titles: Object.fromEntries(
      Object.entries(texts).map(([code, text]) => [code, /^# (.*)/m.exec(text)?.[1]]),
    ),
  }));
}
