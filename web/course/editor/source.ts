// The text box with its numbered lines.
import { html } from "lit";
import { live } from "lit/directives/live.js";
import { linesOf } from "../lesson/sections.ts";

/** Past this, numbering the lines would make every keystroke slow. */
const MOST_NUMBERED = 5000;

export interface Source {
  text: string;
  label: string;
  mistaken: number[];
  isLocked: boolean;
  onInput(text: string): void;
  /** The caret has come to this line, from 1. */
  onCaret(line: number): void;
}

export function sourceBox({ text, label, mistaken, isLocked, onInput, onCaret }: Source): unknown {
  const lines = linesOf(text);
  const rows = lines
    .slice(0, MOST_NUMBERED)
    .map((line, at) => html`<div class=${mistaken.includes(at + 1) ? "mistaken" : ""}>${line}</div>`);
  const caret = ({ target }: Event): void => {
    const { value, selectionStart } = target as HTMLTextAreaElement;
    onCaret(linesOf(value.slice(0, selectionStart)).length);
  };
  const input = (event: Event): void => {
    onInput((event.target as HTMLTextAreaElement).value);
    caret(event);
  };
  return html`<div class="source"><div class="sheet">
    <div class="lines" aria-hidden="true">${rows}<span class="rest">${lines.slice(MOST_NUMBERED).join("\n")}</span></div>
    <textarea id="lesson-text" aria-label=${label} spellcheck="false" autocapitalize="off" ?readonly=${isLocked}
      .value=${live(lines.join("\n"))} @input=${input} @click=${caret} @keyup=${caret}></textarea>
  </div></div>`;
}

export function scrollToLine(editor: Element, line: number): void {
  const row = editor.querySelector(".lines")?.children[line - 1];
  const box = editor.querySelector(".source");
  if (box && row instanceof HTMLElement) box.scrollTop = row.offsetTop - 2 * Math.min(row.offsetHeight, 20);
}

export function selectLine(editor: Element, line: number): void {
  const box = editor.querySelector("textarea");
  if (!box) return;
  const lines = linesOf(box.value).slice(0, line);
  const end = lines.join("\n").length;
  box.focus({ preventScroll: true });
  box.setSelectionRange(end - (lines.at(-1)?.length ?? 0), end);
  scrollToLine(editor, line);
}

export function insertAtCaret(editor: Element, text: string): void {
  editor.querySelector("textarea")?.focus();
  // The one way that Undo knows of.
  document.execCommand("insertText", false, text);
}
