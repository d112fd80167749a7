import type { Subject } from "../../ui/subject.ts";
import { examples } from "./examples.ts";
import { exhibit, thumbnail } from "./exhibit.ts";
import { lesson } from "./lesson.ts";
import type { en } from "./messages/en.ts";
import type { FunctionResult } from "./types.ts";

declare module "../../i18n/translator.ts" {
  interface Messages {
    function: typeof en;
  }
}

export const subject: Subject<FunctionResult> = { examples, exhibit, thumbnail, lesson };
