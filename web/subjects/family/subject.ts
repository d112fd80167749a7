import type { Subject } from "../../ui/subject.ts";
import { examples } from "./examples.ts";
import { exercises } from "./exercises.ts";
import { exhibit } from "./exhibit.ts";
import type { en } from "./messages/en.ts";
import { theoremExamples } from "./panels/examples.ts";
import { thumbnail } from "./thumbnail.ts";
import type { AnyResult, FamilySolution } from "./types/count.ts";

declare module "../../i18n/translator.ts" {
  interface Messages {
    family: typeof en;
  }
}

export const subject: Subject<AnyResult, FamilySolution> = {
  examples: { ...examples, ...theoremExamples },
  exhibit,
  thumbnail,
  lesson: () => "universal",
  exercises,
};
