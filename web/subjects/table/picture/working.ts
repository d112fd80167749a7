import { html, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import type { Frame } from "../frame.ts";
import type { Step, Working } from "../trace.ts";

const SHORT_LINE = 24;

// Split so that a line break falls before an equals sign.
function line(t: Translator, step: Step, { name, lines, slot }: Working, size: number): TemplateResult {
  const heads = {
    h: `${step.second === undefined ? "h" : "h₁"}(${step.key})`,
    h2: `h₂(${step.key})`,
    probe: `i = ${step.index}:`,
    size: t.text("table.new-size"),
  };
  const head = heads[name];
  const parts = lines.map((text, index) => {
    const sign = name === "probe" && index === 0 ? "" : "= ";
    const isResult = index === lines.length - 1 && slot === undefined;
    return html`<span class=${text.length < SHORT_LINE ? "whole" : ""}>${sign}${isResult ? html`<b>${text}</b>` : text}</span> `;
  });
  const reduced = html`<span class="whole">${t.text("table.reduced", { size })} <b>${slot}</b></span>`;
  return html`<p class="line ${name}">${head} ${parts}${slot === undefined ? "" : reduced}</p>`;
}

/** How many lines to keep free for the longest workings, so that the table stays put. */
export function workingLines(longest: Map<string, number>, width: number, dockWidth: number): number {
  const isNarrow = width < 680;
  const characters = isNarrow
    ? (width - dockWidth) / 8.8
    : (width - 2 * dockWidth) / (width > 1600 ? 13.5 : 10.7);
  return [...longest.values()].reduce((sum, length) => sum + Math.min(4, Math.ceil(length / characters)), 0);
}

/** The hash of the current key, worked out with its digits, and the sum that gave the latest probe. */
export function working(t: Translator, frame: Frame): TemplateResult {
  const { walk, soFar, size } = frame;
  const isSieving = ["sieve", "strike", "prime"].includes(frame.step?.fact ?? "");
  const first = isSieving ? soFar.findLast(({ working: lines }) => lines) : walk[0];
  const probed = walk.findLast(({ working: lines }) => lines !== undefined);
  const steps = probed && probed !== first && probed.index !== 0 ? [first, probed] : [first];
  return html`${steps.map((step) => step?.working?.map((item) => line(t, step, item, size)))}`;
}
