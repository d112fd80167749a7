import { html, nothing, type TemplateResult } from "lit";
import type { Fields } from "../../../../contract/types.ts";
import { runToResult } from "../../../../engine/local.ts";
import { type Host, Hosted } from "../../../../ui/host.ts";
import type { Desk, Paper } from "../../../../ui/page.ts";
import type { Timeline } from "../../../../ui/player/player.ts";
import { ending, type Slip } from "../../../../ui/practice/ending.ts";
import { rich } from "../../../../ui/rich.ts";
import type { Showing } from "../../../../ui/stage/showing.ts";
import type { Marking, Pieces } from "../../exam/types.ts";
import type { TracedTable } from "../../trace.ts";
import { stage } from "../stage.ts";

/** A stretch of a run to be played once the answer is marked. */
interface Replay {
  run: TracedTable;
  from: number;
  to: number;
  /** What it is there to show. */
  note?: unknown;
}

/** What the forms that are answered as a whole share: the record, the check, the score and the replays. */
export abstract class Answering<Marked extends Marking> extends Hosted implements Paper {
  protected readonly desk: Desk<TracedTable>;
  protected marking: Marked | undefined;
  #isChecking = false;
  #replay: Replay | undefined;

  constructor(host: Host, desk: Desk<TracedTable>) {
    super(host);
    this.desk = desk;
  }

  /** The answer so far, on one line. */
  protected abstract get answer(): string;
  /** Takes up an answer, which may be empty or damaged. */
  protected abstract adopt(answer: string): void;
  /** Whether the answer can be handed in. */
  protected abstract get isReady(): boolean;
  protected abstract mark(): Promise<Marked>;
  protected abstract showOpen(): Showing;
  protected abstract showMarked(marking: Marked): Showing;

  protected get pieces(): Pieces {
    return this.desk.exercise.pieces as Pieces;
  }

  protected get solution(): TracedTable {
    return this.desk.exercise.solution;
  }

  get isDone(): boolean {
    return this.marking !== undefined;
  }

  get timeline(): Timeline {
    const last = this.#replay?.to ?? 0;
    return { last, stops: this.#replay?.run.trace.stops.filter((stop) => stop <= last) ?? [] };
  }

  // The record has the answer once, and a second time when it is handed in.
  resume(): void {
    const [draft, handedIn] = this.host.progress.run(this.desk.scenario)?.answers ?? [];
    this.adopt(draft?.[0] ?? "");
    if (handedIn) void this.#check();
  }

  show(): Showing {
    if (this.#replay) return this.#showReplay(this.#replay);
    return this.marking ? this.showMarked(this.marking) : this.showOpen();
  }

  /** Changes the answer, unless it has been handed in. */
  protected change(edit: () => void): void {
    if (this.#isChecking || this.marking) return;
    const before = this.answer;
    edit();
    if (this.answer !== before) this.host.progress.noteRun(this.desk.scenario, { answers: [[this.answer]] });
    this.host.redraw();
  }

  protected markedByCore<Result>(answer: Fields): Promise<Result> {
    return runToResult({ ...this.desk.exercise.scenario, view: "table-marking", ...answer });
  }

  protected checkButton(): TemplateResult {
    const handIn = async (event: MouseEvent): Promise<void> => {
      const focus = focusLater(event);
      const marking = await this.#check();
      if (!marking) return;
      const { correct, total } = marking;
      this.host.progress.noteRun(this.desk.scenario, { answers: [[this.answer], [this.answer]] });
      this.desk.finished({ correct, answered: total, total, done: true });
      focus("#score");
    };
    return html`<button id="check" class="primary" ?disabled=${!this.isReady} @click=${handIn}>${this.t.text("practice.check")}</button>`;
  }

  protected ending({ correct, total }: Marking, slips: readonly Slip[], more: unknown): TemplateResult {
    const { t, desk } = this;
    const again = (event?: MouseEvent): void => {
      this.marking = undefined;
      this.adopt("");
      this.host.progress.noteRun(desk.scenario, undefined);
      this.host.redraw();
      focusLater(event)(".tray button");
    };
    const score = rich(t, "exam.score", { correct, total });
    return ending(t, {
      correct,
      total,
      score,
      slips,
      again,
      more: html`${more}${desk.onward(correct === total)}`,
    });
  }

  protected playButton(label: string, run: TracedTable): TemplateResult {
    const whole = { run, from: 0, to: run.trace.steps.length };
    return html`<button id="play-whole" @click=${(event: MouseEvent) => this.play(whole, event)}>${label}</button>`;
  }

  protected play(replay: Replay, event?: MouseEvent): void {
    const { player } = this.desk;
    this.#replay = replay;
    player.timeline = this.timeline;
    player.playFrom(replay.from);
    focusLater(event)("#back");
  }

  async #check(): Promise<Marked | undefined> {
    if (this.#isChecking || !this.isReady) return undefined;
    this.#isChecking = true;
    try {
      this.marking = await this.mark();
    } finally {
      this.#isChecking = false;
    }
    this.host.redraw();
    return this.marking;
  }

  #showReplay({ run, to, note }: Replay): Showing {
    const { t } = this;
    const { player } = this.desk;
    const { picture, height, notes, narration } = stage(this.host, run, { step: player.step });
    const back = (event: MouseEvent): void => {
      player.seek(to);
      this.#replay = undefined;
      this.host.redraw();
      focusLater(event)("#score");
    };
    return {
      picture,
      height,
      notes,
      sentence: narration,
      controls: html`<div class="predict replayed">
        ${note ? html`<div class="feedback" part="feedback"><p class="told">${note}</p></div>` : nothing}
        <button id="back" @click=${back}>${t.text("practice.back")}</button>
      </div>`,
      track: { caption: t.text("player.position", { step: player.step, last: to }) },
    };
  }
}

/** If a button was pressed by keyboard, moves the focus after the next drawing. */
export function focusLater(event: MouseEvent | undefined): (selector: string) => void {
  const root = event?.detail === 0 ? ((event.target as Element).getRootNode() as ParentNode) : undefined;
  return (selector) => {
    setTimeout(() => root?.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true }));
  };
}
