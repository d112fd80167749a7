import { common } from "./de/common.ts";
import { course } from "./de/course.ts";
import { fixes } from "./de/fixes.ts";
import { formula } from "./de/formula.ts";
import { keyFile } from "./de/key-file.ts";
import { keys } from "./de/keys.ts";
import { practice } from "./de/practice.ts";
import { share } from "./de/share.ts";
import { stage } from "./de/stage.ts";

export const de = {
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
