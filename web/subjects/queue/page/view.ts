import { html, type TemplateResult } from "lit";
import { resolve } from "../../../engine/catalog.ts";
import { footnotes, show } from "../../../scene/screen.ts";
import { AnimatedView } from "../../../ui/animated-view.ts";
import type { Outcome } from "../../../ui/computation.ts";
import type { Form } from "../../../ui/form.ts";
import type { Host } from "../../../ui/host.ts";
import type { Moment, Page, Staged } from "../../../ui/page.ts";
import { operationCaption, operationList } from "../../../ui/player/operations.ts";
import type { Timeline } from "../../../ui/player/player.ts";
import type { Showing } from "../../../ui/stage/showing.ts";
import { forestAt, timelineOf, treeName } from "../forest.ts";
import { isTreeAlone } from "../picture/cut-tree.ts";
import { poseOf } from "../picture/layout.ts";
import { scaleFor } from "../picture/scale.ts";
import { queueScene } from "../picture/trees.ts";
import type { TracedQueue } from "../trace.ts";
import { insertCosts, markOf, operationsOf } from "./cards.ts";
import { algorithm } from "./code.ts";
import { Commands } from "./commands.ts";
import { explorerAlone, explorerCard } from "./explorer.ts";
import { narration, operationName } from "./narration.ts";
import styles from "./queue.css";
import { travel } from "./travel.ts";

/** The most that the picture asks of a host that sets no height. */
const TALLEST = 420;

function stage(
  { t, room, hidesWorking }: Host,
  result: TracedQueue,
  { step, question }: Moment,
  pointers = false,
): Staged {
  const forest = forestAt(result, step);
  const scale = scaleFor(result, room);
  const pose = poseOf(forest, scale);
  const scene = queueScene(t, forest, result.trace.keys, pose, scale, pointers, hidesWorking);
  const operation = result.ops[question?.op ?? -1];
  return {
    picture: html`${show(scene)}${travel({ result, step, scale, pose })}`,
    height: Math.ceil(scaleFor(result, { ...room, height: TALLEST }).height),
    notes: pointers && footnotes([t.text("queue.pointers.legend")]),
    narration: narration(t, result, forest),
    operation: operation && operationName(t, operation),
  };
}

class QueueView extends AnimatedView<TracedQueue> {
  readonly #commands = new Commands(this.host, (ops) => this.extend({ ops }));
  override readonly folded = ["stays", "tie"];

  override summary(): string {
    const { t, host } = this;
    const result = this.main.outcome?.result;
    if (!result) return "";
    if (isTreeAlone(host.fields, result)) return `${t.text("queue.tree")} · ${treeName(result.tree.rank)}`;
    const [first, second] = result.ops;
    const single = first && (first.op === "merge" ? t.text("queue.do.merge") : operationName(t, first));
    const operations = second ? t.text("queue.operations", { count: result.ops.length }) : single;
    return `${t.text("queue.name")}${operations ? ` · ${operations}` : ""}`;
  }

  row(form: Form): TemplateResult {
    const { t, host } = this;
    const operations = {
      label: t.text("command.operations"),
      short: "",
      width: "full",
      multiline: true,
      placeholder: "insert 4 6 8; decrease 8 2; extract-min",
    } as const;
    return html`${form.field("initial", { width: "wide", short: t.text("queue.initial.short") })}
      ${form.field("ops", operations)}
      <button id="pointers" class="quiet" role="switch" aria-checked=${this.#showsPointers}
        @click=${() => host.look({ pointers: this.#showsPointers ? undefined : "on" })}>${t.text("queue.pointers")}</button>`;
  }

  override options(form: Form): TemplateResult {
    return html`${this.folded.map((name) => html`<div class="row">${form.field(name)}</div>`)}`;
  }

  override commands(form: Form): TemplateResult {
    return this.#commands.render(form);
  }

  show({ result }: Outcome<TracedQueue>): Showing {
    const { t, host, player, prediction } = this;
    if (prediction.isRunning) return this.predicting.show(stage(host, result, prediction));
    if (isTreeAlone(host.fields, result)) return explorerAlone(host, result);
    const { trace, ops } = result;
    const step = trace.steps[player.step - 1];
    const current = step?.op ?? -1;
    const completed = current + (trace.stops[current] === player.step || current < 0 ? 1 : 0);
    const operations = operationsOf(t, result, current, completed);
    const operation = ops[Math.max(0, current)];
    const { picture, height, notes, narration } = stage(host, result, player, this.#showsPointers);
    return {
      picture,
      height,
      notes,
      sentence: narration,
      track: {
        caption: operationCaption(t, operations),
        markAt: (index) => markOf(t, result, index, player.step),
      },
      controls: this.score(),
      code: operation && algorithm(t, operation, step?.fact),
      details: () => [
        insertCosts(t, result, completed, host.detailsRoom),
        operation && operationList(t, player, operations),
        explorerCard(host, result),
      ],
      keyActions: (key) => this.#commands.actionsFor(key, result),
    };
  }

  protected timeline(result: TracedQueue): Timeline {
    return timelineOf(result);
  }

  get #showsPointers(): boolean {
    return resolve(this.host.fields, "pointers") === "on";
  }
}

export const page: Page<TracedQueue> = { view: QueueView, styles, stage };
