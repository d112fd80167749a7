import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Chrome } from "../contract/element.ts";
import type { Translator } from "../i18n/translator.ts";
import { toSvg } from "../scene/export/svg.ts";
import { placeholder } from "../ui/banner.ts";
import { Form } from "../ui/form.ts";
import { prose, rich } from "../ui/rich.ts";
import { KeyMenu } from "../ui/stage/key-menu.ts";
import type { Showing } from "../ui/stage/showing.ts";
import { stage } from "../ui/stage/stage.ts";
import type { Example } from "../ui/subject.ts";
import { detailsPanel, inputPanel, sideColumn } from "./beside.ts";
import { Equivalent } from "./equivalent.ts";
import { bar, bareError, notices } from "./inputs.ts";
import { lessonLink } from "./lesson-link.ts";
import type { Presenter } from "./present/presenter.ts";
import type { Workspace } from "./workspace.ts";

/** A figure shrinks no further than this, and then scrolls. */
const NARROWEST_STILL = 510;

const hasFields = (chrome: Chrome): boolean => chrome === "full" || chrome === "view";

function exampleNote(t: Translator, { id }: Example): TemplateResult {
  const title = t.text(`example.${id}.title`).replace(/[^.?!]$/u, "$&.");
  return html`<p class="example-note"><b>${prose(title)}</b> ${rich(t, `example.${id}.notice`)}</p>`;
}

function wayBack(workspace: Workspace): unknown {
  const { t, cameFrom } = workspace;
  if (!cameFrom) return nothing;
  return html`<button id="way-back" class="quiet" @click=${() => workspace.switchTo(cameFrom)}>← ${t.text(`view.${cameFrom}`)}</button>`;
}

/** The current view: its form, its stage, and what stands beside that. */
export class Body {
  readonly keyMenu: KeyMenu;
  /** The height that suits the picture last drawn. */
  pictureHeight: number | undefined;
  readonly #workspace: Workspace;
  readonly #presenter: Presenter;
  readonly #equivalent: Equivalent;
  #errorSeen: unknown;

  constructor(workspace: Workspace, presenter: Presenter) {
    this.#workspace = workspace;
    this.#presenter = presenter;
    this.#equivalent = new Equivalent(workspace);
    this.keyMenu = new KeyMenu(workspace);
  }

  render(chrome: Chrome, isStill: boolean): unknown {
    const workspace = this.#workspace;
    const { t, view, viewName, panels, fit, learn } = workspace;
    if (learn) {
      const isPresent = chrome === "present";
      const frame = {
        switches: isPresent ? this.#presenter.icons() : nothing,
        mayEdit: chrome === "full",
        isStill,
      };
      return html`<div class="view lesson-view" ?inert=${panels.covers}>${chrome === "view" ? wayBack(workspace) : nothing}${learn.render(frame)}</div>`;
    }
    const form = new Form(workspace, view.main, view.keyFile, (warning) => view.withholds?.(warning));
    const showing = this.#showing(chrome);
    this.pictureHeight = showing.height;
    const isEditable = hasFields(chrome);
    if (isEditable) this.#unfoldError(form);
    const fields = isEditable ? bar(workspace, form) : nothing;
    const panel = this.#panel(chrome, form, showing);
    const surround = {
      top: this.#top(chrome, showing),
      button:
        isEditable && view.commands && !fit.hasSide ? panels.button("add", t.text("stage.add")) : nothing,
      keyMenu: isEditable || chrome === "present" ? this.keyMenu : undefined,
      isStill,
    };
    const beside = panel ?? this.#side(chrome, form, showing);
    const content = html`<div class="view ${viewName}-view ${panel ? "panelled" : ""} ${panels.open === "details" ? "detailed" : ""}" ?inert=${panels.covers}>
      ${fields}${isEditable ? notices(workspace, form) : bareError(workspace, form)}
      <div class="main">${stage(workspace, view, showing, surround)}${beside}</div>
    </div>`;
    return keyed(viewName, content);
  }

