// Fetches hashlab-course.js when it is first needed. It adds no global: it finds this script through the element's class.
import type { MessageId } from "../../i18n/translator.ts";
import { scriptAddress, scriptNonce } from "../share/own-script.ts";
import type { CourseScript } from "./course.ts";

export const COURSE_FILE = "hashlab-course.js";

/** What the second script hands over. `web/tools/course.mjs` writes its other half. */
interface Offer {
  /** Only the two scripts of one build fit together. */
  build: string;
  define(require: (id: string) => unknown, module: { exports: { script?: CourseScript } }): void;
  /** The whole script, so that it can be saved without a request. */
  start: () => void;
}

let offered: { script(): CourseScript; text(): string } | undefined;
let isStranger = false;
let fetching: Promise<void> | undefined;

export function acceptCourse(element: object, build: string, shared: Record<string, unknown>): void {
  const accept = (offer: Offer): void => {
    const module: Parameters<Offer["define"]>[1] = { exports: {} };
    const script = (): CourseScript => {
      if (!module.exports.script) offer.define((id) => shared[id], module);
      return module.exports.script as CourseScript;
    };
    if (offer.build === build) offered ??= { script, text: () => `(${offer.start})();\n` };
    else isStranger = true;
  };
  Object.assign(element, { [Symbol.for("hashlab.course")]: accept });
}

const fired = (target: EventTarget, ...types: string[]): Promise<unknown> =>
  new Promise((resolve) => {
    for (const type of types) target.addEventListener(type, resolve, { once: true });
  });

async function fetchCourse(): Promise<void> {
  // It may stand further down in the page.
  if (document.readyState === "loading") await fired(document, "DOMContentLoaded");
  if (offered || !scriptAddress) return;
  const script = document.createElement("script");
  script.nonce = scriptNonce;
  script.src = new URL(COURSE_FILE, scriptAddress).href;
  document.head.append(script);
  await fired(script, "load", "error");
  script.remove();
}

/** The script, or why there is none. After a failure, the next call tries again. */
export async function loadCourse(): Promise<CourseScript | MessageId> {
  fetching ??= offered ? undefined : fetchCourse().catch(() => {});
  await fetching;
  fetching = undefined;
  return offered?.script() ?? (isStranger ? "error.course.stranger" : "error.course.missing");
}

/** Empty unless it has been loaded. */
export const courseText = (): string => offered?.text() ?? "";
