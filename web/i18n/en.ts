import { common } from "./en/common.ts";
import { fixes } from "./en/fixes.ts";
import { formula } from "./en/formula.ts";
import { keyFile } from "./en/key-file.ts";
import { keys } from "./en/keys.ts";
import { lesson } from "./en/lesson.ts";
import { practice } from "./en/practice.ts";
import { progress } from "./en/progress.ts";
import { share } from "./en/share.ts";
import { stage } from "./en/stage.ts";
import { values } from "./en/values.ts";

export const en = {
  ...common,
  ...fixes,
  ...formula,
  ...keyFile,
  ...keys,
  ...lesson,
  ...practice,
  ...progress,
  ...share,
  ...stage,
  ...values,
};