  #showing(chrome: Chrome): Showing {
    const { t, view, room } = this.#workspace;
    const { outcome, error } = view.main;
    if (!outcome || room.width === 0) {
      return { picture: error && !hasFields(chrome) ? nothing : placeholder(t, Boolean(error)) };
    }
    if (chrome !== "figure")
      return hasFields(chrome) ? this.#withTaskAside(view.show(outcome)) : view.show(outcome);
    // An animation stands still by itself; any other picture has controls, so its export is shown.
    const exhibit = view.player?.timeline.last ? undefined : this.#workspace.exhibit();
    if (!exhibit) {
      const { heading, verdict, picture, height, notes } = view.show(outcome);
      return { heading, verdict, picture, height, notes };
    }
    const { width, height } = exhibit.figure;
    return {
      picture: html`<div class="still" role="group" aria-label=${exhibit.title} tabindex="0">${unsafeHTML(toSvg(exhibit))}</div>`,
      height: height * Math.min(1, Math.max(room.width, NARROWEST_STILL) / width),
    };
  }

  #withTaskAside(showing: Showing): Showing {
    const { view, fit, panels } = this.#workspace;
    const { heading, side } = showing;
    const isTask = heading && view.prediction && view.prediction.phase !== "off";
    // A phone needs the room for the score and the player, and keeps a finished task under Details.
    const isAside = fit.isPhone
      ? view.prediction?.phase === "done"
      : fit.isLow && fit.hasSide && !panels.open;
    if (!isTask || !isAside) return showing;
    return { ...showing, heading: undefined, side: html`<section class="card">${heading}</section>${side}` };
  }

  /** An error in a folded field opens the fold, once. */
  #unfoldError(form: Form): void {
    const { view, panels, isPhone } = this.#workspace;
    const isNew = view.main.error !== this.#errorSeen;
    this.#errorSeen = view.main.error;
    if (isNew && form.hasError(...view.folded) && panels.open === (isPhone ? "edit" : undefined))
      panels.open = "fold";
  }

  #top(chrome: Chrome, showing: Showing): unknown {
    const workspace = this.#workspace;
    const { t, view, panels, fit, isPhone, example } = workspace;
    const back = wayBack(workspace);
    const details = panels.button("details", t.text(hasFields(chrome) ? "stage.details" : "page.equivalent"));
    if (!hasFields(chrome)) {
      const byKeyboard = view.main.outcome ? html`<div class="by-keyboard">${details}</div>` : nothing;
      return html`${chrome === "present" ? this.#presenter.top(showing, back) : back}${byKeyboard}`;
    }
    const note = example ? exampleNote(t, example) : back;
    if (isPhone) return note;
    const lesson = fit.hasSide ? lessonLink(workspace, Boolean(example) || Boolean(panels.open)) : nothing;
    return html`<div class="top">${note}<div class="switches">${view.predictSwitch?.()}${details}${lesson}</div></div>`;
  }

  #side(chrome: Chrome, form: Form, showing: Showing): unknown {
    if (hasFields(chrome)) return sideColumn(this.#workspace, form, showing);
    const showsCode = chrome === "present" && this.#presenter.showsCode && showing.code;
    return showsCode ? html`<div class="side">${showing.code}</div>` : nothing;
  }

  #panel(chrome: Chrome, form: Form, { code, side, details }: Showing): TemplateResult | undefined {
    const workspace = this.#workspace;
    const { panels, fit } = workspace;
    if (panels.open !== "details") return hasFields(chrome) ? inputPanel(workspace, form) : undefined;
    const cards = hasFields(chrome)
      ? [fit.hasSide ? nothing : [lessonLink(workspace), code, side], details?.()]
      : nothing;
    return detailsPanel(workspace, html`${cards}${this.#equivalent.render(!hasFields(chrome))}`);
  }
}
