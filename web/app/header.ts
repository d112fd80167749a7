import { html, nothing, type TemplateResult } from "lit";
import { LANGUAGES } from "../registry/languages.ts";
import { typedValue } from "../ui/form.ts";
import { examplesMenu } from "./examples-menu.ts";
import type { SharePanel } from "./share/panel.ts";
import { type ViewName, viewNames } from "./views.ts";
import type { Workspace } from "./workspace.ts";

export interface HeaderParts {
  /** Inside another page the name is no heading and the bar no landmark. */
  isPage: boolean;
  share: SharePanel;
  setLanguage(language: string): void;
}

function tab(workspace: Workspace, name: ViewName): TemplateResult {
  return html`<button id="tab-${name}" aria-current=${name === workspace.viewName ? "page" : "false"}
    @click=${() => workspace.switchTo(name)}>${workspace.t.text(`view.${name}`)}</button>`;
}

export function header(workspace: Workspace, { isPage, share, setLanguage }: HeaderParts): TemplateResult {
  const { t } = workspace;
  const languages = Object.entries(LANGUAGES).map(
    ([code, { name }]) =>
      html`<option value=${code} lang=${code} title=${name} .selected=${code === t.language}>${code.toUpperCase()}</option>`,
  );
  return html`<header role=${isPage ? nothing : "none"}>
    <h1 role=${isPage ? nothing : "none"}>Hashlab</h1>
    <nav aria-label=${t.text("page.views")}>${viewNames.map((name) => tab(workspace, name))}</nav>
    <div class="tools">
      <select id="language" aria-label=${t.text("page.language")}
        @change=${(event: Event) => setLanguage(typedValue(event))}>${languages}</select>
      ${share.button()}${examplesMenu(workspace)}
    </div>
  </header>`;
}
