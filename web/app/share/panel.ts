import { html, nothing, type TemplateResult } from "lit";
import { LARGEST_FILE } from "../../contract/limits.ts";
import { fitsInLink, isPublic, linkTo } from "../../contract/link.ts";
import { noticeOf } from "../../contract/refusal.ts";
import { readScenarioFile, writeScenarioFile } from "../../contract/scenario-file.ts";
import { download } from "../../ui/download.ts";
import { bytesOf, chooseFile, fileInput } from "../../ui/open-file.ts";
import type { Workspace } from "../workspace.ts";
import { copyBox, type Say } from "./copy-box.ts";
import { FORMATS, finishedExhibit } from "./downloads.ts";
import { Embed } from "./embed.ts";

/** What Share opens. */
export class SharePanel {
  readonly #workspace: Workspace;
  readonly #embed: Embed;
  #feedback = { text: "", isError: false };
  readonly #say: Say = (text, isError = false) => {
    this.#feedback = { text, isError };
    this.#workspace.redraw();
  };

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.#embed = new Embed(workspace, this.#say);
  }

  /** Forgets what it said when it was last open. */
  reset(): void {
    this.#feedback = { text: "", isError: false };
  }

  render(): TemplateResult {
    const { t, fields, playground } = this.#workspace;
    const save = (): void => download("scenario.json", writeScenarioFile(fields), "application/json");
    return html`<div class="share">
      <section class="files">
        <h2>${t.text("share.link")}</h2>
        ${fitsInLink(fields) ? copyBox(t, "link", linkTo(playground, fields), this.#say) : html`<p>${t.text("share.too-long")}</p>`}
        ${isPublic(playground) ? nothing : html`<p class="footnote">${t.text("share.local")}</p>`}
        <h2>${t.text("share.picture")}</h2>
        <div class="buttons">${(Object.keys(FORMATS) as (keyof typeof FORMATS)[]).map((name) => this.#exportButton(name))}</div>
        <h2>${t.text("share.scenario")}</h2>
        <div class="buttons">
          <button id="save-json" @click=${save}>${t.text("share.save")}</button>
          <button id="open-json" @click=${chooseFile}>${t.text("share.open")}</button>
          ${fileInput((file) => this.#openFile(file), "scenario-file", ".json,application/json")}
        </div>
      </section>
      ${this.#embed.render()}
      ${this.#embed.preview()}
      <p class="said ${this.#feedback.isError ? "bad" : ""}" role="status">${this.#feedback.text && html`<span>${this.#feedback.text}</span>`}</p>
    </div>`;
  }

  #exportButton(name: keyof typeof FORMATS): TemplateResult {
    const { t } = this.#workspace;
    const { extension, type, write } = FORMATS[name];
    const onClick = async (): Promise<void> => {
      const { viewName } = this.#workspace;
      const exhibit = finishedExhibit(this.#workspace);
      if (!exhibit) return this.#say(t.text("share.no-picture"), true);
      try {
        download(`hashlab-${viewName}.${extension}`, await write(exhibit), type);
        this.#say("");
      } catch (cause) {
        this.#say(t.text("share.failed", { cause: String(cause) }), true);
      }
    };
    return html`<button id="export-${name}" @click=${onClick}>${t.text(`share.format.${name}`)}</button>`;
  }

  async #openFile(file: File): Promise<void> {
    const { t } = this.#workspace;
    try {
      this.#workspace.open(readScenarioFile(await bytesOf(file, LARGEST_FILE)));
      this.#say(t.text("share.opened", { name: file.name }));
    } catch (thrown) {
      this.#say(`${file.name}: ${t.notice(noticeOf(thrown))}`, true);
    }
  }
}
