import { html, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import type { Operations } from "../../../ui/player/operations.ts";
import { type Frame, probesSoFar } from "../frame.ts";
import type { OperationResult } from "../types.ts";

const MOST_SLOTS = 12;

function listSlots(slots: readonly (number | undefined)[]): string {
  if (slots.length <= MOST_SLOTS) return slots.join(", ");
  return `${slots.slice(0, MOST_SLOTS - 2).join(", ")}, …, ${slots.at(-1)}`;
}

function findings(t: Translator, frame: Frame, operation: OperationResult, index: number): TemplateResult {
  if (index < frame.completed) {
    return html`<td>${listSlots(operation.visited)}</td><td>${operation.probes}</td>
      <td class=${operation.outcome}>${t.text(`outcome.${operation.outcome}`)}</td>`;
  }
  if (index !== frame.step?.op) return html`<td></td><td></td><td></td>`;
  const probes = probesSoFar(frame).length;
  return html`<td>${listSlots(operation.visited.slice(0, probes))}&nbsp;…</td><td>${probes}</td><td></td>`;
}

export function operationsOf(t: Translator, frame: Frame): Operations {
  const at = (index: number): OperationResult => frame.result.ops[index] as OperationResult;
  return {
    count: frame.result.ops.length,
    current: frame.step?.op ?? -1,
    nameOf: (index) => t.text(`operation.${at(index).op}`, { key: at(index).key }),
    columns: ["table.visited", "table.probes", "table.outcome"],
    cellsOf: (index) => findings(t, frame, at(index), index),
  };
}
