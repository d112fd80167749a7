import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { messageParts, messagesOf } from "../../web/tools/messages.mjs";
import { run } from "./support.mjs";
import { importFromWeb } from "./web-code.mjs";

const messages = fileURLToPath(new URL("../../web/i18n/", import.meta.url));

const { LANGUAGES, translatorFor } = await importFromWeb(
  `import "./course/messages/join.ts"; export * from "./registry/languages.ts";`,
);

const en = await messagesOf("en");

test("no two subjects have a message of the same name", async () => {
  const ids = (await messageParts("en")).flatMap(Object.keys);
  assert.deepEqual(
    ids.filter((id, index) => ids.indexOf(id) !== index),
    [],
  );
});

const PLURAL = /\{(\w+)\|[^{|}]*\|[^{|}]*\}/g;
const VALUE = /\{(\w+),?\}/g;

const namesIn = (message, pattern) => [...message.matchAll(pattern)].map(([, name]) => name);

/** What a translation must keep. Plurals are left out, since languages inflect different words. */
const ASPECTS = {
  placeholders: (message) => [...new Set(message.match(VALUE))].sort(),
  "stray braces": (message) => message.replace(PLURAL, "").replace(VALUE, "").replace(/[^{}]/g, ""),
  emphasis: (message) => message.split("**").length,
  "lines, indentation and marks": (message) =>
    message.split("\n").map((line) => [line.match(/^ */)[0], ...line.split(" @").slice(1)]),
};

test("every folder of messages is a registered language", () => {
  const folders = readdirSync(messages, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  assert.deepEqual(Object.keys(LANGUAGES).sort(), folders.map(({ name }) => name).sort());
});

test("each message comes out of the bundle as it was written", async () => {
  for (const [code, { t }] of Object.entries(LANGUAGES)) {
    for (const [id, message] of Object.entries(await messagesOf(code)))
      assert.equal(t.text(id), message.replaceAll("**", ""));
  }
});

test("only the language in use is unpacked", async (context) => {
  const web = await importFromWeb(`export { translatorFor as choose } from "./registry/languages.ts";`);
  const { mock } = context.mock.method(globalThis, "atob");
  const danish = web.choose("da");
  assert.equal(mock.callCount(), 0);
  assert.equal(danish.text("share.copy"), danish.text("share.copy"));
  assert.equal(mock.callCount(), 2, "the ids and the Danish texts, once");
  web.choose("en").text("share.copy");
  assert.equal(mock.callCount(), 4, "English was still packed");
});

test("the course's messages join a translator that is already in use", async () => {
  const web = await importFromWeb(`export { english } from "./registry/languages.ts";
    export const loadCourse = () => import("./course/messages/join.ts");`);
  const said = () => ["view.lesson", "lesson.all"].map((id) => web.english.lookUp(id));
  assert.deepEqual(said(), ["Learn", "lesson.all"]);
  await web.loadCourse();
  assert.deepEqual(said(), ["Learn", "All lessons"]);
});

test("the first tag that is spoken wins, whatever its region or case", () => {
  assert.equal(translatorFor(null, "", "fr", "DE-at", "en").language, "de");
  assert.equal(translatorFor("fr", "constructor").language, "en");
});

test("run words its errors in the language asked for, with that language's digit groups", () =>
  assert.rejects(run({ size: 0 }, { lang: "de" }), {
    field: "size",
    message: /^0 liegt außerhalb des Bereichs von 1 bis \d{1,3}(\.\d{3})+\.$/,
  }));

for (const code of Object.keys(LANGUAGES).filter((each) => each !== "en")) {
  const catalogue = await messagesOf(code);

  test(`${code} has the messages of English, and none is empty`, () => {
    assert.deepEqual(Object.keys(catalogue).sort(), Object.keys(en).sort());
    for (const [id, message] of Object.entries(catalogue)) assert.notEqual(message.trim(), "", id);
  });

  for (const [aspect, of] of Object.entries(ASPECTS)) {
    test(`${code} keeps the ${aspect} of English`, () => {
      const differs = (id) => JSON.stringify(of(catalogue[id])) !== JSON.stringify(of(en[id]));
      assert.deepEqual(Object.keys(en).filter(differs), []);
    });
  }

  test(`${code} chooses plurals only by arguments that English has too`, () => {
    const isGiven = (id, name) => [...namesIn(en[id], VALUE), ...namesIn(en[id], PLURAL)].includes(name);
    const invents = (id) => namesIn(catalogue[id], PLURAL).some((name) => !isGiven(id, name));
    assert.deepEqual(Object.keys(en).filter(invents), []);
  });
}
