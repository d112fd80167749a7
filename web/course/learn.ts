import { html } from "lit";
import type { Course, Frame } from "../app/course/course.ts";
import type { Fields, Notice } from "../contract/types.ts";
import { clamp } from "../scene/room.ts";
import { banner } from "../ui/banner.ts";
import { fixButtons } from "../ui/fixes.ts";
import { Hosted } from "../ui/host.ts";
import { listOfLessons } from "./built-in.ts";
import { type Chosen, chosenBy, faultIn, pageIn } from "./choice.ts";
import { Editor } from "./editor/editor.ts";
import { readLesson } from "./lesson/read.ts";
import type { Lesson } from "./lesson/types.ts";
import { Overview } from "./overview/overview.ts";
import { Reader } from "./reader/reader.ts";
import { idOfText } from "./reader/records.ts";
import { readerView } from "./reader/view.ts";

/** The Learn tab: the list of lessons, a lesson, or a lesson beside its text. */
export class Learn extends Hosted implements Course {
  readonly #overview = new Overview(this.host);
  readonly #reader = new Reader(this.host);
  readonly #editor = new Editor(this.host);
  #chosen: Chosen | undefined;
  #read: { text: string; id: string; lesson: Lesson } | undefined;
  #fault: Notice | undefined;
  #isReading = false;

  get picture(): Course["picture"] {
    return this.#isReading && this.#reader.page?.picture ? this.#reader.picture : undefined;
  }

  get isBusy(): boolean {
    return this.#isReading && (this.#reader.isBusy || this.#editor.isBusy);
  }

  get error(): Notice | undefined {
    return this.#fault ?? (this.#isReading && !this.#chosen?.isEdited ? this.#reader.error : undefined);
  }

  update(fields: Fields): void {
    const chosen = chosenBy(this.t, fields);
    const { name, text, isEdited } = chosen;
    this.#chosen = chosen;
    if (text !== undefined && text !== this.#read?.text)
      this.#read = { text, id: name ?? idOfText(text), lesson: readLesson(text) };
    const read = text === undefined ? undefined : this.#read;
    const fault = faultIn(fields, isEdited ? undefined : read?.lesson.pages.length);
    // The element fires an event for each new error.
    if (JSON.stringify(fault) !== JSON.stringify(this.#fault)) this.#fault = fault;
    this.#isReading = Boolean(read) && !fault;
    if (!read || fault) {
      this.suspend();
      return;
    }
    const { id, lesson } = read;
    const index = clamp(0, Math.floor(pageIn(fields)) || 0, lesson.pages.length - 1);
    this.#reader.open({ lesson, name, id: isEdited ? undefined : id }, index);
    if (isEdited) this.#editor.open(read.text, lesson, index);
  }

  suspend(): void {
    this.#reader.suspend();
  }

  advance(direction: number): boolean {
    return this.#isReading && this.#reader.advance(direction);
  }

  render(frame: Frame): unknown {
    const { t, host } = this;
    const fault = this.#fault;
    if (fault) {
      const fixes = fixButtons(t, fault, (fields) => host.edit(fields));
      return banner(
        html`<div class="error"><div role="alert">${t.notice(fault)}</div>${fixes}</div>`,
        fault.field,
      );
    }
    if (!this.#isReading) return this.#overview.render(listOfLessons(t));
    const lesson = readerView(host, this.#reader, frame);
    return this.#chosen?.isEdited && !host.isPresenting ? this.#editor.render(lesson) : lesson;
  }
}
