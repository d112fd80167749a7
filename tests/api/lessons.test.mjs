import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { lessonTexts } from "../../web/tools/lessons.mjs";
import { importFromWeb } from "./web-code.mjs";

const web = await importFromWeb(`
  import "./course/messages/join.ts";
  export * from "./course/lesson/read.ts";
  export * from "./course/editor/snippets.ts";
  export * from "./course/lesson/page.ts";
  export * from "./course/lesson/text.ts";
  export * from "./course/run/changes.ts";
  export * from "./course/run/check.ts";
  export * from "./course/run/judge.ts";
  export * from "./course/run/runner.ts";
  export * from "./engine/local.ts";
  export * from "./registry/languages.ts";
  export * from "./ui/glossary/find.ts";`);
const run = web.keeping((fields) => web.runOnThisThread(fields, {}));
const { lessons, starter } = lessonTexts();
const EXAMPLE = /````markdown\n(.*?)````/s.exec(readFileSync("docs/teach/writing-lessons.md", "utf8"))[1];

const mistakesIn = async (text) =>
  (await web.mistakesOf(web.readLesson(text), run, true)).map((mistake) => mistake.describe(web.english));
const hashlab = (args, input) =>
  spawnSync(process.execPath, ["dist/cli.js", ...args], { input, encoding: "utf8" });
const FENCE = "```";
const block = (name, ...lines) => [FENCE + name, ...lines, FENCE].join("\n");
/** Its own text starts on line 7. */
const page = (...parts) =>
  ["# T", "## P", block("scenario", "size: 7", "ops: insert 3 10"), ...parts].join("\n");

test("the built-in lessons, the editor's first text and the manual's example have no mistake", async () => {
  for (const [name, texts] of Object.entries({ ...lessons, starter })) {
    assert.deepEqual(Object.keys(texts).sort(), ["da", "de", "en"], name);
    for (const text of Object.values(texts)) assert.deepEqual(await mistakesIn(text), [], name);
  }
  assert.deepEqual(await mistakesIn(EXAMPLE), []);
});

test("a lesson has the same pages, pictures and answers in every language", () => {
  const outline = (text) =>
    web.readLesson(text).pages.map(({ isOptional, picture, slider, task }) => ({
      isOptional,
      view: picture.fields.view,
      fields: Object.keys(picture.fields),
      parts: picture.parts,
      values: slider?.values,
      task: [task?.kind, task?.click, task?.answer?.formula, task?.goal?.formula, task?.wrong.length],
      marks: task?.choices?.map(({ isRight }) => isRight.formula ?? isRight),
    }));
  for (const [name, { en, de, da }] of Object.entries(lessons))
    for (const text of [de, da]) assert.deepEqual(outline(text), outline(en), name);
});

test("the course defines each term of the glossary, in bold, before it uses it", () => {
  for (const [code, { t }] of Object.entries(web.LANGUAGES)) {
    const [defined, early] = [new Set(), []];
    const termsIn = (text) => web.findTerms(t, text).flatMap(({ term }) => term ?? []);
    const read = (pieces, where) => {
      for (const piece of pieces) {
        if (piece.tag === "b") for (const term of termsIn(web.plainText(piece.content))) defined.add(term);
        if (piece.kind === "words")
          early.push(
            ...termsIn(piece.text).flatMap((term) => (defined.has(term) ? [] : `${where}: ${term}`)),
          );
        read(piece.content ?? [], where);
      }
    };
    for (const [name, texts] of Object.entries(lessons)) {
      for (const [at, { before, task, after }] of web.readLesson(texts[code]).pages.entries()) {
        const asked = task
          ? [task.ask, ...(task.choices ?? []).map(({ text }) => text), ...web.feedbackTexts(task)]
          : [];
        read([before, ...asked, after].flat(), `${code} ${name} ${at + 1}`);
      }
    }
    assert.deepEqual(early, []);
    assert.deepEqual(
      web
        .termsOf(t)
        .map(({ id }) => id)
        .filter((id) => !defined.has(id)),
      [],
      code,
    );
  }
});

