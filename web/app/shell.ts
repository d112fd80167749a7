import { html, type LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import type { Chrome, Theme } from "../contract/element.ts";
import { Body } from "./body.ts";
import { Gallery } from "./gallery/gallery.ts";
import { header } from "./header.ts";
import { focusFor, type Panel } from "./panels.ts";
import type { Presenter } from "./present/presenter.ts";
import { SharePanel } from "./share/panel.ts";
import type { Workspace } from "./workspace.ts";

export interface Look {
  chrome: Chrome;
  theme: Theme;
  isPage: boolean;
  setLanguage(language: string): void;
}

/** All that the element draws, fitted to its size. */
export class Shell {
  readonly #element: LitElement;
  readonly #workspace: Workspace;
  readonly #presenter: Presenter;
  readonly #body: Body;
  readonly #share: SharePanel;
  readonly #gallery: Gallery;
  /** Until then the element's children show. */
  #hasDrawn = false;
  /** The view whose picture has found its room. */
  #fitted: unknown;
  #hasCourseStyles = false;

  constructor(element: LitElement, workspace: Workspace, presenter: Presenter) {
    this.#element = element;
    this.#workspace = workspace;
    this.#presenter = presenter;
    this.#body = new Body(workspace, presenter);
    this.#share = new SharePanel(workspace);
    this.#gallery = new Gallery(workspace);
  }

  render({ chrome, theme, isPage, setLanguage }: Look): TemplateResult {
    const workspace = this.#workspace;
    const { t, fit, view } = workspace;
    const { childElementCount, textContent } = this.#element;
    const showsChildren = !this.#hasDrawn && (childElementCount > 0 || Boolean(textContent?.trim()));
    this.#adopt(workspace.learn?.styles);
    const top = { isPage, presenter: this.#presenter, setLanguage };
    return html`${showsChildren ? html`<slot></slot>` : nothing}
      <div class="outside ${showsChildren ? "waiting" : ""}" data-theme=${theme} data-chrome=${chrome}>
        <div class="strut" .style=${`height:${fit.wanted(chrome)}px`}></div>
        <div class="frame">
          <div class="app ${fit.isPhone ? "phone" : ""} ${fit.isLow ? "low" : ""}" lang=${t.language} tabindex="-1" .style=${`--unit:${fit.unit}px`}>
            ${chrome === "full" ? html`${header(workspace, top)}${this.#cover()}` : nothing}
            ${this.#body.render(chrome, fit.isResized || this.#fitted !== view)}
            <div class="ruler"></div>
          </div>
        </div>
      </div>`;
  }

  /** Measures what was drawn, and says whether it must be drawn again. */
  fitAgain(chrome: Chrome): boolean {
    const { t, fit, view, panels, learn, error } = this.#workspace;
    const { outcome, state } = view.main;
    if (fit.measure(this.#element.renderRoot)) return true;
    if (fit.room.width === 0) return false;
    if (!this.#hasDrawn && (outcome || error || learn?.isBusy === false)) {
      this.#hasDrawn = true;
      return true;
    }
    const isSettled = outcome && state === "idle" && !panels.open;
    if (isSettled && fit.settle(`${chrome} ${t.language}`, this.#body.pictureHeight)) return true;
    if (outcome) this.#fitted = view;
    return false;
  }

  onPanel(closed: Panel | undefined): void {
    const { panels, view } = this.#workspace;
    if (panels.covers) view.player?.pause();
    this.#share.reset();
    this.#element.requestUpdate();
    void this.#element.updateComplete.then(() =>
      focusFor(this.#element.renderRoot, panels.open, closed)?.focus({ preventScroll: true }),
    );
  }

  /** Closes the innermost thing that is open, and says whether there was one. */
  dismiss(): boolean {
    const { panels } = this.#workspace;
    if (this.#body.keyMenu.close()) return true;
    if (!panels.open) return this.#presenter.leave();
    panels.show(undefined);
    return true;
  }

  /** Not a style element, which a content security policy may forbid. */
  #adopt(styles: string | undefined): void {
    if (!styles || this.#hasCourseStyles) return;
    this.#hasCourseStyles = true;
    const root = this.#element.renderRoot as ShadowRoot;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, unsafeCSS(styles).styleSheet as CSSStyleSheet];
  }

  #cover(): unknown {
    const { t, panels } = this.#workspace;
    if (!panels.covers) return nothing;
    const isShare = panels.open === "share";
    return html`<section class="cover" aria-label=${t.text(isShare ? "share.title" : "page.examples")} tabindex="-1" data-own-keys>
      ${panels.closeButton(t.text("stage.close"))}${isShare ? this.#share.render() : this.#gallery.render()}
    </section>`;
  }
}
