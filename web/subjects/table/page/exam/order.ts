import { html, type TemplateResult } from "lit";
import { runToResult } from "../../../../engine/local.ts";
import { type Mark, marked, pickedBy } from "../../../../ui/practice/marks.ts";
import { rich } from "../../../../ui/rich.ts";
import type { Showing } from "../../../../ui/stage/showing.ts";
import { finishedFrame } from "../../exam/resting.ts";
import type { OrderMarking, Stray } from "../../exam/types.ts";
import { stretchOf, workingFor } from "../../exam/working.ts";
import { slotNameIn } from "../../exercises.ts";
import type { TracedTable } from "../../trace.ts";
import { showTables } from "../picture.ts";
import { Answering, focusLater } from "./answering.ts";

interface Played extends OrderMarking {
  /** The student's own order. */
  run: TracedTable;
}

/** Give an order of inserts that makes the table. */
export class FindOrder extends Answering<Played> {
  readonly #frame = finishedFrame(this.solution);
  #order: string[] = [];

  protected get answer(): string {
    return this.#order.join(" ");
  }

  protected adopt(answer: string): void {
    this.#order = [...new Set(answer.split(" "))].filter((key) => this.pieces.keys.includes(key));
  }

  protected get isReady(): boolean {
    return this.#order.length === this.pieces.keys.length;
  }

  protected async mark(): Promise<Played> {
    const marking = await this.markedByCore<OrderMarking>({ order: this.answer });
    const run = await runToResult<TracedTable>({
      ...this.desk.exercise.scenario,
      ops: `insert ${this.answer}`,
    });
    return { ...marking, run };
  }

  protected showOpen(): Showing {
    const { t } = this;
    const { picture, height, notes } = this.#picture();
    const { keys } = this.pieces;
    const undo = (): void => this.change(() => this.#order.pop());
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== "Backspace") return;
      event.preventDefault();
      undo();
    };
    const places = keys.map((_, place) => this.#order[place] ?? "_").join(", ");
    const sofar = html`${t.text("exam.your-order")} <b>${places}</b>`;
    return {
      picture: html`<div class="scene" data-picks="key" @click=${(event: Event) => this.#add(pickedBy(event, "key"))}>${picture}</div>`,
      height,
      notes,
      sentence: this.#order.length > 0 ? sofar : t.text("exam.tap-in-turn"),
      sentences: this.host.isPhone ? 1 / 3 : 0,
      controls: html`<div class="predict pieces" part="player" @keydown=${onKey}>
        <div class="tray" role="group" aria-label=${t.text("exam.keys")}>${keys.map((key) => this.#chip(key))}</div>
        <div class="answers">
          <button id="undo-key" aria-disabled=${this.#order.length === 0} @click=${undo}>${t.text("exam.undo")}</button>
          ${this.checkButton()}
        </div>
      </div>`,
    };
  }

  protected showMarked(marking: Played): Showing {
    const { t } = this;
    const { stray, run } = marking;
    const { picture, height, notes } = this.#picture();
    const judged = stray ? this.#order.slice(0, this.#order.indexOf(stray.key) + 1) : this.#order;
    const marks = judged.map((value): Mark => ({ picks: "key", value, right: value !== stray?.key }));
    const slips = (stray ? [stray] : []).map(({ key, slot }) => {
      const note = this.#why(stray as Stray, run);
      return {
        asked: note,
        given: slot === null ? key : slotNameIn(this.#frame, slot),
        replay: (event?: MouseEvent) => this.play({ run, ...stretchOf(run, key), note }, event),
      };
    });
    return {
      picture: html`<div class="scene" ${marked(marks)}>${picture}</div>`,
      height,
      notes,
      sentence: rich(t, stray ? "exam.order-wrong" : "exam.order-right", { keys: this.#order.join(", ") }),
      sentences: 0,
      controls: this.ending(marking, slips, this.playButton(t.text("exam.play-order"), run)),
    };
  }

  #picture(): ReturnType<typeof showTables> {
    return showTables(this.host, [this.#frame], { concealed: true, isAtRest: true });
  }

  #add(key: string | undefined): void {
    if (key !== undefined && !this.#order.includes(key)) this.change(() => this.#order.push(key));
  }

  #chip(key: string): TemplateResult {
    const isUsed = this.#order.includes(key);
    const add = (event: MouseEvent): void => {
      this.#add(key);
      if (this.isReady) focusLater(event)("#check");
    };
    return html`<button class="chip ${isUsed ? "used" : ""}" data-piece=${key} aria-disabled=${isUsed} @click=${add}>${key}</button>`;
  }

  #why({ key, reason, slot, wanted, other }: Stray, run: TracedTable): TemplateResult {
    const { t } = this;
    const [here = "", there = ""] = [slot, wanted].map((each) => slotNameIn(this.#frame, each ?? 0));
    const why = rich(t, `exam.stray.${reason}`, { key, slot: here, wanted: there, other: other ?? "" });
    return html`${why} <span class="worked">${workingFor(t, run, key)}</span>`;
  }
}
