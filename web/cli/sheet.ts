import { orScenarioError, ScenarioError } from "../api/error.ts";
import { toFields } from "../contract/fields.ts";
import { noticeOf } from "../contract/refusal.ts";
import { readScenarioFile } from "../contract/scenario-file.ts";
import type { Fields } from "../contract/types.ts";
import { runOnThisThread } from "../engine/local.ts";
import { translatorFor } from "../registry/languages.ts";
import * as subjects from "../registry/subjects.ts";
import { sheetAsHtml } from "../subjects/exercise/sheet/html.ts";
import { sheetAsLatex } from "../subjects/exercise/sheet/latex.ts";
import { makeSheet } from "../subjects/exercise/sheet/sheet.ts";
import { type Command, choice, language, readInput, writeOutput } from "./command.ts";
import { BAD_USAGE, Failure } from "./failure.ts";

export const sheetCommand: Command = {
  help: `hashlab sheet [FILE] [--topic NAME] [--difficulty easy|medium|hard] [--seed N] [--variants N]
              [--form steps|table|order|understanding]
              [--format html|latex] [--playground URL] [--lang en|de|da] [--output FILE]
    Writes different variants of an exercise (4 by default), then their solutions.
    FILE is a saved exercise, which may fix the size, formula and conventions.
    Each solution links to the playground at URL; by default to that of "hashlab serve".`,
  options: ["topic", "form", "difficulty", "seed", "variants", "format", "playground", "lang", "output"],

  async run([file, ...others], options) {
    const { topic, form, difficulty, seed, variants = "4", playground = "http://127.0.0.1:8080/" } = options;
    if (others.length > 0) throw new Failure("sheet takes at most one FILE.", BAD_USAGE);
    if (!file && !topic) throw new Failure("sheet needs a --topic or a FILE.", BAD_USAGE);
    const write = choice(options, "format", ["html", "latex"]) === "html" ? sheetAsHtml : sheetAsLatex;
    const t = translatorFor(language(options));
    const bytes = file && readInput(file);
    const saved = bytes ? orScenarioError(() => readScenarioFile(bytes), t) : {};
    const fields = { ...saved, ...toFields({ topic, form, difficulty, seed }) };
    const run = (each: Fields): Promise<string> => runOnThisThread(each, {});
    const sheet = await makeSheet(run, subjects, t, { fields, variants, playground }).catch(
      (thrown: unknown) => {
        throw new ScenarioError(noticeOf(thrown), t);
      },
    );
    writeOutput(write(t, sheet), options.output);
  },
};
