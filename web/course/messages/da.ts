import { lesson } from "./da/lesson.ts";
import { progress } from "./da/progress.ts";
import { values } from "./da/values.ts";

export const da = { ...lesson, ...progress, ...values };
