import { challengeOf, pictureOf, questionOf, type Source, sliderOf } from "./blocks.ts";
import { Block } from "./entries.ts";
import { LONGEST_LESSON, MOST_FORMULAS, MOST_PAGES } from "./limits.ts";
import { Mistake, noting } from "./mistake.ts";
import { inputsOf, linksOf, namesIn, shownFormulas, taskFormulas } from "./page.ts";
import { type Section, sectionsOf } from "./sections.ts";
import { codeBlock, passageOf, phraseOf, plainText } from "./text.ts";
import type { Lesson, Page, Task, Text } from "./types.ts";

const OPTIONAL = /\s?\{\.?optional\}$/i;

function once(isThere: unknown, { line, words }: Source): void {
  if (isThere) throw new Mistake(line, "second-block", { name: words[0] ?? "" });
}

function setTask(page: Page, source: Source, task: Task): void {
  if (page.task) throw new Mistake(source.line, "second-task");
  page.task = task;
}

const BLOCKS: Record<string, (page: Page, source: Source, mistakes: Mistake[]) => void> = {
  scenario(page, source) {
    once(page.picture && page.picture.line > page.line, source);
    // A faulty block must not leave the picture of the page before.
    page.picture = undefined;
    if (source.lines.some((text) => text.trim())) page.picture = pictureOf(source);
  },
  slider(page, source, mistakes) {
    once(page.slider, source);
    page.slider = sliderOf(source, mistakes);
  },
  question: (page, source, mistakes) => setTask(page, source, questionOf(source, mistakes)),
  challenge: (page, source, mistakes) => setTask(page, source, challengeOf(source, mistakes)),
};

/** Code in any other language is just shown, unless its first line is one of ours. */
const LOOKS_OURS = /^\s*(ask|view|strategy|size|hash|ops|keys|label|values|goal|practice):/;

function addText(lesson: Lesson, text: Text): void {
  const page = lesson.pages.at(-1);
  (page ? (page.task ? page.after : page.before) : lesson.summary).push(...text);
}

function addBlock(lesson: Lesson, block: Section & { kind: "fenced" }): void {
  const { line, lines, words, isClosed } = block;
  const [name, page] = [words[0]?.toLowerCase() ?? "", lesson.pages.at(-1)];
  if (!isClosed) throw new Mistake(line, "unclosed");
  const isKnown = name === "lesson" || Object.hasOwn(BLOCKS, name);
  const reopened = isKnown ? lines.findIndex((text) => /^(```\s*\w|##\s)/.test(text)) : -1;
  if (reopened >= 0) throw new Mistake(line, "unclosed");
  if (name === "lesson") {
    if (page) throw new Mistake(line, "after-pages");
    const practice = new Block(lines, line, ["practice"]).need("practice");
    lesson.practice = { topics: practice.value.split(/[\s,]+/), line: practice.line };
  } else if (isKnown) {
    if (!page) throw new Mistake(line, "before-pages", { name });
    BLOCKS[name]?.(page, block, lesson.mistakes);
  } else if (name !== "text" && LOOKS_OURS.test(lines[0] ?? "")) {
    throw new Mistake(line, "block", { names: [...Object.keys(BLOCKS), "lesson"].join(", ") });
  } else {
    addText(lesson, [codeBlock(lines.join("\n"))]);
  }
}

function addHeading(lesson: Lesson, { depth, text, line }: Section & { kind: "heading" }): void {
  const { pages, mistakes } = lesson;
  const title = phraseOf(text.replace(OPTIONAL, ""), line, mistakes);
  if (depth === 1 && !lesson.title && pages.length === 0) {
    lesson.title = plainText(title);
    return;
  }
  if (/(?<!\{)\{[a-z]{4,}\}$/i.test(text) && !OPTIONAL.test(text))
    mistakes.push(new Mistake(line, "optional"));
  if (depth === 1) mistakes.push(new Mistake(line, "second-title"));
  pages.push({
    title,
    isOptional: OPTIONAL.test(text),
    before: [],
    after: [],
    picture: pages.at(-1)?.picture,
    line,
  });
}

function checkWhole(page: Page): void {
  const { picture, slider, task, line } = page;
  const inputs = inputsOf(page);
  if (
    shownFormulas(page).length + (task?.kind === "question" ? taskFormulas(task).length : 0) >
    MOST_FORMULAS
  )
    throw new Mistake(line, "many-formulas", { limit: MOST_FORMULAS });
  const needsPicture = slider ?? (task?.kind === "challenge" || task?.click ? task : linksOf(page)[0]?.[0]);
  if (!picture && needsPicture) throw new Mistake(needsPicture.line, "no-picture");
  for (const [field, template] of Object.entries(picture?.fields ?? {})) {
    const name = namesIn(template).find((each) => !Object.hasOwn(inputs, each));
    if (name !== undefined)
      throw new Mistake(Math.max(line, picture?.lines[field] ?? 0), "no-input", { name });
  }
  if (slider && !slider.values.includes(inputs[slider.name] ?? ""))
    throw new Mistake(slider.line, "start", { text: inputs[slider.name] ?? "" });
}

/** Never fails: what cannot be read is among the lesson's `mistakes`. */
export function readLesson(text: string): Lesson {
  const lesson: Lesson = {
    title: "",
    summary: [],
    practice: { topics: [], line: 1 },
    pages: [],
    mistakes: [],
  };
  const { mistakes, pages } = lesson;
  if (text.length > LONGEST_LESSON)
    return { ...lesson, mistakes: [new Mistake(1, "too-long", { limit: LONGEST_LESSON })] };
  for (const section of sectionsOf(text)) {
    if (section.kind === "heading" && pages.length === MOST_PAGES) {
      mistakes.push(new Mistake(section.line, "many-pages", { limit: MOST_PAGES }));
      break;
    }
    if (section.kind === "heading") addHeading(lesson, section);
    else if (section.kind === "fenced") noting(mistakes, () => addBlock(lesson, section));
    else addText(lesson, passageOf(section.text, section.line, mistakes));
  }
  if (!lesson.title) mistakes.push(new Mistake(1, "no-title"));
  if (pages.length === 0) mistakes.push(new Mistake(1, "no-pages"));
  // What follows from a mistake on a page would only distract from it.
  for (const [at, page] of pages.entries())
    if (mistakesOn(lesson, at).length === 0) noting(mistakes, () => checkWhole(page));
  mistakes.sort((one, other) => one.line - other.line);
  return lesson;
}

/** The index of the page that a line belongs to. What precedes the first page counts with it. */
export const pageAt = ({ pages }: Lesson, line: number): number =>
  Math.max(
    0,
    pages.findLastIndex((page) => page.line <= line),
  );

export const mistakesOn = (lesson: Lesson, index: number): Mistake[] =>
  lesson.mistakes.filter(({ line }) => pageAt(lesson, line) === index);
