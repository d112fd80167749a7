import type { Subject } from "../../ui/subject.ts";
import { examples, lighter } from "./examples.ts";
import { exhibit, thumbnail } from "./exhibit.ts";
import { lesson } from "./lesson.ts";
import type { en } from "./messages/en.ts";
import type { ChartResult } from "./types.ts";

declare module "../../i18n/translator.ts" {
  interface Messages {
    chart: typeof en;
  }
}

export const subject: Subject<ChartResult> = { examples, exhibit, thumbnail, lighter, lesson };
