import { html, nothing } from "lit";
import { ref } from "lit/directives/ref.js";
import { decodeFile } from "../../contract/key-file.ts";
import { noticeOf } from "../../contract/refusal.ts";
import { runInBackground } from "../../engine/background.ts";
import { download } from "../../ui/download.ts";
import { Hosted } from "../../ui/host.ts";
import { menu } from "../../ui/menu.ts";
import { bytesOf, chooseFile, fileInput } from "../../ui/open-file.ts";
import { LARGEST_LESSON_FILE } from "../lesson/limits.ts";
import type { Mistake } from "../lesson/mistake.ts";
import { pageAt, readLesson } from "../lesson/read.ts";
import { linesOf } from "../lesson/sections.ts";
import type { Lesson } from "../lesson/types.ts";
import { Latest } from "../reader/latest.ts";
import { mistakesOf } from "../run/check.ts";
import { keeping } from "../run/runner.ts";
import { SNIPPETS } from "./snippets.ts";
import { insertAtCaret, scrollToLine, selectLine, sourceBox } from "./source.ts";

/** An empty field counts as not given, and would bring the first text back. */
const EMPTY = "\n";
const PAUSE_MS = 300;

const fileName = (title: string): string =>
  `${
    title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "lesson"
  }.md`;

/** A lesson's text beside its preview. Until it is saved as a file, the text is also the reader's draft. */
export class Editor extends Hosted {
  readonly #run = keeping((fields) => runInBackground(fields, {}));
  readonly #checked = new Latest<Mistake[]>(() => this.host.redraw());
  #text = "";
  #lesson: Lesson = readLesson("");
  /** The page that the text box was last scrolled to, or typed in. */
  #index = -1;
  #wantedIndex = 0;
  #showsPreview = false;
  #complaint = "";

  get isBusy(): boolean {
    return this.#checked.isBusy;
  }

