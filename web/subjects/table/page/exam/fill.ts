import { html, nothing, type TemplateResult } from "lit";
import type { Point } from "../../../../scene/shapes.ts";
import type { Slip } from "../../../../ui/practice/ending.ts";
import { type Mark, marked } from "../../../../ui/practice/marks.ts";
import { rich } from "../../../../ui/rich.ts";
import type { Showing } from "../../../../ui/stage/showing.ts";
import { Filling, isTombstone, keyOf, TOMBSTONE } from "../../exam/filling.ts";
import { finalFrame, pointingAt, restingFrame } from "../../exam/resting.ts";
import type { KeyMark, TableMarking } from "../../exam/types.ts";
import { stretchOf, workingFor } from "../../exam/working.ts";
import { slotNameIn } from "../../exercises.ts";
import { type Frame, isChained } from "../../frame.ts";
import { showTables } from "../picture.ts";
import { Answering, focusLater } from "./answering.ts";
import { followDrag, targetAt } from "./pointing.ts";

/** Fill in the final table. */
export class FillIn extends Answering<TableMarking> {
  readonly #final = finalFrame(this.solution);
  readonly #isChained = isChained(this.#final);
  readonly #all = [...this.pieces.keys, ...this.pieces.tombstones.map((key) => TOMBSTONE + key)];
  #filling = new Filling(0, false);
  /** The piece that the student has picked up. */
  #held: string | undefined;
  /** How many keys of the list the student has come past. One that was passed over may have no place. */
  #reached = 0;
  #isUnreadable = false;
  /** The picture remembers its layout and its window by the frame. */
  #drawn: { answer: string; frame: Frame } | undefined;

  protected get answer(): string {
    return this.#filling.text;
  }

  protected adopt(answer: string): void {
    this.#filling = new Filling(this.#final.cells.length, this.#isChained);
    this.#filling.read(answer, this.#all);
    this.#held = undefined;
    this.#reached = 0;
  }

  protected get isReady(): boolean {
    return this.answer !== "";
  }

  protected mark(): Promise<TableMarking> {
    return this.markedByCore({ placed: this.answer });
  }

