import { html, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { rich } from "../../../ui/rich.ts";
import { actors, type Forest, rankOf, treeName } from "../forest.ts";
import type { TracedQueue } from "../trace.ts";
import type { QueueOperation } from "../types.ts";

export function operationName(t: Translator, { op, keys }: QueueOperation): string {
  return t.text(`queue.op.${op}`, { key: keys[0] ?? "", to: keys[1] ?? "", count: keys.length });
}

export function narration(t: Translator, { trace, ops }: TracedQueue, forest: Forest): TemplateResult {
  const { step, size } = forest;
  const keyOf = (item: number | null | undefined): string => trace.keys[forest.nodeOf(item ?? -1)?.key] ?? "";
  const [item, other] = actors(step);
  const ranks = forest.roots.map(rankOf).sort((one, another) => another - one);
  const args = {
    key: keyOf(item),
    other: keyOf(other),
    min: keyOf(forest.min),
    size,
    bits: size.toString(2),
    trees: ranks.map(treeName).join(", "),
  };
  if (!step) return rich(t, size > 0 ? "queue.step.sum" : "queue.no-keys", args);
  switch (step.fact) {
    case "link": {
      const [tree, next] = [treeName(step.rank), treeName(step.rank + 1)];
      const names = { ...args, tree, next, stays: keyOf(step.stays) };
      const link = rich(t, step.keys[0] === step.keys[1] ? "queue.step.tie" : "queue.step.link", names);
      return html`${link} ${step.stays === null ? "" : rich(t, "queue.step.stays", names)}`;
    }
    case "found":
    case "missing":
      return rich(t, `queue.step.${step.fact}`, {
        slot: step.slot,
        probes: step.probes,
        slots: trace.slots,
        key: trace.keys[step.key] ?? "",
      });
    case "lower":
      return rich(t, "queue.step.lower", { ...args, old: ops[step.op]?.keys[0] ?? "" });
    case "rest":
      return rich(t, "queue.step.rest", { ...args, other: keyOf(forest.nodeOf(item ?? -1).parent?.item) });
    case "remove":
    case "second":
      return rich(t, step.added > 0 ? `queue.step.${step.fact}` : "queue.step.remove-leaf", {
        ...args,
        own: step.own,
        added: step.added,
      });
    default:
      return rich(t, `queue.step.${step.fact}`, args);
  }
}
