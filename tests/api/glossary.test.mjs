import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { filesIn, root } from "../../web/tools/shell.mjs";
import { importFromWeb } from "./web-code.mjs";

const { LANGUAGES, english, findTerms, termsOf } = await importFromWeb(
  `export * from "./registry/languages.ts"; export * from "./ui/glossary/find.ts";`,
);

const bracketed = (t, text, options) =>
  findTerms(t, text, options)
    .map((piece) => (piece.term ? `[${piece.text}:${piece.term}]` : piece.text))
    .join("");

test("terms are whole words in any case, and the longest wins", () => {
  assert.equal(
    bracketed(english, "Probes follow the probe\u00a0sequence, and a monkey reloads (1, 2)-universal slots."),
    "[Probes:probe] follow the [probe\u00a0sequence:probe-sequence], and a monkey reloads (1, 2)-universal [slots:slot].",
  );
  assert.equal(
    bracketed(LANGUAGES.de.t, "Größenänderungen und Arbeitsplätze bei linearem Sondieren"),
    "[Größenänderungen:resizing] und Arbeitsplätze bei [linearem Sondieren:linear-probing]",
  );
  assert.equal(
    bracketed(LANGUAGES.da.t, "Åben adressering påklynger"),
    "[Åben adressering:open-addressing] påklynger",
  );
  assert.deepEqual(findTerms(english, ""), []);
});

test("everyday words can be left out", () => {
  assert.deepEqual(findTerms(english, "A key in its home slot", { everyday: false }), [
    { text: "A key in its " },
    { text: "home slot", term: "home-slot" },
  ]);
});

for (const [code, { t }] of Object.entries(LANGUAGES)) {
  test(`${code}: each term is explained, and found by its name and by each of its forms`, () => {
    assert.ok(termsOf(t).length >= 40);
    for (const { id, name, means, forms, everyday } of termsOf(t)) {
      assert.match(means, /^\p{Lu}.{20,170}[.…]$/u, id);
      for (const form of [name, ...forms, ...everyday]) {
        assert.match(form, /^[\p{L}\d -]+$/u);
        assert.deepEqual(findTerms(t, form), [{ text: form, term: id }]);
      }
    }
  });
}

test("every term is defined, in bold, by an English lesson", () => {
  const lessons = filesIn(join(root, "web/subjects"), /\.en\.md$/).map((file) => readFileSync(file, "utf8"));
  const bold = lessons.join("\n").match(/\*\*.*?\*\*/g);
  const defined = bold.flatMap((words) => findTerms(english, words).map(({ term }) => term));
  assert.deepEqual(
    termsOf(english).filter(({ id }) => !defined.includes(id)),
    [],
  );
});
