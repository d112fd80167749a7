import { html, nothing, type TemplateResult } from "lit";
import { LANGUAGES } from "../registry/languages.ts";
import { typedValue } from "../ui/form.ts";
import { menu } from "../ui/menu.ts";
import type { Presenter } from "./present/presenter.ts";
import { LEARN, type TabName, viewNames } from "./views.ts";
import type { Workspace } from "./workspace.ts";

export interface HeaderParts {
  /** Inside another page the name is no heading and the bar no landmark. */
  isPage: boolean;
  presenter: Presenter;
  setLanguage(language: string): void;
}

function tab(workspace: Workspace, name: TabName): TemplateResult {
  return html`<button id="tab-${name}" aria-current=${name === workspace.viewName ? "page" : "false"}
    @click=${() => workspace.switchTo(name)}>${workspace.t.text(`view.${name}`)}</button>`;
}

export function header(
  workspace: Workspace,
  { isPage, presenter, setLanguage }: HeaderParts,
): TemplateResult {
  const { t, fit, panels, viewName } = workspace;
  const languages = Object.entries(LANGUAGES).map(
    ([code, { name }]) =>
      html`<option value=${code} lang=${code} title=${name} .selected=${code === t.language}>${fit.isPhone ? name : code.toUpperCase()}</option>`,
  );
  const tabs = [LEARN as TabName, ...viewNames].map((name) => tab(workspace, name));
  const examples = panels.button("examples", t.text("page.examples"));
  const tools = html`${panels.button("share", t.text("share.title"))}
    <select id="language" aria-label=${t.text("page.language")}
      @change=${(event: Event) => setLanguage(typedValue(event))}>${languages}</select>
    ${presenter.button()}`;
  const more = html`<span aria-hidden="true">⋯</span><span class="unseen">${t.text("stage.more")}</span>`;
  return html`<header role=${isPage ? nothing : "none"}>
    <h1 role=${isPage ? nothing : "none"}>Hashlab</h1>
    <nav aria-label=${t.text("page.views")}>${fit.hasTabs ? tabs : menu("views", t.text(`view.${viewName}`), tabs)}</nav>
    <div class="tools">${examples}${fit.isPhone ? menu("more", more, tools) : tools}</div>
  </header>`;
}
