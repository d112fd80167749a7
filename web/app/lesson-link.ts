import lessons from "hashlab:lessons";
import { html, nothing } from "lit";
import type { Language } from "../i18n/translator.ts";
import type { Subjects } from "../ui/subject.ts";
import type { Workspace } from "./workspace.ts";

/** Leads to the lesson on what the view shows. A short one has the lesson's title as its tooltip. */
export function lessonLink(workspace: Workspace, isShort = false): unknown {
  const { t, view, viewName, subjects } = workspace;
  const { outcome } = view.main;
  const subject = (subjects as Subjects)[viewName];
  const name = outcome && subject?.lesson?.(outcome.fields, outcome.result, subjects);
  const lesson = lessons.find((each) => each.name === name);
  if (!lesson) return nothing;
  const label = t.text("stage.lesson.titled", {
    title: lesson.titles[t.language as Language] ?? lesson.titles.en,
  });
  return html`<button id="lesson-link" aria-label=${label} title=${isShort ? label : nothing}
    @click=${() => workspace.visit({ view: "lesson", lesson: lesson.name })}>${isShort ? t.text("stage.lesson") : label}\u00a0→</button>`;
}
