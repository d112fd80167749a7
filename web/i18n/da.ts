import { common } from "./da/common.ts";
import { course } from "./da/course.ts";
import { fixes } from "./da/fixes.ts";
import { formula } from "./da/formula.ts";
import { keyFile } from "./da/key-file.ts";
import { keys } from "./da/keys.ts";
import { practice } from "./da/practice.ts";
import { share } from "./da/share.ts";
import { stage } from "./da/stage.ts";

export const da = {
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
