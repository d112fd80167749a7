import { common } from "./de/common.ts";
import { fixes } from "./de/fixes.ts";
import { formula } from "./de/formula.ts";
import { keyFile } from "./de/key-file.ts";
import { keys } from "./de/keys.ts";
import { lesson } from "./de/lesson.ts";
import { practice } from "./de/practice.ts";
import { progress } from "./de/progress.ts";
import { share } from "./de/share.ts";
import { stage } from "./de/stage.ts";
import { values } from "./de/values.ts";

export const de = {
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