  protected showOpen(): Showing {
    const { t } = this;
    const { picture, height, notes } = this.#picture(this.#held);
    const press = (event: PointerEvent): void => {
      const { piece } =
        this.#aim(event.currentTarget as Element, { x: event.clientX, y: event.clientY }) ?? {};
      if (piece) this.#drag(event, piece);
    };
    const [first, top] = [0, this.#final.size - 1].map((slot) => slot + this.solution.trace.firstSlot);
    const how = t.text(this.#isChained ? "exam.how.chains" : "exam.how");
    return {
      picture: html`<div class="scene filling" data-picks="" @pointerdown=${press} @click=${(event: MouseEvent) => this.#tap(event)}>${picture}</div>`,
      height,
      notes,
      sentence: this.#isUnreadable ? t.text("exam.no-such-slot", { first: first ?? 0, top: top ?? 0 }) : how,
      sentences: 0,
      controls: html`<div class="predict pieces" part="player">
        <div class="tray" role="group" aria-label=${t.text("exam.keys")}>${this.#all.map((piece) => this.#chip(piece))}</div>
        ${this.#buttons()}
      </div>`,
    };
  }

  protected showMarked(marking: TableMarking): Showing {
    const { t } = this;
    const { picture, height, notes } = this.#picture();
    const those = (verdict: KeyMark["verdict"]): KeyMark[] =>
      marking.marks.filter((mark) => mark.verdict === verdict);
    const [mistakes, followOns] = [those("mistake"), those("follow-on")];
    const listed = (id: "exam.mistakes" | "exam.follow-ons", marks: KeyMark[]): unknown =>
      marks.length > 0
        ? rich(t, id, { count: marks.length, keys: marks.map(({ key }) => key).join(", ") })
        : nothing;
    return {
      picture: html`<div class="scene" ${marked(marking.marks.flatMap((mark) => this.#sign(mark)))}>${picture}</div>`,
      height,
      notes,
      sentence:
        mistakes.length > 0
          ? html`${listed("exam.mistakes", mistakes)} ${listed("exam.follow-ons", followOns)}`
          : t.text("exam.all-right"),
      sentences: 0,
      controls: this.ending(
        marking,
        mistakes.map((mark) => this.#slip(mark)),
        this.playButton(t.text("exam.play-solution"), this.solution),
      ),
    };
  }

  /** What a tap on an empty slot, or a typed slot, is for: the piece in hand, or else the next key. */
  get #current(): string | undefined {
    const { keys } = this.pieces;
    const isOut = (key: string): boolean =>
      [key, TOMBSTONE + key].every((piece) => this.#filling.slotOf(piece) === undefined);
    return this.#held ?? keys.slice(this.#reached).find(isOut);
  }

  #picture(held?: string): ReturnType<typeof showTables> {
    const { answer, host } = this;
    if (this.#drawn?.answer !== answer) {
      const chainRoom = this.#isChained ? (host.isPhone ? 2 : 3) : 0;
      this.#drawn = {
        answer,
        frame: restingFrame(this.solution, this.#filling.cells, this.pieces.keys, chainRoom),
      };
    }
    return showTables(host, [pointingAt(this.#drawn.frame, held)], { concealed: true, isAtRest: true });
  }

  #chip(piece: string): TemplateResult {
    const { t } = this;
    const slot = this.#filling.slotOf(piece);
    const name = isTombstone(piece) ? t.text("exam.tombstone-of", { key: keyOf(piece) }) : piece;
    const label =
      slot === undefined ? name : t.text("exam.placed", { piece: name, slot: slotNameIn(this.#final, slot) });
    const hold = (event: MouseEvent): void => {
      this.#hold(piece);
      focusLater(event)("#answer-table, #answer");
    };
    return html`<button class="chip ${slot === undefined ? "" : "used"} ${isTombstone(piece) ? "grave" : ""}" data-piece=${piece}
      aria-label=${label} aria-pressed=${piece === this.#current} @click=${hold}
      @pointerdown=${(event: PointerEvent) => this.#drag(event, piece)}>${piece}</button>`;
  }

  #buttons(): TemplateResult {
    const { t } = this;
    const piece = this.#current;
    const slot = piece === undefined ? undefined : this.#filling.slotOf(piece);
    const chain = this.#filling.piecesIn(slot);
    const ahead = chain[chain.indexOf(piece ?? "") - 1];
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Enter") this.#type(event.currentTarget as HTMLInputElement);
    };
    const takeBack = (event: MouseEvent): void => {
      if (piece) this.change(() => this.#filling.remove(piece));
      focusLater(event)("#answer");
    };
    const forward = (event: MouseEvent): void => {
      if (piece && slot !== undefined) this.change(() => this.#filling.put(piece, slot, ahead));
      focusLater(event)(chain[0] === piece ? "#take-back" : "#forward");
    };
    const tables = html`<select id="answer-table" aria-label=${t.text("practice.table")}>
      <option value="0">T₁</option><option value="1">T₂</option></select>`;
    return html`<div class="answers">
      <label class="for-piece" for="answer">${piece ? t.text("exam.slot-for", { piece }) : t.text("exam.slot")}</label>
      ${this.solution.trace.tables > 1 ? tables : nothing}
      <input id="answer" autocomplete="off" inputmode="numeric" enterkeyhint="done" ?readonly=${!piece} @keydown=${onKey}>
      ${this.#isChained ? html`<button id="forward" ?disabled=${!ahead} aria-label=${t.text("exam.forward")} title=${t.text("exam.forward")} @click=${forward}>↑</button>` : nothing}
      <button id="take-back" ?disabled=${slot === undefined} @click=${takeBack}>${t.text("exam.take-back")}</button>
      ${this.checkButton()}
    </div>`;
  }

  #hold(piece: string | undefined): void {
    this.change(() => {
      this.#held = piece;
      this.#isUnreadable = false;
    });
  }

  /** A key that loses its slot is next. */
  #put(piece: string, slot: number, before?: string): void {
    this.change(() => {
      const driven = this.#filling.put(piece, slot, before);
      this.#reached = Math.max(this.#reached, this.pieces.keys.indexOf(piece) + 1);
      this.#held = driven && !isTombstone(driven) ? driven : undefined;
      this.#isUnreadable = false;
    });
  }

  #type(input: HTMLInputElement): void {
    const [piece, typed] = [this.#current, input.value.trim()];
    if (!piece || !typed) return;
    const { size } = this.#final;
    const place = /^\d+$/.test(typed) ? Number(typed) - this.solution.trace.firstSlot : -1;
    const table = Number(input.parentElement?.querySelector("select")?.value ?? 0);
    this.#isUnreadable = place < 0 || place >= size;
    if (this.#isUnreadable) {
      input.select();
      this.host.redraw();
      return;
    }
    input.value = "";
    this.#put(piece, table * size + place);
  }

  /** The slot at a point, and the piece if the point is on one. */
  #aim(within: Element, at: Point): { slot: number; piece: string | undefined } | undefined {
    const target = targetAt(within.closest(".stage")?.querySelector(".filling") ?? within, at);
    if (!target) return undefined;
    const { key, isInside } = target;
    const slot =
      key === undefined
        ? this.#final.cells.findIndex((_, each) => this.#pickOf(each) === target.slot)
        : (this.#filling.slotOf(key) ?? -1);
    const piece = this.#isChained ? (isInside ? key : undefined) : this.#filling.piecesIn(slot)[0];
    return slot < 0 ? undefined : { slot, piece };
  }

  #tap({ currentTarget, clientX: x, clientY: y }: MouseEvent): void {
    const aim = this.#aim(currentTarget as Element, { x, y });
    const current = this.#current;
    if (!aim) return;
    if (aim.piece && aim.piece === this.#held) this.#hold(undefined);
    else if (aim.piece && !this.#held) this.#hold(aim.piece);
    else if (current) this.#put(current, aim.slot, aim.piece);
  }

  /** A piece that is dropped beside the table is taken back. */
  #drag(press: PointerEvent, piece: string): void {
    const source = press.currentTarget as Element;
    followDrag(press, piece, (at) => {
      const aim = this.#aim(source, at);
      if (aim) this.#put(piece, aim.slot, aim.piece);
      else this.change(() => this.#filling.remove(piece));
    });
  }

  #pickOf(slot: number): string {
    return slotNameIn(this.#final, slot).replace("₁", "1").replace("₂", "2");
  }

  #sign({ key, verdict, slot }: KeyMark): Mark[] {
    if (slot === null) return [];
    const isStored = this.#filling.slotOf(key) !== undefined;
    const look = { right: verdict === "right", follows: verdict === "follow-on" };
    return [
      isStored
        ? { picks: "key", value: key, ...look }
        : { picks: "slot", value: this.#pickOf(slot), ...look },
    ];
  }

  #slip({ key, slot, wanted, isBuried }: KeyMark): Slip {
    const { t, solution } = this;
    const place = isBuried ? "exam.belongs.buried" : this.#isChained ? "exam.belongs.chain" : "exam.belongs";
    const belongs = rich(t, wanted === null ? "exam.belongs.nowhere" : place, {
      key,
      slot: slotNameIn(this.#final, wanted ?? 0),
      chain: this.#final.cells[wanted ?? 0]?.keys.join(" → ") ?? "",
    });
    const note = html`${belongs} <span class="worked">${workingFor(t, solution, key)}</span>`;
    const sign = this.#filling.slotOf(key) === undefined ? `${TOMBSTONE} ` : "";
    return {
      asked: note,
      given: slot === null ? t.text("exam.left-out") : sign + slotNameIn(this.#final, slot),
      replay: (event) => this.play({ run: solution, ...stretchOf(solution, key), note }, event),
    };
  }
}
