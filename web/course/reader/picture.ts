import { pages, type ViewName, viewNamed } from "../../app/views.ts";
import { sameFields } from "../../contract/fields.ts";
import type { CommonResult, Fields } from "../../contract/types.ts";
import { fieldsToRun } from "../../engine/catalog.ts";
import type { Changes, Host } from "../../ui/host.ts";
import type { View } from "../../ui/view.ts";
import type { Action } from "../lesson/types.ts";

export interface Owner {
  /** The view's own controls have changed its fields. */
  changed(changes: Changes): void;
  /** The view's own questions are all settled. */
  practised(): void;
}

/** A page's live picture: a subject's view, which takes the page's scenario for the element's. */
export class LivePicture {
  fields: Fields = {};
  hidesWorking = false;
  readonly host: Host;
  readonly #outer: Host;
  readonly #views = new Map<ViewName, View>();
  /** Where the picture stands while the element names no step. */
  #ownStep: string | undefined;
  #playsWhenReady = false;

  constructor(outer: Host, owner: Owner) {
    this.#outer = outer;
    const own: Partial<Host> = {
      typing: undefined,
      edit: (changes) => owner.changed(changes),
      look: ({ step, ...others }) => {
        if (Object.keys(others).length > 0) owner.changed(others);
        this.#look(step);
      },
      scored: (score) => {
        outer.scored(score);
        if (score.done) owner.practised();
      },
    };
    this.host = new Proxy(outer, {
      get: (_, name: keyof Host): unknown => {
        const member =
          name === "fields" || name === "hidesWorking" ? this[name] : name in own ? own[name] : outer[name];
        return typeof member === "function" ? member.bind(outer) : member;
      },
    });
  }

  get name(): ViewName {
    return viewNamed(this.fields.view);
  }

  get view(): View {
    const view = this.#views.get(this.name) ?? new pages[this.name].view(this.host);
    this.#views.set(this.name, view);
    return view;
  }

  /** Once it is whole, and that of the fields on show. */
  get result(): CommonResult | undefined {
    const { outcome, error, state, isCurrent } = this.view.main;
    return isCurrent && state === "idle" && !error ? outcome?.result : undefined;
  }

  /** The view asks questions of its own. */
  get isPractice(): boolean {
    return "questions" in (this.view.main.outcome?.result ?? {});
  }

  show(scenario: Fields): void {
    const before = this.view;
    const { step = scenario.step } = this.#outer.fields;
    if (!sameFields(fieldsToRun(scenario), fieldsToRun(this.fields))) before.player?.pause();
    this.#ownStep = scenario.step;
    this.fields = { ...scenario, ...(step && { step }) };
    if (this.view !== before) before.suspend();
    this.view.update(this.fields);
    if (!this.#playsWhenReady || this.view.main.state === "running") return;
    this.#playsWhenReady = false;
    if (this.result) this.view.player?.play();
  }

  /** Sets the step after actions, and plays the scenario that is shown next if they say so. */
  follow(actions: Action[], isUnchanged: boolean): void {
    const { step: now = 0, timeline, playing } = this.view.player ?? {};
    const last = timeline?.last ?? 0;
    const step = actions.filter((action) => "name" in action).findLast(({ name }) => name === "step");
    const edits = actions.filter((action) => action !== step && action.verb !== "play");
    const onlyAdds = edits.length > 0 && edits.every(({ verb }) => verb === "add");
    const from = onlyAdds ? (playing ? now : last) : isUnchanged && now < last ? now : 0;
    this.stop();
    this.#playsWhenReady = actions.some(({ verb }) => verb === "play");
    this.#outer.look({ step: this.#playsWhenReady ? (step?.value ?? String(from)) : undefined });
  }

  stop(): void {
    this.#playsWhenReady = false;
    this.view.player?.pause();
  }

  #look(step: string | undefined): void {
    const shown = step ?? (this.#ownStep && String(this.view.player?.timeline.last ?? 0));
    this.#outer.look({ step: shown });
    // The player reads its position again before the next drawing.
    this.fields = { ...this.fields, step: shown ?? "" };
  }
}
