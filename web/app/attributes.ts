import type { Fields } from "../contract/types.ts";
import { SETTINGS } from "./settings.ts";

const OWN = ["address", "loading", "playground", ...SETTINGS];
const HTML_GLOBALS =
  `accesskey anchor autocapitalize autocorrect autofocus class contenteditable dir draggable
  enterkeyhint exportparts hidden id inert inputmode is itemid itemprop itemref itemscope itemtype lang nonce
  part popover role slot spellcheck style tabindex title translate virtualkeyboardpolicy writingsuggestions
  xmlns`.split(/\s+/);
// HTML's own families of attributes, and the marks that frameworks leave on elements.
const FOREIGN = /^(data-|aria-|on|_|ng-|x-|v-|hx-)|:/;

export function isField(attribute: string): boolean {
  return !OWN.includes(attribute) && !HTML_GLOBALS.includes(attribute) && !FOREIGN.test(attribute);
}

export function fieldsOf(element: Element): Fields {
  const attributes = [...element.attributes].filter(({ name }) => isField(name));
  return Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
}
