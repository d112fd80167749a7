import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { importFromWeb } from "./web-code.mjs";

const web = await importFromWeb(`export * as limits from "./contract/limits.ts";
  ${["format", "mastery", "names", "progress", "records"].map((name) => `export * from "./ui/progress/${name}.ts";`).join("")}`);
const { Progress, levelsOf, limits, merged, nextExercise, readProgress, readState, stateOf, writeProgress } =
  web;

const RELEASED = readFileSync(new URL("../released/progress.json", import.meta.url), "utf8");

function progressOf({ records }) {
  const progress = new Progress();
  progress.replace(records);
  return progress;
}

const reopened = (progress) => progressOf(readProgress(writeProgress(progress.records)));
const stateWith = (records) => ({ format: "hashlab-progress", v: 1, records });
const exercise = (topic, difficulty, seed) => ({ view: "exercise", topic, difficulty, seed: String(seed) });
const ticks = ({ records }, topic) => levelsOf(records, topic).map(({ isPassed }) => Number(isPassed));
const finish = (progress, { view: _, ...name }, correct) =>
  progress.noteFinished({ ...name, correct, total: 5 });
const idsOf = ({ records }, kind) =>
  stateOf(records).records.flatMap((row) => (row[0] === kind ? row[1] : []));
const done = { done: true, misses: 0 };
const lessonWith = (...numbers) => ({
  page: numbers.at(-1),
  share: numbers.length / 8,
  pages: Object.fromEntries(numbers.map((number) => [number, done])),
});

test("the released sample opens with all that it held, and is written as it was", () => {
  const reading = readProgress(RELEASED);
  const progress = progressOf(reading);
  assert.equal(reading.isDamaged, false);
  assert.equal(progress.lesson("why-hash").share, 1);
  assert.deepEqual(progress.lesson("chaining"), {
    page: 3,
    share: 0.25,
    pages: {
      1: done,
      2: { done: true, misses: 1, given: "4" },
      3: { done: false, misses: 0, changes: { size: "11" } },
    },
  });
  // The sample's fingerprints were computed in Python, from the manual's description.
  assert.deepEqual(progress.run(exercise("linear", "medium", 1)), { answers: [["3"], ["5", null, "6"]] });
  assert.deepEqual(progress.run({ step: "2", ops: "insert æble 😀", mode: "practice" }), {
    answers: [["æble"]],
  });
  assert.deepEqual(
    [ticks(progress, "hash"), ticks(progress, "linear")],
    [
      [1, 1, 1],
      [1, 0, 0],
    ],
  );
  assert.equal(writeProgress(progress.records), RELEASED);
});

test("a fingerprint is FNV-1a, by its published vectors", () => {
  assert.equal(web.fingerprint("a"), 0xaf63dc4c8601ec8cn.toString(36));
  assert.equal(web.fingerprint("foobar"), 0x85944171f73967e8n.toString(36));
});

test("a damaged record loses only itself, and its text is carried along", () => {
  const { records: sound } = JSON.parse(RELEASED);
  const damaged = [
    null,
    "text",
    [],
    ["badge", "of a later release"],
    ["constructor", "x"],
    ["lesson", 7, 1, 1, []],
    ["lesson", "chaining", 1, 2, []],
    ["lesson", "a", 1, 1, [["__proto__", 1]]],
    ["lesson", "b", 1, 1, [[1, 1, 0, null, { size: 7 }]]],
    ["run", "c", [[1]]],
    ["run", "d", [["x".repeat(limits.LONGEST_RECORD)]]],
    ["exercise", "queue easy 1", 6, 5],
  ];
  const reading = readState(stateWith([...sound, ...damaged]));
  assert.deepEqual(stateOf(reading.records).records, sound);
  assert.deepEqual([reading.isDamaged, reading.unread.length], [true, damaged.length]);
  const again = readProgress(writeProgress(reading.records, reading.unread));
  assert.deepEqual([again.isDamaged, again.unread], [false, reading.unread]);
});

test("a text that is cut off anywhere, or broken in one line, keeps its whole records", () => {
  const { records: rows } = JSON.parse(RELEASED);
  const ends = rows.map((row) => RELEASED.indexOf(JSON.stringify(row)) + JSON.stringify(row).length);
  for (let length = ends[0]; length < RELEASED.trim().length; length++) {
    const { records, isDamaged } = readProgress(RELEASED.slice(0, length));
    assert.deepEqual(
      [stateOf(records).records, isDamaged],
      [rows.filter((_, at) => ends[at] <= length), true],
    );
  }
  const { records, unread } = readProgress(RELEASED.replace('"hash easy 1"', '"hash easy 1'));
  assert.deepEqual(stateOf(records).records, rows.toSpliced(1, 1));
  assert.deepEqual(unread, ['["exercise","hash easy 1,4,4]']);
});

