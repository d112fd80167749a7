import temml from "temml";
import type { Translator } from "../../i18n/translator.ts";
import type { Piece } from "../lesson/types.ts";
import { spelled, type Values } from "./values.ts";

export type Maths = Piece & { kind: "maths" };

/** Without `trust`, Temml makes no link and loads no picture. */
const OPTIONS = { throwOnError: true, trust: false, maxSize: [10, 100] as [number, number], maxExpand: 200 };

/** A value is text, whatever signs it has. */
function texOf(text: string): string {
  if (/^−?\d+([.,/]\d+)?$/.test(text)) return `{${text.replace(",", "{,}").replace("−", "-")}}`;
  return `{\\text{${text.replace(/[\\{}$&#^_%~]/g, (sign) => `\\char${sign.charCodeAt(0)}{}`)}}}`;
}

export function sourceOf(t: Translator, { parts }: Maths, values: Values): string {
  return parts
    .map((part) => (typeof part === "string" ? part : texOf(spelled(t, values.get(part.formula)))))
    .join("");
}

/** Throws if Temml cannot read it. Its `render` would refuse a host page in quirks mode. */
export function mathsTree(source: string, displayMode: boolean): { toNode(): Element } {
  return temml.__renderToMathMLTree(source, { ...OPTIONS, displayMode });
}
