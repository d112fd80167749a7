import type { Subject } from "../../ui/subject.ts";
import { examples } from "./examples.ts";
import { exercises } from "./exercises.ts";
import { exhibit, thumbnail } from "./exhibit.ts";
import type { en } from "./messages/en.ts";
import type { PerfectResult } from "./types.ts";

declare module "../../i18n/translator.ts" {
  interface Messages {
    perfect: typeof en;
  }
}

export const subject: Subject<PerfectResult, PerfectResult> = {
  examples,
  exhibit,
  thumbnail,
  lighter: (fields) => ({ ...fields, keys: fields.keys?.replace("1000000", "2000") ?? "" }),
  lesson: () => "perfect",
  exercises,
};