test("what is refused is refused by its cause", () => {
  const newer = RELEASED.replace('"v":1', '"v":2');
  for (const [text, code] of [
    [newer, "error.progress.newer"],
    [newer.slice(0, 200), "error.progress.newer"],
    ['{"format":"hashlab-progress","v":3,"all":"different"}', "error.progress.newer"],
    ['{"format":"hashlab-progress","v":1,"records":{}}', "error.progress.damaged"],
    ['{"format":"hashlab-progress","records":[]}', "error.progress.damaged"],
    [RELEASED.slice(0, 60), "error.progress.not-json"],
    [`// mine\n${RELEASED}`, "error.progress.not-json"],
    ['{"v":1,"size":"7"}', "error.progress.other"],
    ["null", "error.progress.other"],
    ["# A lesson", "error.progress.other"],
    ["[".repeat(100_000), "error.progress.other"],
    [" \n", "error.scenario-file.empty"],
  ])
    assert.throws(() => readProgress(text), { message: code }, text.slice(0, 80));
});

test("a file opens as people save it", () => {
  const windows = RELEASED.replaceAll("\n", "\r\n");
  for (const bytes of [
    Buffer.from(`\ufeff${windows}`),
    Buffer.from(`\ufeff${windows}`, "utf16le"),
    Buffer.from(windows, "latin1"),
    Buffer.from(JSON.stringify(JSON.parse(RELEASED), null, 2)),
  ]) {
    const { records, isDamaged } = web.readProgressFile(bytes);
    assert.deepEqual([writeProgress(records), isDamaged], [RELEASED, false]);
  }
});

test("names that objects have by themselves are only names", () => {
  const changes = JSON.parse('{"__proto__":"1","constructor":"2"}');
  const record = { page: 1, share: 1, pages: { 1: { ...done, changes } } };
  const progress = new Progress();
  assert.equal(progress.lesson("constructor"), undefined);
  progress.noteLesson("__proto__", record);
  progress.noteRun(changes, { answers: [["__proto__"]] });
  const again = progressOf({ records: merged(reopened(progress).records, progress.records) });
  assert.deepEqual(again.lesson("__proto__"), record);
  assert.deepEqual([again.run(changes), again.run({})], [{ answers: [["__proto__"]] }, undefined]);
});

test("a level is ticked by a first go without a mistake, and by no second go", () => {
  const progress = new Progress();
  const next = () => nextExercise(progress.records, "cuckoo");
  assert.deepEqual(next(), exercise("cuckoo", "easy", 1));
  finish(progress, next(), 4);
  finish(progress, exercise("cuckoo", "easy", 1), 5);
  assert.deepEqual([ticks(progress, "cuckoo"), next().seed], [[0, 0, 0], "2"]);

  progress.noteRun(next(), { answers: [["1", null, null]] });
  assert.equal(next().seed, "2", "a half-done exercise goes on");
  progress.noteRun(next(), undefined);
  finish(progress, exercise("cuckoo", "easy", 2), 5);
  assert.deepEqual([ticks(progress, "cuckoo"), next().seed], [[0, 0, 0], "3"]);

  progress.noteRun(
    { view: "exercise", topic: "Cuckoo", difficulty: "1", seed: "03" },
    { answers: [["1", "2"]] },
  );
  assert.equal(next().seed, "4", "it was begun in another spelling");
  progress.noteRun(exercise("cuckoo", "easy", 3), { answers: [["2"]] });
  finish(progress, exercise("cuckoo", "easy", 3), 5);
  assert.deepEqual(ticks(progress, "cuckoo"), [0, 0, 0]);

  for (const level of ["easy", "medium", "hard"]) {
    const scenario = next();
    assert.equal(scenario.difficulty, level);
    progress.noteRun(scenario, { answers: [["1"]] });
    progress.noteRun(scenario, { answers: [["1"], ["2"]] });
    finish(progress, scenario, 5);
    progress.noteRun(scenario, undefined);
    finish(progress, scenario, 0);
  }
  assert.deepEqual(
    [ticks(reopened(progress), "cuckoo"), ticks(progress, "linear")],
    [
      [1, 1, 1],
      [0, 0, 0],
    ],
  );
  assert.deepEqual(next(), exercise("cuckoo", "hard", 2));
});