  /** Called before every drawing. */
  open(text: string, lesson: Lesson, index: number): void {
    this.#text = text;
    this.#lesson = lesson;
    this.#wantedIndex = index;
    this.#checked.request([lesson], async () => {
      await new Promise((resume) => setTimeout(resume, PAUSE_MS));
      return lesson === this.#lesson ? mistakesOf(lesson, this.#run, false) : [];
    });
  }

  render(preview: unknown): unknown {
    const { t, host } = this;
    const { draft } = host.progress;
    // Typing would overwrite it.
    const otherDraft = draft !== undefined && draft !== this.#text ? draft : undefined;
    const mistakes = this.#checked.value ?? this.#lesson.mistakes;
    const source = sourceBox({
      text: this.#text === EMPTY ? "" : this.#text,
      label: t.text("lesson.editor.text"),
      mistaken: mistakes.map(({ line }) => line),
      isLocked: otherDraft !== undefined,
      onInput: (text) => this.#type(text || EMPTY),
      onCaret: (line) => this.#follow(line),
    });
    return html`<div class="editing ${this.#showsPreview ? "previewing" : ""}">
      <section class="editor" aria-label=${t.text("lesson.edit")} @keydown=${(event: KeyboardEvent) => this.#saveByKey(event)} ${ref((editor) => this.#scroll(editor))}>
        ${this.#bar()}${otherDraft === undefined ? nothing : this.#unsaved(otherDraft)}${source}
        <div class="mistakes" role="status">${this.#listed(mistakes)}</div>
      </section>${preview}
    </div>`;
  }

  #bar(): unknown {
    const { t, host } = this;
    const toggle = (): void => {
      this.#showsPreview = !this.#showsPreview;
      host.redraw();
    };
    const snippets = Object.entries(SNIPPETS).map(([name, text]) => {
      // After the menu has closed, which takes the focus.
      const insert = ({ target }: Event): void => {
        const editor = (target as Element).closest(".editor") as Element;
        setTimeout(() => insertAtCaret(editor, text));
      };
      return html`<button data-snippet=${name} @click=${insert}>${t.lookUp(`lesson.snippet.${name}`)}</button>`;
    });
    const hasText = Boolean(host.fields.lesson ?? host.fields.text);
    return html`<div class="editor-bar">
      <button id="open-lesson" @click=${chooseFile}>${t.text("lesson.editor.open")}</button>
      ${fileInput((file) => this.#openFile(file), "lesson-file", ".md,.markdown,.txt,text/markdown,text/plain")}
      <button id="save-lesson" @click=${() => this.#save(this.#text)}>${t.text("lesson.editor.save")}</button>
      ${host.isPhone ? nothing : menu("insert", t.text("lesson.editor.insert"), snippets)}
      ${host.isPhone ? html`<button id="show-preview" role="switch" aria-checked=${this.#showsPreview} @click=${toggle}>${t.text("share.preview")}</button>` : nothing}
      <button id="close-editor" class="primary" @click=${() => host.edit({ editor: undefined, ...(!hasText && { page: undefined }) })}>${t.text("stage.done")}</button>
    </div>`;
  }

  #unsaved(draft: string): unknown {
    const { t, host } = this;
    const discard = (): void => {
      host.progress.noteDraft(undefined);
      host.redraw();
    };
    return html`<div class="unsaved" role="alert">
      <p>${t.text("lesson.editor.unsaved", { title: readLesson(draft).title || draft.trim().slice(0, 30) })}</p>
      <button id="resume-draft" @click=${() => this.#show(draft)}>${t.text("lesson.editor.resume")}</button>
      <button id="save-draft" @click=${() => this.#save(draft)}>${t.text("lesson.editor.save")}</button>
      <button id="discard-draft" @click=${discard}>${t.text("lesson.editor.discard")}</button>
    </div>`;
  }

  #listed(mistakes: Mistake[]): unknown {
    const { t } = this;
    const goTo = (line: number, { target }: Event): void => {
      selectLine((target as Element).closest(".editor") as Element, line);
      this.#follow(line);
    };
    const rows = mistakes.map(
      (mistake) =>
        html`<button @click=${(event: Event) => goTo(mistake.line, event)}>${mistake.describe(t)}</button>`,
    );
    const { draft, keeper } = this.host.progress;
    const isAtRisk = draft !== undefined && !keeper?.isDraftKept;
    const isSound = this.#checked.value?.length === 0;
    return html`${this.#complaint ? html`<p class="bad">${this.#complaint}</p>` : nothing}${rows}${isSound ? t.text("lesson.editor.sound") : nothing}
      ${isAtRisk ? t.text("lesson.editor.at-risk") : nothing}`;
  }

  #type(text: string): void {
    this.#complaint = "";
    this.#text = text;
    this.host.progress.noteDraft(text);
    this.host.edit({ lesson: undefined, text }, "text");
  }

  #follow(line: number): void {
    // The lesson of the last keystroke is read at the next drawing.
    queueMicrotask(() => {
      const index = pageAt(this.#lesson, line);
      if (index === this.#wantedIndex) return;
      this.#index = index;
      this.host.look({ page: String(index + 1), step: undefined });
    });
  }

  #scroll(editor: Element | undefined): void {
    if (!editor || this.#index === this.#wantedIndex) return;
    this.#index = this.#wantedIndex;
    const line = this.#index > 0 ? (this.#lesson.pages[this.#index]?.line ?? 1) : 1;
    queueMicrotask(() => scrollToLine(editor, line));
  }

  #show(text: string): void {
    this.#index = -1;
    this.host.edit({ lesson: undefined, page: undefined, text });
  }

  #saveByKey(event: KeyboardEvent): void {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    this.#save(this.#text);
  }

  #save(text: string): void {
    const { progress } = this.host;
    download(fileName(readLesson(text).title), text, "text/markdown;charset=utf-8");
    if (progress.draft === text) progress.noteDraft(undefined);
    this.host.redraw();
  }

  async #openFile(file: File): Promise<void> {
    const { t } = this;
    this.#complaint = "";
    try {
      this.#show(linesOf(decodeFile(await bytesOf(file, LARGEST_LESSON_FILE)).text).join("\n") || EMPTY);
    } catch (thrown) {
      this.#complaint = `${file.name}: ${t.notice(noticeOf(thrown))}`;
    }
    this.host.redraw();
  }
}
