import { html, type TemplateResult } from "lit";
import type { MessageArgs, MessageId, Translator } from "../../../i18n/translator.ts";
import { pseudocode } from "../../../ui/player/pseudocode.ts";
import { rich } from "../../../ui/rich.ts";
import { asksResident, type Frame, probesSoFar, slotOf } from "../frame.ts";
import type { Step } from "../trace.ts";
import type { OperationResult } from "../types.ts";

const MOST_CYCLE_SLOTS = 12;

/** A strategy's own wording if it has one, else the wording that all share. */
function mostSpecific(t: Translator, kind: string, frame: Frame, names: string[]): MessageId | undefined {
  const ids = [frame.result.strategy, "any"].flatMap((scope) =>
    names.map((name) => `${kind}.${scope}.${name}`),
  );
  return ids.find((id): id is MessageId => t.has(id));
}

function cycleArgs(frame: Frame): MessageArgs {
  const slots = [...new Set(probesSoFar(frame).map(({ slot }) => slot))];
  const cycle = slots.slice(0, MOST_CYCLE_SLOTS).join(", ") + (slots.length > MOST_CYCLE_SLOTS ? ", …" : "");
  return { cycle, reached: slots.length, free: frame.cells.filter(({ keys }) => keys.length === 0).length };
}

function argsOf(frame: Frame, step: Step, operation: OperationResult): MessageArgs {
  const { size, next, cells, old, result } = frame;
  const { key = "", other = "", slot, index = 0, from, second, sieve } = step;
  const { struckBy: _, ...interval } = sieve ?? {};
  return {
    size,
    key,
    other,
    slot: slot === undefined ? "" : slot % size,
    table: (slot ?? 0) < size ? "₁" : "₂",
    second: second === undefined ? "" : second % size,
    from: from === undefined || !old ? "" : from % (old.length / result.trace.tables),
    index,
    number: index + 1,
    distance: cells[slot ?? -1]?.distance ?? "",
    probe: step.probe ?? "",
    probes: step.path?.length ?? operation.probes,
    value: operation.value ?? "",
    next: next?.slot ?? "",
    resident: asksResident(step) ? (slotOf(frame, other) ?? "") : "",
    ...(sieve ? { ...interval, nextRoot: sieve.root + 1 } : {}),
    ...(step.fact === "stuck" ? cycleArgs(frame) : {}),
    ...step.args,
  };
}

// While other keys are rearranged, the verb is "mend": the sentences for the operation's own key do not fit.
function verbOf({ walk, soFar, next, operation, result }: Frame): string {
  const isMending = soFar.some(({ fact }) => fact === "lift" || fact === "purge");
  if (isMending && (next || walk[0]?.key !== operation?.key)) return "mend";
  return (operation ?? result.ops[0])?.op ?? "insert";
}

export function narration(t: Translator, frame: Frame): TemplateResult {
  const { step, next, operation, size, result } = frame;
  if (!step || !operation) {
    const table = rich(t, result.trace.layout === "pair" ? "cuckoo.picture" : "table.size", { size });
    return html`${table} ${rich(t, result.ops.length > 0 ? "table.start" : "table.no-operations")}`;
  }
  const args = argsOf(frame, step, operation);
  const stopsHere = step.fact === "tombstone" && next?.fact === "reuse" && next.slot === step.slot;
  const sievesOn = step.sieve !== undefined && frame.soFar.at(-2)?.fact === "strike";
  const variant = stopsHere ? "stop" : sievesOn ? "again" : verbOf(frame);
  const variants = step.key === operation.key ? [variant] : ["carry", variant];
  const id = mostSpecific(t, "step", frame, [...variants.map((name) => `${step.fact}.${name}`), step.fact]);
  const isOnPath = result.trace.layout === "slots";
  const moves = isOnPath && step.probe !== undefined && next?.probe !== undefined;
  const hasValue = next === undefined && operation.outcome === "found" && operation.value !== null;
  const after = moves ? "table.next" : hasValue ? "table.value" : undefined;
  return html`${id ? rich(t, id, args) : step.fact} ${after ? rich(t, after, args) : ""}`;
}

export function algorithm(t: Translator, frame: Frame): TemplateResult {
  const { soFar, step, result } = frame;
  const resizeStart = soFar.findLastIndex(({ fact }) => fact === "grow" || fact === "shrink");
  const isResizing = resizeStart >= 0 && !soFar.slice(resizeStart).some(({ fact }) => fact === "hash");
  const verb = isResizing ? "resize" : verbOf(frame);
  // A convention can have a listing of its own.
  const names = [...result.trace.conventions.map((convention) => `${verb}.${convention}`), verb];
  const id = mostSpecific(t, "code", frame, names);
  return pseudocode(t, id ? t.text(id) : "", step?.fact);
}
