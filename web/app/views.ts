import { viewOf } from "../engine/catalog.ts";
import * as allPages from "../registry/pages.ts";
import * as allSubjects from "../registry/subjects.ts";

export const pages = { ...allPages };
export const subjects = { ...allSubjects };

export type ViewName = keyof typeof pages;
/** In the order of the tabs. */
export const viewNames: ViewName[] = ["table", "function", "family", "perfect", "chart", "queue", "exercise"];

/** An unknown name falls to the tables, where the core's error about it is shown. */
export function viewNamed(name = ""): ViewName {
  return viewNames.find((known) => known === viewOf({ view: name })) ?? "table";
}
