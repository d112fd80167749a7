import catalog from "hashlab:catalog";
import { viewOf } from "../engine/catalog.ts";
import * as allPages from "../registry/pages.ts";
import * as allSubjects from "../registry/subjects.ts";

export const pages = { ...allPages };
export const subjects = { ...allSubjects };

export type ViewName = keyof typeof pages;
/** The tabs, in the order of the core's registry. */
export const viewNames = Object.keys(catalog.views).filter((name): name is ViewName => name in pages);

/** The tab that is no subject: its lessons show the others' pictures. */
export const LEARN = "lesson";
export type TabName = ViewName | typeof LEARN;

export const tabNamed = (view = ""): TabName => (viewOf({ view }) === LEARN ? LEARN : viewNamed(view));

/** An unknown name falls to the first tab, where the core's error about it is shown. */
export function viewNamed(name = ""): ViewName {
  return viewNames.find((known) => known === viewOf({ view: name })) ?? (viewOf({}) as ViewName);
}
