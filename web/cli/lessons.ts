import { orScenarioError } from "../api/error.ts";
import { decodeFile } from "../contract/key-file.ts";
import { listOfLessons } from "../course/built-in.ts";
import { readLesson } from "../course/lesson/read.ts";
import "../course/messages/join.ts";
import { mistakesOf } from "../course/run/check.ts";
import { keeping } from "../course/run/runner.ts";
import { runOnThisThread } from "../engine/local.ts";
import { translatorFor } from "../registry/languages.ts";
import { type Command, language, readInput, writeOutput } from "./command.ts";
import { BAD_INPUT, BAD_USAGE, Failure } from "./failure.ts";

export const lessonsCommand: Command = {
  help: `hashlab lessons [--lang en|de|da]
    Lists the built-in lessons: each one's name, then its title.`,
  options: ["lang"],

  async run(operands, options) {
    if (operands.length > 0) throw new Failure("lessons takes no FILE.", BAD_USAGE);
    const lessons = listOfLessons(translatorFor(language(options)));
    const width = Math.max(...lessons.map(({ name }) => name.length));
    writeOutput(lessons.map(({ name, title }) => `${name.padEnd(width)}  ${title}`).join("\n"));
  },
};

export const checkCommand: Command = {
  help: `hashlab check FILE [--lang en|de|da]
    Tries the lesson in FILE, with every slider value, link and solution, and lists its mistakes by line.`,
  options: ["lang"],

  async run([file, ...others], options) {
    if (file === undefined || others.length > 0) throw new Failure("check takes one FILE.", BAD_USAGE);
    const t = translatorFor(language(options));
    const bytes = readInput(file);
    const lesson = readLesson(orScenarioError(() => decodeFile(bytes), t).text);
    const mistakes = await mistakesOf(
      lesson,
      keeping((fields) => runOnThisThread(fields, {})),
      true,
    );
    if (mistakes.length > 0)
      throw new Failure([file, ...mistakes.map((mistake) => mistake.describe(t))].join("\n"), BAD_INPUT);
    writeOutput(`${lesson.title}: ${t.text("lesson.editor.sound")}`);
  },
};
