import { lesson } from "./en/lesson.ts";
import { progress } from "./en/progress.ts";
import { values } from "./en/values.ts";

export const en = { ...lesson, ...progress, ...values };
