import { lesson } from "./de/lesson.ts";
import { progress } from "./de/progress.ts";
import { values } from "./de/values.ts";

export const de = { ...lesson, ...progress, ...values };
