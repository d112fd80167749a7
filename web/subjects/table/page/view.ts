import { html, nothing, type TemplateResult } from "lit";
import type { Fields } from "../../../contract/types.ts";
import { AnimatedView } from "../../../ui/animated-view.ts";
import { type Command, CommandBox, spelledKey } from "../../../ui/command-box.ts";
import type { Outcome } from "../../../ui/computation.ts";
import { costCard } from "../../../ui/cost-card.ts";
import type { Form } from "../../../ui/form.ts";
import type { Page } from "../../../ui/page.ts";
import { operationCaption, operationList } from "../../../ui/player/operations.ts";
import type { Timeline } from "../../../ui/player/player.ts";
import type { KeyAction, Showing } from "../../../ui/stage/showing.ts";
import { verdictLine } from "../../../ui/verdict.ts";
import { type Frame, frameAt } from "../frame.ts";
import { framesAt, namesOf, timelineOf } from "../pairing.ts";
import type { TracedTable } from "../trace.ts";
import { analyseButton, analysisVerdict } from "./analysis.ts";
import examStyles from "./exam/exam.css";
import { paper } from "./exam/paper.ts";
import { isProbeInRow, TableFields } from "./fields.ts";
import { briefMeans, exactMeans } from "./means.ts";
import { algorithm, narration } from "./narration.ts";
import { markOf, operationsOf } from "./operations.ts";
import { OPTION_FIELDS, tableOptions } from "./options.ts";
import { showTables } from "./picture.ts";
import { stage } from "./stage.ts";
import { shortName } from "./strategy-fields.ts";
import { summaryOf } from "./summary.ts";
import pictureStyles from "./table.css";
import viewStyles from "./view.css";

const VERBS = ["insert", "search", "delete"] as const;

class TableView extends AnimatedView<TracedTable> {
  readonly #commandBox = new CommandBox(this.host, (ops) => this.extend({ ops }));
  override folded = OPTION_FIELDS;
  #shown: { result: TracedTable; step: number; frames: Frame[] } | undefined;

  override update(fields: Fields): void {
    super.update(fields);
    const result = this.main.outcome?.result;
    // A field stays where it is being typed in.
    if (this.host.typing?.field !== "probe")
      this.folded = isProbeInRow(fields, result) ? OPTION_FIELDS : [...OPTION_FIELDS, "probe"];
  }

  override summary(): string {
    const result = this.main.outcome?.result;
    return result ? summaryOf(this.host, result, this.#frames) : "";
  }

  row(form: Form): TemplateResult {
    const label = this.t.text("command.operations");
    const placeholder = "insert 9 3 20; search 20";
    return html`${this.#fields(form).row(!this.folded.includes("probe"))}
      ${form.field("ops", { label, placeholder, width: "full", multiline: true, short: "" })}`;
  }

  override options(form: Form): TemplateResult {
    const probe = this.folded.includes("probe") ? this.#fields(form).probe() : nothing;
    return tableOptions(this.host, form, probe, this.main.outcome?.result.resolved);
  }

  override commands(form: Form): TemplateResult {
    return this.#commandBox.render(form, this.#commands);
  }

  show({ result }: Outcome<TracedTable>): Showing {
    const { t, host, prediction } = this;
    if (prediction.isRunning) return this.predicting.show(stage(host, result, prediction));
    const frames = this.#frames;
    const first = frames[0] as Frame;
    const areAlike = result.versus?.strategy === result.strategy;
    const names = areAlike ? namesOf(t, frames) : frames.map((frame) => shortName(t, frame.result.strategy));
    const nameOf = (frame: Frame): string => (result.versus ? `${names[frames.indexOf(frame)]}: ` : "");
    const rivals = (): TemplateResult =>
      html`<span class="rivals">${frames.map((frame) => html`<span><i>${nameOf(frame)}</i>${narration(t, frame)}</span> `)}</span>`;
    const verdicts = frames.flatMap((frame) => {
      const { analysis } = frame.result;
      return analysis
        ? analysisVerdict(host, analysis, nameOf(frame), (replay) => this.playFrom(0, replay))
        : [];
    });
    const verdict = verdicts.pop();
    return {
      heading: verdicts[0] && verdictLine(verdicts[0]),
      verdict,
      ...showTables(host, frames, { onPick: () => this.player.pause() }),
      sentence: result.versus ? rivals() : narration(t, first),
      // A phone has no room to spare under two verdicts.
      sentences: verdict && host.isPhone ? 1 : frames.length,
      track: {
        caption: operationCaption(t, operationsOf(t, first)),
        markAt: (index) => markOf(t, frames, index),
      },
      controls: this.score(),
      code: algorithm(t, first),
      side: briefMeans(t, frames),
      details: () => frames.map((frame) => this.#cards(frame, frame === first)),
      keyActions: (key) => this.#actionsFor(key, result),
    };
  }

  protected timeline(result: TracedTable): Timeline {
    return timelineOf(result);
  }

  /** One for each table, at the step on show. */
  get #frames(): Frame[] {
    const result = this.main.outcome?.result;
    const { step } = this.player;
    if (!result) return [];
    // Only the first table is predicted.
    if (this.prediction.isRunning) return [frameAt(result, step)];
    if (this.#shown?.result !== result || this.#shown.step !== step)
      this.#shown = { result, step, frames: framesAt(result, step) };
    return this.#shown.frames;
  }

  get #commands(): Command[] {
    return VERBS.map((verb) => ({ verb, label: this.t.text(`command.${verb}`) }));
  }

  #fields(form: Form): TableFields {
    return new TableFields(this.host, form, this.main.outcome?.result, this.#frames);
  }

  /** They come after the last operation, which needs saying of a key that is gone by then. */
  #actionsFor(key: string, { tables }: TracedTable): KeyAction[] {
    const { t, player } = this;
    const isGone = player.step < player.timeline.last && !tables.flat(2).includes(key);
    const commands = this.#commands.slice(1).map(({ verb, label }) => ({
      verb,
      label: isGone ? t.text("table.at-the-end", { verb: label }) : label,
    }));
    return this.#commandBox.actionsFor(spelledKey(key), commands);
  }

  #cards(frame: Frame, isFirst: boolean): TemplateResult {
    const { t, host, player } = this;
    const { ops, trace, analysis } = frame.result;
    const costs = {
      each: ops.map(({ cost }) => cost),
      means: trace.amortised,
      isSpecial: (index: number) => (ops[index]?.moved ?? 0) > 0,
      done: frame.completed,
    };
    return html`${exactMeans(t, frame, isFirst ? analyseButton(host, Boolean(analysis)) : nothing)}
      ${trace.resizes ? costCard(t, costs, host.detailsRoom, t.text("table.cost")) : nothing}
      ${ops.length > 0 ? operationList(t, player, operationsOf(t, frame)) : nothing}`;
  }
}

export const page: Page<TracedTable> = {
  view: TableView,
  styles: pictureStyles + viewStyles + examStyles,
  stage,
  paper,
};
