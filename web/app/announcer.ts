import type { HashLabEvents } from "../contract/element.ts";
import { sameFields, without } from "../contract/fields.ts";
import type { Fields, Notice } from "../contract/types.ts";
import { NO_RECORDS, sameRecords } from "../ui/progress/records.ts";
import { stateIn } from "./progress/state.ts";
import type { Workspace } from "./workspace.ts";

/** Fires the element's events by comparing each drawing with the one before. */
export class Announcer {
  readonly #element: HTMLElement;
  #scenario: Fields | undefined;
  #records = NO_RECORDS;
  #result: unknown;
  #step: number | undefined;
  #error: Notice | undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  fire<Name extends keyof HashLabEvents>(name: Name, detail: HashLabEvents[Name]): void {
    // An `error` that bubbled would reach the host's window.onerror as if a script had crashed.
    this.#element.dispatchEvent(new CustomEvent(name, { detail, bubbles: name !== "error" }));
  }

  compare({ fields, view, t, progress, error }: Workspace, settled: boolean): void {
    const [before, scenario] = [this.#scenario, without(fields, "step")];
    this.#scenario = scenario;
    if (before && !sameFields(before, scenario)) this.fire("change", { scenario: { ...fields } });
    const noted = this.#records;
    this.#records = progress.records;
    if (!sameRecords(noted, progress.records))
      this.fire("progress", { state: stateIn({ fields, progress }) });
    if (!settled) return;

    const { outcome } = view.main;
    const isFresh = error !== this.#error;
    this.#error = error;
    if (error && isFresh) {
      const { field, code, position } = error;
      this.fire("error", { field, code, message: t.notice(error), position, fixes: t.fixes(error) });
    }
    if (error || !outcome?.complete) return;
    if (outcome.result !== this.#result) {
      this.#result = outcome.result;
      this.fire("ready", { result: outcome.result });
    }
    const [last, step] = [this.#step, view.player?.step ?? 0];
    this.#step = step;
    if (last !== undefined && step !== last)
      this.fire("step", { step, steps: view.player?.timeline.last ?? 0 });
  }
}