test("merging keeps all that either side has achieved", () => {
  const [here, there] = [new Progress(), new Progress()];
  here.noteLesson("a", lessonWith(1, 2));
  there.noteLesson("a", lessonWith(2, 3, 4));
  there.noteLesson("b", lessonWith(1));
  here.noteRun({ size: "7" }, { answers: [["1"], ["2"]] });
  there.noteRun({ size: "7" }, { answers: [["1"]] });
  finish(here, exercise("fks", "easy", 1), 2);
  finish(there, exercise("fks", "easy", 1), 5);
  for (const [one, other] of [
    [here, there],
    [there, here],
  ]) {
    const both = progressOf({ records: merged(one.records, other.records) });
    assert.deepEqual(Object.keys(both.lesson("a").pages), ["1", "2", "3", "4"]);
    assert.deepEqual(both.lesson("b"), lessonWith(1));
    assert.deepEqual([both.run({ size: "7" }).answers.length, ticks(both, "fks")], [2, [1, 0, 0]]);
  }
});

test("a tab that is behind adds its own changes, and brings back nothing that was erased", () => {
  const base = readProgress(RELEASED);
  const [ours, theirs] = [progressOf(base), progressOf(base)];
  ours.noteLesson("chaining", lessonWith(1, 2, 3));
  ours.noteLesson("ours", lessonWith(1));
  ours.noteRun(exercise("linear", "medium", 1), undefined);
  theirs.noteLesson("chaining", lessonWith(1, 2, 5));
  theirs.noteLesson("theirs", lessonWith(1));
  const both = progressOf({ records: web.rebased(ours.records, base.records, theirs.records) });
  assert.deepEqual(idsOf(both, "lesson"), ["why-hash", "theirs", "chaining", "ours"]);
  assert.deepEqual(Object.keys(both.lesson("chaining").pages), ["1", "2", "3", "5"]);
  assert.equal(both.run(exercise("linear", "medium", 1)), undefined);
  assert.deepEqual(idsOf({ records: web.rebased(ours.records, base.records, new Map()) }, "lesson"), [
    "ours",
  ]);
});

test("past the limits old runs go first, and what was achieved stays", () => {
  const progress = progressOf(readProgress(RELEASED));
  for (let seed = 0; seed < limits.MOST_EXERCISE_RECORDS; seed++)
    finish(progress, exercise("fks", "easy", seed), 1);
  for (let at = 0; at < limits.MOST_LESSON_RECORDS; at++) progress.noteLesson(`text ${at}`, lessonWith(1));
  for (let at = 0; at < 60; at++) progress.noteRun({ size: String(at) }, { answers: [["1"]] });
  assert.deepEqual(
    ["run", "exercise", "lesson"].map((kind) => idsOf(progress, kind).length),
    [50, 500, 100],
  );
  assert.deepEqual(
    [progress.run({ size: "9" }), progress.run({ size: "10" })],
    [undefined, { answers: [["1"]] }],
  );

  for (let at = 0; at < 20; at++) progress.noteRun({ ops: String(at) }, { answers: [["x".repeat(19_000)]] });
  const { records } = stateOf(progress.records);
  assert.ok(records.map((row) => JSON.stringify(row)).join("").length <= limits.LONGEST_PROGRESS);
  assert.deepEqual(
    [Boolean(progress.run({ ops: "0" })), Boolean(progress.run({ ops: "19" }))],
    [false, true],
  );
  assert.deepEqual([idsOf(progress, "exercise").length, idsOf(progress, "lesson").length], [500, 100]);
  assert.deepEqual([ticks(progress, "hash"), progress.lesson("why-hash").share], [[1, 1, 1], 1]);
});

test("a lesson with too much typed into it is kept as done, without the text", () => {
  const progress = new Progress();
  const changes = { keys: "1 ".repeat(limits.LONGEST_RECORD) };
  progress.noteLesson("a", { page: 1, share: 1, pages: { 1: { ...done, changes } } });
  assert.deepEqual(progress.lesson("a").pages[1].changes, changes);
  assert.deepEqual(reopened(progress).lesson("a"), { page: 1, share: 1, pages: { 1: done } });
});

test("twelve lessons of ten answered pages and an exercise fit in the 4,096 characters of SCORM 1.2", () => {
  const progress = new Progress();
  const page = (at) => [
    at + 1,
    at % 3 ? { done: true, misses: 1, given: "12" } : { ...done, changes: { size: "11" } },
  ];
  const pages = Object.fromEntries(Array.from({ length: 10 }, (_, at) => page(at)));
  for (let at = 0; at < 12; at++) progress.noteLesson(`linear-probing${at}`, { page: 10, share: 1, pages });
  const scenario = exercise("robin-hood", "medium", 99_999);
  progress.noteRun(scenario, { answers: Array(30).fill(["10", null, "11"]) });
  assert.ok(JSON.stringify({ ...stateOf(progress.records), scenario }).length < 4096);
});
