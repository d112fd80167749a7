import type { Page } from "../../../ui/page.ts";
import { ExerciseView } from "./view.ts";

export const page: Page = { view: ExerciseView };
