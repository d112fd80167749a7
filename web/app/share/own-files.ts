import page from "hashlab:page";
import { isPublic } from "../../contract/link.ts";
import type { Fields } from "../../contract/types.ts";
import { courseText } from "../course/loading.ts";
import { inlineScript } from "../page/inline-script.mjs";
import { LEARN, tabNamed } from "../views.ts";
import { scriptAddress } from "./own-script.ts";
import { attributesFor } from "./snippets.ts";

/** The build wraps the whole script in this function, so that the script can be saved without a request. */
declare function startHashlab(): void;

/** With the course after it, if these fields need that. */
export function ownScript(fields: Fields): string {
  return `(${startHashlab.toString()})();\n${tabNamed(fields.view) === LEARN ? courseText() : ""}`;
}

export function standalonePage(fields: Fields): string {
  const element = `<hash-lab address${attributesFor({ v: "1", ...fields })}>`;
  return inlineScript(
    page.replace("<hash-lab address>", () => element),
    ownScript(fields),
  );
}

export function scriptForSnippet(): string {
  return isPublic(scriptAddress) ? scriptAddress : "hashlab.js";
}

/** Where links lead: to this page if it is the playground, and otherwise to the one beside the script. */
export function playgroundFor(element: HTMLElement): string {
  const here = location.href.replace(/#.*/, "");
  if (element.hasAttribute("address")) return here;
  const given = element.getAttribute("playground");
  try {
    return given ? new URL(given, here).href : new URL("index.html", scriptAddress || here).href;
  } catch {
    return given ?? "index.html";
  }
}
