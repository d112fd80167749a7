import { html, type LitElement, nothing, type TemplateResult } from "lit";
import { CROSS, iconButton } from "../../ui/icon-button.ts";
import type { Showing } from "../../ui/stage/showing.ts";
import { summaryOf } from "../inputs.ts";
import type { Workspace } from "../workspace.ts";

/** The element, as Present sees it. */
export interface Presented {
  element: LitElement;
  /** Switches Present on or off in place of what the host gave. */
  present(isOn: boolean): void;
  /** Whether there is a playground to go back to. */
  canLeave(): boolean;
}

const FULL_SCREEN = "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4";

/** The way into Present and out of it, and its few switches. */
export class Presenter {
  showsCode = false;
  readonly #workspace: Workspace;
  readonly #presented: Presented;

  constructor(workspace: Workspace, presented: Presented) {
    this.#workspace = workspace;
    this.#presented = presented;
  }

  button(): TemplateResult {
    return html`<button id="present" @click=${() => this.#switch(true)}>${this.#workspace.t.text("present.enter")}</button>`;
  }

  /** Says whether there was anything to leave. */
  leave(): boolean {
    if (!this.#workspace.isPresenting || !this.#presented.canLeave()) return false;
    this.#switch(false);
    return true;
  }

  top({ code }: Showing, wayBack: unknown): TemplateResult {
    const workspace = this.#workspace;
    const { t, view } = workspace;
    const toggleCode = (): void => {
      this.showsCode = !this.showsCode;
      workspace.redraw();
    };
    return html`<div class="top">
      ${wayBack}<p class="summary">${summaryOf(workspace)}</p>
      <div class="switches">
        ${code ? html`<button id="show-code" role="switch" aria-checked=${this.showsCode} @click=${toggleCode}>${t.text("player.algorithm")}</button>` : nothing}
        ${view.predictSwitch?.()}
        ${this.icons()}
      </div>
    </div>`;
  }

  icons(): TemplateResult {
    const icon = (id: "full-screen" | "leave", path: string, act: () => void): TemplateResult =>
      iconButton({ id, label: this.#workspace.t.text(`present.${id}`), path, act });
    return html`${document.fullscreenEnabled ? icon("full-screen", FULL_SCREEN, () => this.#setFullScreen(!this.#isFullScreen)) : nothing}
      ${this.#presented.canLeave() ? icon("leave", CROSS, () => this.leave()) : nothing}`;
  }

  #switch(isOn: boolean): void {
    const { element } = this.#presented;
    this.#workspace.panels.open = undefined;
    this.#presented.present(isOn);
    this.#setFullScreen(isOn);
    // The button that had the focus is gone, and the keys must still arrive.
    void element.updateComplete.then(() =>
      element.renderRoot.querySelector<HTMLElement>(".app")?.focus({ preventScroll: true }),
    );
  }

  get #isFullScreen(): boolean {
    return this.#presented.element.matches(":fullscreen");
  }

  // Where a browser or a frame refuses, Present still fills the element.
  #setFullScreen(isOn: boolean): void {
    if (!document.fullscreenEnabled || isOn === this.#isFullScreen) return;
    (isOn ? this.#presented.element.requestFullscreen() : document.exitFullscreen()).catch(() => {});
  }
}
