import type { Subject } from "../../ui/subject.ts";
import { examples } from "./examples.ts";
import { exercises } from "./exercises.ts";
import { exhibit, thumbnail } from "./exhibit.ts";
import type { en } from "./messages/en.ts";
import type { TracedQueue } from "./trace.ts";

declare module "../../i18n/translator.ts" {
  interface Messages {
    queue: typeof en;
  }
}

export const subject: Subject<TracedQueue, TracedQueue> = {
  examples,
  exhibit,
  thumbnail,
  lesson: () => "queues",
  exercises,
};
