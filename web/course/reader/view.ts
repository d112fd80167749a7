// A page of a lesson: its text beside its picture.
import { html, nothing } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Frame } from "../../app/course/course.ts";
import type { Host } from "../../ui/host.ts";
import { iconButton } from "../../ui/icon-button.ts";
import { lessonNames } from "../built-in.ts";
import { Mistake } from "../lesson/mistake.ts";
import { plainText } from "../lesson/text.ts";
import type { Page } from "../lesson/types.ts";
import { lessonEnd } from "./end.ts";
import { keepInSight } from "./in-sight.ts";
import type { Opened, Reader } from "./reader.ts";
import { lessonStage, showingOf } from "./stage.ts";
import { TaskView } from "./task.ts";
import { Writer } from "./text.ts";

const AGAIN = "M3 8a5 5 0 1 0 1.6-3.7M3 2v3h3";
const PENCIL = "M2.5 13.5l.7-3 7.8-7.8 2.3 2.3-7.8 7.8zM9.5 4.2l2.3 2.3";

function head(host: Host, reader: Reader, { lesson, name }: Opened): unknown {
  const { t } = host;
  const number = lessonNames.indexOf(name ?? "") + 1;
  const numbered = host.isPhone ? number : t.text("lesson.number", { number, count: lessonNames.length });
  const place = number > 0 ? `${numbered} · ` : "";
  const marks = lesson.pages.map(({ isOptional }, at) => {
    const isDone = reader.records?.pages[at + 1]?.done;
    const label = t.text(isDone ? "lesson.page-done" : "lesson.page", { page: at + 1 });
    const isCurrent = at === reader.index && !reader.isAtEnd;
    const classes = `${isDone ? "done" : ""} ${isOptional ? "optional" : ""} ${isCurrent ? "current" : ""}`;
    // On a phone they are too small for a finger.
    if (host.isPhone) return html`<span class=${classes}></span>`;
    return html`<button class=${classes} aria-label=${label} title=${label}
      aria-current=${isCurrent ? "page" : "false"} @click=${() => reader.turnTo(at)}></button>`;
  });
  const words = place + lesson.title;
  return html`<div class="lesson-head">
    ${name ? html`<button id="all-lessons" class="place" title=${t.text("lesson.all")} @click=${() => host.visit({ view: "lesson" })}>‹ ${words}</button>` : html`<p class="place">${words}</p>`}
    <div class="pages" role=${host.isPhone ? "img" : "group"} aria-label=${t.text("lesson.place", { page: reader.index + 1, pages: marks.length })}>${marks}</div>
  </div>`;
}

function mistakes({ t }: Host, reader: Reader): unknown {
  const { page, picture, record } = reader;
  const error =
    page?.picture && !(record.changes && page.task?.kind === "challenge") && picture.view.main.error;
  const inRun = error
    ? [new Mistake(page.picture?.lines[error.field] ?? page.picture?.line ?? 1, error)]
    : [];
  const [first] = [...reader.mistakes, ...inRun];
  return first
    ? html`<div class="notes"><p class="error" role="alert">${first.describe(t)}</p></div>`
    : nothing;
}

function pageText(host: Host, reader: Reader, page: Page, writer: Writer): unknown {
  const { values, opened, index } = reader;
  // A built-in lesson's summary is in the list of lessons.
  const isFirst = index === 0 && opened && !opened.name && opened.lesson.summary.length > 0;
  const after = (): unknown => writer.write(page.after, values);
  const preview = (): unknown =>
    opened?.id === undefined ? html`<div class="later">${after()}</div>` : nothing;
  const optional = page.isOptional
    ? html` <span class="tag">${host.t.text("lesson.optional")}</span>`
    : nothing;
  return html`<h2 tabindex="-1">${writer.write(page.title, values, true)}${optional}</h2>
    ${isFirst ? html`<p class="footnote">${plainText(opened.lesson.summary)}</p>` : nothing}
    ${writer.write(page.before, values)}${new TaskView(host, reader, writer).render(page)}
    ${reader.isSolved ? after() : preview()}`;
}

function foot(host: Host, reader: Reader, { lesson, id }: Opened, frame: Frame, onward: unknown): unknown {
  const { t } = host;
  const { index, isAtEnd, record, page } = reader;
  const back = (): void => reader.turnTo(isAtEnd ? index : Math.max(0, index - 1));
  const edit = (): void => host.edit({ editor: "yes" });
  const isTouched = !isAtEnd && (record.changes ?? record.given) !== undefined;
  const isPrimary = reader.isSolved || !page;
  const next = html`<button id="lesson-next" class=${isPrimary ? "primary" : ""} @click=${() => reader.turnTo(index + 1)}>${t.text(index < lesson.pages.length - 1 ? "lesson.next" : "lesson.finish")}</button>`;
  return html`<div class="lesson-foot">
    <button id="lesson-back" aria-disabled=${index === 0 && !isAtEnd} @click=${back}>${t.text("lesson.back")}</button>
    ${frame.mayEdit && !isAtEnd && id !== undefined ? html`<button id="edit-lesson" class="quiet with-icon" title=${t.text("lesson.edit")} @click=${edit}><svg viewBox="0 0 16 16" aria-hidden="true"><path d=${PENCIL}></path></svg><span>${t.text("lesson.edit")}</span></button>` : nothing}
    ${isTouched ? iconButton({ id: "lesson-again", classes: "quiet", label: t.text("lesson.again"), path: AGAIN, act: () => reader.startOver() }) : nothing}
    ${onward ?? (page ? next : nothing)}
  </div>`;
}

export function readerView(host: Host, reader: Reader, frame: Frame): unknown {
  const { opened, page } = reader;
  if (!opened) return nothing;
  const writer = new Writer(host, (actions) => reader.act(actions));
  const end = reader.isAtEnd ? lessonEnd(host, reader, opened) : undefined;
  const text = end?.text ?? (page ? pageText(host, reader, page, writer) : nothing);
  const showing = page?.picture && showingOf(reader, page.picture, host);
  const place = `${opened.id} ${reader.index} ${reader.isAtEnd}`;
  return html`<div class="main lesson ${page?.picture ? "" : "bare"} ${page?.task || end ? "" : "settled"}">
    <section class="card lesson-card" aria-label=${opened.lesson.title}>
      ${head(host, reader, opened)}
      <div class="prose" tabindex="0" part=${showing?.sentence || showing?.verdict ? nothing : "narration"} ${ref((prose) => keepInSight(prose, place))}>${text}${mistakes(host, reader)}</div>
      ${foot(host, reader, opened, frame, end?.onward)}${page?.picture ? nothing : html`<div class="switches">${frame.switches}</div>`}
    </section>
    ${showing ? lessonStage(host, reader, showing, writer, frame) : nothing}
  </div>`;
}
