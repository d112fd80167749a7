import type { Subject } from "../../ui/subject.ts";
import { cuckooExamples } from "./cuckoo/examples.ts";
import { examples } from "./examples.ts";
import { exercises } from "./exercises.ts";
import { exhibit } from "./exhibit.ts";
import { lesson } from "./lesson.ts";
import type { en } from "./messages/en.ts";
import { scene } from "./scene.ts";
import { thumbnail } from "./thumbnail.ts";
import type { TracedTable } from "./trace.ts";

declare module "../../i18n/translator.ts" {
  interface Messages {
    table: typeof en;
  }
}

export const subject: Subject<TracedTable, TracedTable> = {
  examples: { ...examples, ...cuckooExamples },
  exhibit,
  thumbnail,
  lesson,
  exercises,
  scene,
};
