import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { ref } from "lit/directives/ref.js";
import type { Chrome, Theme } from "../../contract/element.ts";
import { fitsInLink, isPublic } from "../../contract/link.ts";
import type { Fields } from "../../contract/types.ts";
import { download } from "../../ui/download.ts";
import { typedValue } from "../../ui/form.ts";
import { Hosted } from "../../ui/host.ts";
import { CHROMES, THEMES } from "../settings.ts";
import type { Workspace } from "../workspace.ts";
import { copyBox, type Say } from "./copy-box.ts";
import { finishedExhibit } from "./downloads.ts";
import { ownScript, scriptForSnippet, standalonePage } from "./own-files.ts";
import { elementSnippet, frameSnippet } from "./snippets.ts";
import { stillOf } from "./still.ts";

const KINDS = ["element", "iframe"] as const;

/** The snippet for a course page, its options and its preview. */
export class Embed extends Hosted {
  readonly #say: Say;
  readonly #choices = { kind: "element", chrome: "player" as Chrome, theme: "auto" as Theme };
  readonly #workspace: Workspace;
  /** A frame gets the height that the element takes in the preview. */
  #height = 480;
  readonly #sizes = new ResizeObserver(([entry]) => this.#measure(entry?.contentRect.height ?? 0));
  readonly #watch = (preview: Element | undefined): void => {
    this.#sizes.disconnect();
    if (preview) this.#sizes.observe(preview);
  };

  constructor(host: Workspace, say: Say) {
    super(host);
    this.#workspace = host;
    this.#say = say;
  }

  render(): TemplateResult {
    const { t, fields, playground } = this.host;
    const { kind, chrome, theme } = this.#choices;
    const shown: Fields = { ...fields, chrome, theme, lang: t.language };
    const script = scriptForSnippet();
    const isFrame = kind === "iframe";
    const snippet = isFrame
      ? frameSnippet(playground, shown, "Hashlab", this.#height)
      : elementSnippet(script, shown, this.#still());
    const saveScript = (): void => download("hashlab.js", ownScript(fields), "text/javascript");
    const needsScript = !isFrame && !isPublic(script);
    return html`<section class="embed">
      <h2>${t.text("share.embed")}</h2>
      <div class="row">${this.#choice("chrome", CHROMES)}${this.#choice("theme", THEMES)}${this.#choice("kind", KINDS)}</div>
      ${isFrame && !fitsInLink(shown) ? html`<p>${t.text("share.too-long")}</p>` : copyBox(t, "snippet", snippet, this.#say)}
      ${needsScript ? html`<p class="footnote">${t.text("share.needs-script")}</p>` : nothing}
      ${isFrame && !isPublic(playground) ? html`<p class="footnote">${t.text("share.local")}</p>` : nothing}
      <div class="buttons">
        <button id="save-html" @click=${() => download("hashlab.html", standalonePage(shown), "text/html")}>${t.text("share.html")}</button>
        ${needsScript ? html`<button id="save-script" @click=${saveScript}>${t.text("share.script")}</button>` : nothing}
      </div>
    </section>`;
  }

  preview(): TemplateResult {
    const { t, fields } = this.host;
    const { chrome, theme } = this.#choices;
    return html`<section class="previewed">
      <h2>${t.text("share.preview")}</h2>
      <hash-lab class="preview" loading="eager" chrome=${chrome} theme=${theme} lang=${t.language}
        .scenario=${guard([fields], () => fields)} ${ref(this.#watch)}></hash-lab>
    </section>`;
  }

  #still(): string {
    // Readers start the questions afresh, so the picture must not show how far this user has come.
    const asks = (this.#workspace.view.prediction?.phase ?? "off") !== "off";
    const exhibit = finishedExhibit(this.#workspace, asks ? 0 : undefined);
    return exhibit ? stillOf(exhibit) : "";
  }

  #measure(height: number): void {
    const wanted = Math.ceil(height / 10) * 10;
    if (wanted === 0 || wanted === this.#height) return;
    this.#height = wanted;
    this.host.redraw();
  }

  #choice(name: "kind" | "chrome" | "theme", options: readonly string[]): TemplateResult {
    const { t } = this;
    const choose = (event: Event): void => {
      Object.assign(this.#choices, { [name]: typedValue(event) });
      this.host.look({});
    };
    return html`<div class="field choice">
      <label for="embed-${name}">${t.text(`share.${name}`)}</label>
      <select id="embed-${name}" @change=${choose}>
        ${options.map((value) => html`<option value=${value} .selected=${value === this.#choices[name]}>${t.lookUp(`share.${name}.${value}`)}</option>`)}
      </select>
    </div>`;
  }
}
