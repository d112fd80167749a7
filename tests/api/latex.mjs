import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isSkipped } from "../../web/tools/requirements.mjs";

/** The options of a test that calls `compiled`. */
export const needsLatex = { skip: isSkipped("latex") && "TeX is missing" };

/** The text of the pages. Any warning, such as of a missing glyph, fails. */
export function compiled(source) {
  const options = { cwd: mkdtempSync(join(tmpdir(), "hashlab-latex-")), encoding: "utf8" };
  try {
    writeFileSync(join(options.cwd, "test.tex"), source);
    execFileSync(
      "pdflatex",
      ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "test.tex"],
      options,
    );
    const log = readFileSync(join(options.cwd, "test.log"), "utf8");
    assert.deepEqual(log.match(/(Missing character|Overfull|Warning|\.\d+pk).*/g), null);
    return execFileSync("pdftotext", ["-raw", "test.pdf", "-"], options)
      .normalize("NFC")
      .split("\f")
      .slice(0, -1);
  } finally {
    rmSync(options.cwd, { recursive: true });
  }
}