test("a question is marked on the run after its sequel", async () => {
  const [first] = web.readLesson(EXAMPLE).pages;
  const judge = (given) => web.judgeAnswer(run, first, first.task, given);
  // 33 = 4·7 + 5
  assert.deepEqual(
    (await Promise.all(["5", "05", "4", "five"].map(judge))).map(({ grade }) => grade),
    ["right", "right", "wrong", "unreadable"],
  );
  assert.equal((await judge("1")).solution, "5");
});

test("a link moves a slider by so many values, and stops at its ends", () => {
  const links = "[a](do: size += 2) [b](do: size += 9) [c](do: size += -9)";
  const [first] = web.readLesson(page(block("slider", "name: size", "values: 5 7 11 13 17"), links)).pages;
  assert.deepEqual(
    web.linksOf(first).map((link) => web.after(first, {}, link).size),
    ["13", "17", "5"],
  );
});

test("a file reads alike with any line ends, a byte-order mark, stray spaces and underlined headings", () => {
  const clean = web.readLesson(EXAMPLE);
  const saved = [
    EXAMPLE.replaceAll("\n", "\r\n"),
    EXAMPLE.replaceAll("\n", "\r"),
    `\ufeff${EXAMPLE}`,
    EXAMPLE.trimEnd(),
    EXAMPLE.replace(/^(#+|\w+:) /gm, "$1\u00a0"),
    EXAMPLE.replace(/^(#.*|```\w*|\w+:.*)$/gm, "$1 \t"),
    EXAMPLE.replaceAll("```", "~~~"),
    EXAMPLE.replace("# Remainders\n\n", "Remainders\n====\n"),
    EXAMPLE.replace("ask:", "Ask:").replace("## Spread", "##Spread"),
  ];
  for (const text of saved) assert.deepEqual(web.readLesson(text), clean);
});

test("curly quotes do as straight ones, in formulas and in keys", async () => {
  const text = page(
    block(
      "question",
      "ask: ?",
      "then: ops += search “new key”",
      "- [ops[-1].outcome = „missing“] no",
      "- [ ] yes",
    ),
  );
  assert.deepEqual(await mistakesIn(text), []);
  const [first] = web.readLesson(text).pages;
  assert.equal((await web.judgeAnswer(run, first, first.task, "1")).grade, "right");
});

test("mathematics has four spellings, and a price is none", () => {
  const { pages, mistakes } = web.readLesson(page("$ a $ \\(b\\) $$c$$ \\[d\\]", "", "$5 or $6, \\$"));
  const maths = web.piecesIn(pages[0].before).filter(({ kind }) => kind === "maths");
  assert.deepEqual(
    maths.map(({ parts, isDisplay }) => [parts[0].trim(), isDisplay]),
    [
      ["a", false],
      ["b", false],
      ["c", true],
      ["d", true],
    ],
  );
  assert.deepEqual([web.plainText(pages[0].before.slice(1)), mistakes], ["$5 or $6, $", []]);
});

test("each of the editor's patterns works on its page", async () => {
  const { page: first, ...others } = web.SNIPPETS;
  for (const snippet of Object.values(others))
    assert.deepEqual(await mistakesIn(`# T\n${first}${snippet}`), []);
});

test("a mistake names its line and its cause", async () => {
  const cases = [
    ["", /^Line 1: .*needs a title/],
    [page("fine", "and {{sise}}"), /^Line 8: .*“sise”/],
    [page("", "- a", "- {{size"), /^Line 9: Two opening braces/],
    [page("a", "$\\frac{1$"), /^Line 8: The LaTeX/],
    [page("a", "so $k \\bmod 7 is"), /^Line 8: Mathematics needs a \$/],
    [page("## Q {optinal}"), /^Line 7: The only word/],
    [page("[x](do: ops += search 5, play)"), /^Line 7: Join actions/],
    [page("[x](do: jump)"), /^Line 7: “jump” is no action/],
    [page("[x](do: sise = 3)"), /^Line 7: sise: /],
    [page("[x](lesson: nope)"), /^Line 7: There is no lesson “nope”/],
    [page("## Q", block("scenario", "size: 7", "hash: k mdo 7")), /^Line 10: hash: .*“mdo”/],
    [page("## Q", block("scenario", "view: lesson")), /^Line 9: view: /],
    [page("## Q", block("scenario", "size: {{n}}")), /^Line 9: .*no slider or text box/],
    [page("## Q", block("scenario +all", "size: 7")), /^Line 8: “\+all”/],
    [page(block("scenario", "size: 7")), /^Line 7: .*already has a scenario/],
    [page(block("qestion", "ask: ?")), /^Line 7: .*needs one of the names/],
    [
      page("```question", "ask: ?", "## Q", block("scenario", "size: 7")),
      /^Line 7: This block is not closed/,
    ],
    [page(block("question", "ask: ?", "anser: 1")), /^Line 9: This block has no “anser”/],
    [page(block("question", "ask: ?", "on and on")), /^Line 9: “on and on” is not of the form/],
    [page(block("question", "ask: ?")), /^Line 7: .*“answer”/],
    [page(block("question", "ask: ?", "answer: ops[7].probes")), /^Line 9: /],
    [page(block("question", "ask: ?", "- [ ] a", "- [ ] b")), /^Line 7: No choice is marked/],
    [page(block("slider", "name: size", "values: 9..2")), /^Line 9: A slider needs/],
    [page(block("slider", "name: size", "values: 0..9")), /^Line 7: size: /],
    [
      page(block("challenge", "ask: ?", "goal: size = 7", "solution: size = 7")),
      /^Line 9: The goal already holds/,
    ],
    [page(block("challenge", "ask: ?", "goal: size = 8", "solution: size = 9")), /^Line 10: .*does not meet/],
    [`# T\n${block("lesson", "practice: liner")}\n## P`, /^Line 3: There is no topic “liner”/],
  ];
  for (const [text, expected] of cases) assert.match((await mistakesIn(text))[0] ?? "", expected, text);
});

test("size and nesting have limits", async () => {
  const cases = [
    [page("a ".repeat(50_000)), /at most 100,000 characters/],
    [page("*a ".repeat(1400)), /over 4,000 characters/],
    [page(`${">".repeat(3900)} a`), /nested at most 12/],
    [page(`${"- ".repeat(1900)}a`), /nested at most 12/],
    [page("## Q\n".repeat(40)), /at most 40 pages/],
    [page("{{1}} ".repeat(101)), /at most 100 formulas/],
    [page("$\\def\\a{\\a\\a}\\a$"), /Too many expansions/],
    [page(block("slider", "name: size", "values: 1..999999999999")), /2 to 500 values/],
  ];
  for (const [text, expected] of cases) assert.match((await mistakesIn(text))[0] ?? "", expected);
});

test("the command lists the lessons, and checks a file", () => {
  const lines = hashlab(["lessons"]).stdout.trim().split("\n");
  assert.deepEqual(
    lines.map((line) => line.split(" ")[0]),
    Object.keys(lessons),
  );
  assert.match(hashlab(["lessons", "--lang", "de"]).stdout, /^chaining +Verkettung$/m);
  assert.equal(
    hashlab(["check", "-"], Buffer.from(`\ufeff${EXAMPLE}`, "utf16le")).stdout,
    "Remainders: No mistakes found.\n",
  );
  const { status, stderr } = hashlab(["check", "-"], page("{{sise}}"));
  assert.deepEqual([status, /Line 7: /.test(stderr)], [1, true]);
});

test("a released lesson opens whole", async () => {
  const text = readFileSync("tests/released/lesson.md", "utf8");
  assert.deepEqual(await mistakesIn(text), []);
  assert.deepEqual(
    web.readLesson(text).pages.map(({ task, isOptional }) => [task.kind, isOptional]),
    [
      ["question", false],
      ["challenge", false],
      ["question", true],
      ["challenge", false],
    ],
  );
});
