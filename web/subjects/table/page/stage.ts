import { html } from "lit";
import type { Host } from "../../../ui/host.ts";
import type { Moment, Staged } from "../../../ui/page.ts";
import { prose } from "../../../ui/rich.ts";
import { finishedFrame } from "../exam/resting.ts";
import { functionLines, spellProbe } from "../exercises.ts";
import { askedFrame, frameAt } from "../frame.ts";
import type { TracedTable } from "../trace.ts";
import { narration } from "./narration.ts";
import { showTables } from "./picture.ts";

export function stage(host: Host, result: TracedTable, { step, question, isRunning }: Moment): Staged {
  const { t } = host;
  const { trace, readAs, ops } = result;
  const frame = frameAt(result, step);
  const operation = ops[question?.op ?? -1];
  const given = [
    prose(`${t.lookUp(`strategy.${result.strategy}`)}, m = ${frame.size}`),
    // The picture has the functions that were drawn.
    ...functionLines(t, result, readAs).slice(
      frame.functions ? (trace.follows.includes("tables") ? 2 : 1) : 0,
    ),
    ...(readAs.probe ? [`h(k, i) = ${spellProbe(t, readAs.probe)}`] : []),
    ...(readAs.offsets ? [`${t.text("table.field.offsets")}: ${readAs.offsets}`] : []),
  ];
  // A question about no operation is about the finished table.
  const isAtRest = question?.op === null;
  const asked = isAtRest ? finishedFrame(result) : question && askedFrame(frame, question);
  return {
    ...showTables(host, [asked ?? frame], { concealed: isRunning, isAtRest }),
    narration: narration(t, frame),
    given: html`<p class="given">${given.map((part) => html`<span>${part}</span>`)}</p>`,
    operation: operation && t.text(`operation.${operation.op}`, { key: operation.key }),
  };
}
