import { html, type TemplateResult } from "lit";
import type { Host } from "../../../../ui/host.ts";

/** A proof's last sentence, which leads with its verdict. */
export function concluded(holds: boolean, answer: unknown, reason: unknown): TemplateResult {
  return html`<b class=${holds ? "holds" : "fails"}><span aria-hidden="true">${holds ? "✓" : "✗"}</span> ${answer}</b> ${reason}`;
}

/** A proof's sentences are longer than a table's. */
export const sentencesOf = ({ isPhone, isPresenting }: Host): number =>
  isPhone ? 4 / 3 : isPresenting ? 2 : 1;
