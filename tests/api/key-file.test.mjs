import assert from "node:assert/strict";
import { test } from "node:test";
import { readKeyFile } from "../../dist/api.js";

const read = (text, options) => readKeyFile(Buffer.from(text), options);

test("every usual encoding and line end gives the same keys", async () => {
  for (const end of ["\n", "\r\n", "\r"]) {
    const text = ["blåbær", "Œuvre ", "", "  grün", "blåbær", ""].join(end);
    const wide = Buffer.from(text, "utf16le");
    const marked = Buffer.from(`\ufeff${text}`, "utf16le");
    const files = [
      text,
      `\ufeff${text}`,
      text.normalize("NFD"),
      wide,
      marked,
      Buffer.from(wide).swap16(),
      Buffer.from(marked).swap16(),
      Buffer.from(text.replace("Œ", "\x8c"), "latin1"),
    ];
    for (const file of files) {
      const { keys, count, duplicates } = await read(file);
      assert.deepEqual([keys, count, duplicates], ["blåbær Œuvre grün", 3, 1]);
    }
  }
});

test("a question about a file is a refusal that names the option, and the answer is followed", async () => {
  for (const [text, field, answer, keys] of [
    ["1,5\n2,5", "column", { column: "all" }, "1 5 2"],
    ["1 000\n2 000", "separator", { separator: "space", column: 1 }, "1 2"],
    ["name\nAda\nBo", "skip", { skip: 0 }, "name Ada Bo"],
    ["1\n2\n3\nTotal", "others", { others: "drop" }, "1 2 3"],
  ]) {
    await assert.rejects(read(text), { field }, text);
    assert.equal((await read(text, answer)).keys, keys);
  }
});

test("what is no key file is refused with its cause", async () => {
  await assert.rejects(read(" \n\n"), /no keys/);
  await assert.rejects(read("PK\x03\x04\x14\0\x06\0\x08\0"), /not a text file/);
  await assert.rejects(
    read(Buffer.concat([Buffer.from("grün\n"), Buffer.from("blå", "latin1")])),
    /UTF-8 in part/,
  );
});
