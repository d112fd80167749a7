import { html, nothing, type TemplateResult } from "lit";
import { LARGEST_PROGRESS_FILE } from "../../contract/limits.ts";
import { noticeOf } from "../../contract/refusal.ts";
import type { Translator } from "../../i18n/translator.ts";
import { download } from "../../ui/download.ts";
import { Hosted } from "../../ui/host.ts";
import { bytesOf, chooseFile, fileInput } from "../../ui/open-file.ts";
import { readProgressFile, writeProgress } from "../../ui/progress/format.ts";
import { merged, type Records, sameRecords } from "../../ui/progress/records.ts";

/** Worded when it is drawn, so that it follows the language. */
type Words = (t: Translator) => string;

/** Save, Open and Erase, and what there is to say of where the progress is kept. */
export class Keeping extends Hosted {
  #isAsking = false;
  /** It holds only until the records change again. */
  #said: { words: Words; isError: boolean; records: Records } | undefined;

  warning(): TemplateResult | typeof nothing {
    const { t } = this;
    const { fault, hasLostSome } = this.host.progress.keeper ?? {};
    if (!fault && !hasLostSome) return nothing;
    return html`<div class="not-kept" role="status">
      <p>${t.text(fault ? `progress.fault.${fault}` : "progress.stored-unread")}</p>
      ${fault ? html`<button id="rescue-progress" @click=${() => this.#save()}>${t.text("progress.save-file")}</button>` : nothing}
    </div>`;
  }

  render(): TemplateResult {
    const { t } = this;
    const { keeper, records } = this.host.progress;
    if (this.#said && !sameRecords(this.#said.records, records)) this.#said = undefined;
    const asking = html`<span id="erase-question">${t.text("progress.erase.ask")}</span>
      <button id="confirm-erase" class="erasing" aria-describedby="erase-question" @click=${(event: Event) => this.#erase(event)}>${t.text("progress.erase.yes")}</button>
      <button id="cancel-erase" aria-describedby="erase-question" @click=${(event: Event) => this.#ask(false, event)}>${t.text("progress.erase.no")}</button>`;
    const offering = html`<span>${t.text(keeper && !keeper.fault ? "progress.kept" : "progress.title")}</span>
      <button id="save-progress" @click=${() => this.#save()}>${t.text("progress.save")}</button>
      <button id="open-progress" @click=${chooseFile}>${t.text("progress.open")}</button>
      ${fileInput((file) => this.#open(file), "progress-file")}
      <button id="erase-progress" @click=${(event: Event) => this.#ask(true, event)}>${t.text("progress.erase")}</button>`;
    return html`<div class="keeping" role="group" aria-label=${t.text("progress.title")}>
      ${this.#isAsking ? asking : offering}
      <p id="progress-said" class=${this.#said?.isError ? "refused" : ""} role="status">${this.#said?.words(t)}</p>
    </div>`;
  }

  #say(words: Words, isError = false): void {
    this.#said = { words, isError, records: this.host.progress.records };
    this.host.redraw();
  }

  #ask(isAsking: boolean, { target }: Event): void {
    const group = (target as HTMLElement).parentElement;
    this.#isAsking = isAsking;
    this.#said = undefined;
    this.host.redraw();
    // The button that was pressed goes, and would take the focus with it.
    requestAnimationFrame(() => group?.querySelector<HTMLElement>("#cancel-erase, #erase-progress")?.focus());
  }

  #erase(event: Event): void {
    const { progress } = this.host;
    progress.erase();
    this.#ask(false, event);
    const isLeft = progress.keeper?.fault !== undefined;
    this.#say((t) => t.text(isLeft ? "progress.erased-here" : "progress.erased"));
  }

  #save(): void {
    download("hashlab-progress.json", writeProgress(this.host.progress.records), "application/json");
  }

  async #open(file: File): Promise<void> {
    const { name } = file;
    try {
      const { records, isDamaged } = readProgressFile(await bytesOf(file, LARGEST_PROGRESS_FILE));
      const { progress } = this.host;
      progress.replace(merged(progress.records, records));
      this.#say(
        (t) => t.text(isDamaged ? "progress.opened-in-part" : "progress.opened", { name }),
        isDamaged,
      );
    } catch (thrown) {
      this.#say((t) => `${name}: ${t.notice(noticeOf(thrown))}`, true);
    }
  }
}
