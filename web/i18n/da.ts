import { common } from "./da/common.ts";
import { fixes } from "./da/fixes.ts";
import { formula } from "./da/formula.ts";
import { keyFile } from "./da/key-file.ts";
import { keys } from "./da/keys.ts";
import { lesson } from "./da/lesson.ts";
import { practice } from "./da/practice.ts";
import { progress } from "./da/progress.ts";
import { share } from "./da/share.ts";
import { stage } from "./da/stage.ts";
import { values } from "./da/values.ts";

export const da = {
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
