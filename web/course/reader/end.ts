import catalog from "hashlab:catalog";
import { html, nothing } from "lit";
import type { Host } from "../../ui/host.ts";
import { nextExercise } from "../../ui/progress/mastery.ts";
import { topicName } from "../../ui/subject.ts";
import { listOfLessons } from "../built-in.ts";
import type { Opened, Reader } from "./reader.ts";
import { openPages } from "./records.ts";

/** After the last page: what is left, and the ways on. */
export function lessonEnd(
  host: Host,
  reader: Reader,
  { lesson, name }: Opened,
): { text: unknown; onward: unknown } {
  const { t } = host;
  const open = openPages(lesson, reader.records?.pages ?? {});
  const list = listOfLessons(t);
  const next = name === undefined ? undefined : list[list.findIndex((each) => each.name === name) + 1];
  const left = open.map(
    (page) =>
      html`<button @click=${() => reader.turnTo(page - 1)}>${t.text("lesson.page", { page })}</button>`,
  );
  const topics = lesson.practice.topics
    .flatMap((topic) => catalog.topics.find((known) => known.name === topic) ?? [])
    .map(
      ({ name: topic, view }) =>
        html`<button data-topic=${topic} @click=${() => host.visit(nextExercise(host.progress.records, topic))}>${topicName(t, host.subjects[view]?.exercises, topic)}</button>`,
    );
  const group = (words: string, buttons: unknown[]): unknown =>
    buttons.length > 0 ? html`<p>${words}</p><div class="choices">${buttons}</div>` : nothing;
  const go = (): void => host.visit({ view: "lesson", ...(next && { lesson: next.name }) });
  return {
    text: html`<h2 tabindex="-1">${t.text(open.length > 0 ? "lesson.end.open" : "lesson.end.done")}</h2>
      ${group(t.text("lesson.end.left"), left)}${group(t.text("lesson.end.practise"), topics)}
      ${next ? html`<p>${t.text("lesson.end.next")} <b>${next.title}</b></p><p>${next.summary}</p>` : nothing}`,
    onward: html`<button id="lesson-onward" class="primary" @click=${go}>${t.text(next ? "lesson.end.onward" : "lesson.all")}</button>`,
  };
}
