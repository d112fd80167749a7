import type { Exercise } from "../../contract/practice.ts";
import type { Subject } from "../../ui/subject.ts";
import { examples } from "./examples.ts";
import type { en } from "./messages/en.ts";
import { exhibit, lesson } from "./topics.ts";

declare module "../../i18n/translator.ts" {
  interface Messages {
    exercise: typeof en;
  }
}

export const subject: Subject<Exercise> = { examples, exhibit, lesson };
