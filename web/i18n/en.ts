import { common } from "./en/common.ts";
import { course } from "./en/course.ts";
import { fixes } from "./en/fixes.ts";
import { formula } from "./en/formula.ts";
import { keyFile } from "./en/key-file.ts";
import { keys } from "./en/keys.ts";
import { practice } from "./en/practice.ts";
import { share } from "./en/share.ts";
import { stage } from "./en/stage.ts";

export const en = {
  ...common,
  ...course,
  ...fixes,
  ...formula,
  ...keyFile,
  ...keys,
  ...practice,
  ...share,
  ...stage,
};
