import { html } from "lit";
import type { Question } from "../../../contract/practice.ts";
import type { Host } from "../../../ui/host.ts";
import type { Moment, Staged } from "../../../ui/page.ts";
import { cuckooPicture } from "../cuckoo/tables.ts";
import { functionLines, spellProbe } from "../exercises.ts";
import { type Frame, frameAt, undecided } from "../frame.ts";
import { tablePicture, type Viewpoint } from "../slots/table.ts";
import type { TracedTable } from "../trace.ts";
import { narration } from "./narration.ts";

const BEFORE_THE_HASH = ["home", "address", "grows", "evicts", "nests", "first-look", "second-look"];

function askedFrame(frame: Frame, { ask, op, facts }: Question): Frame {
  if (!BEFORE_THE_HASH.includes(ask)) return undecided(frame);
  const step = { fact: "asked", op: op ?? 0, key: String(facts.key) };
  return { ...frame, step, next: step, operation: frame.result.ops[step.op], soFar: [step], walk: [step] };
}

const picks = new WeakMap<TracedTable, { slot: number; position: number }>();

/** A pick on the map lasts until the step changes; then the window follows the key again. */
export function viewpointOf(
  host: Host,
  result: TracedTable,
  position: number,
  onPick?: () => void,
): Viewpoint {
  if (picks.get(result)?.position !== position) picks.delete(result);
  const pick = (slot: number): void => {
    picks.set(result, { slot, position });
    onPick?.();
    host.redraw();
  };
  return { width: host.width, picked: picks.get(result)?.slot, pick };
}

export function stage(host: Host, result: TracedTable, { step, question, isRunning }: Moment): Staged {
  const { t } = host;
  const viewpoint = { ...viewpointOf(host, result, step), concealed: isRunning };
  const { trace, readAs, ops } = result;
  const frame = frameAt(result, step);
  const draw = trace.layout === "pair" ? cuckooPicture : tablePicture;
  const operation = ops[question?.op ?? -1];
  const given = [
    `${t.lookUp(`strategy.${result.strategy}`)}, m = ${frame.size}`,
    // The picture has the functions that were drawn.
    ...functionLines(result).slice(frame.functions ? trace.tables : 0),
    ...(readAs.probe ? [t.text("practice.try", { probe: spellProbe(readAs.probe) })] : []),
  ];
  return {
    picture: draw(t, question ? askedFrame(frame, question) : frame, viewpoint),
    narration: narration(t, frame),
    given: html`<p class="given">${given.map((part) => html`<span>${part}</span>`)}</p>`,
    operation: operation && t.text(`operation.${operation.op}`, { key: operation.key }),
  };
}
