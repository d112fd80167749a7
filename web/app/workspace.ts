import { sameFields, without } from "../contract/fields.ts";
import type { Fields, Notice } from "../contract/types.ts";
import type { Translator } from "../i18n/translator.ts";
import { english } from "../registry/languages.ts";
import type { Exhibit } from "../scene/export/exhibit.ts";
import type { Room } from "../scene/room.ts";
import type { Changes, Host, Score } from "../ui/host.ts";
import { Progress } from "../ui/progress/progress.ts";
import { type Example, examplesOf, exhibitOf } from "../ui/subject.ts";
import type { View } from "../ui/view.ts";
import { LearnTab } from "./course/learn-tab.ts";
import { Fit } from "./fit.ts";
import { type Panel, Panels } from "./panels.ts";
import { LEARN, pages, subjects, type TabName, tabNamed, type ViewName } from "./views.ts";

export interface Surroundings {
  redraw(): void;
  /** `isNew` is false for a change that Back should not stop at. */
  record(fields: Fields, isNew: boolean): void;
  scored(score: Score): void;
  playground(): string;
  panelChanged(closed: Panel | undefined): void;
}

export function changed(fields: Fields, changes: Changes): Fields {
  const entries = Object.entries({ ...fields, ...changes });
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => Boolean(entry[1])));
}

/** One element's state: the scenario on show, and what was left in the other tabs. */
export class Workspace implements Host {
  fields: Fields = {};
  t: Translator = english;
  isPresenting = false;
  /** The view whose picture led to the one on show. An element in a page or a frame has no Back. */
  cameFrom: TabName | undefined;
  typing: Host["typing"];
  readonly fit = new Fit();
  readonly panels = new Panels((closed) => this.#surroundings.panelChanged(closed));
  readonly progress = new Progress(() => this.redraw());
  readonly subjects = subjects;
  readonly pages = pages;
  readonly #learn = new LearnTab(this);
  readonly #surroundings: Surroundings;
  readonly #views = new Map<ViewName, View>();
  readonly #leftIn = new Map<TabName, Fields>();
  #typedIn: string | undefined;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  get room(): Room {
    return this.fit.room;
  }

  get detailsRoom(): Room {
    return this.fit.detailsRoom;
  }

  get isPhone(): boolean {
    return this.fit.isPhone;
  }

  /** The example on show, as long as it is unchanged. */
  get example(): Example | undefined {
    const shown = without(this.fields, "step");
    return this.examplesOf(this.viewName).find(({ scenario }) =>
      sameFields(without(scenario, "step"), shown),
    );
  }

  get playground(): string {
    return this.#surroundings.playground();
  }

  get viewName(): TabName {
    return tabNamed(this.fields.view);
  }

  /** While that tab is on show. */
  get learn(): LearnTab | undefined {
    return this.viewName === LEARN ? this.#learn : undefined;
  }

  /** In a lesson, that of the page's picture. */
  get view(): View {
    const name = this.viewName;
    if (name === LEARN) return this.#learn.view;
    const view = this.#views.get(name) ?? new pages[name].view(this);
    this.#views.set(name, view);
    return view;
  }

  get error(): Notice | undefined {
    return this.learn?.error ?? this.view.main.error;
  }

  get isBusy(): boolean {
    return Boolean(this.learn?.isBusy) || this.view.main.state === "running";
  }

  /** Called before every drawing. */
  update(): void {
    (this.learn ?? this.view).update(this.fields);
  }

  examplesOf(name: TabName): Example[] {
    return examplesOf(subjects, name, this.t);
  }

  /** An example's words follow the language. */
  speak(t: Translator): void {
    if (t === this.t) return;
    const before = this.example;
    this.t = t;
    const after = before && this.examplesOf(this.viewName).find(({ id }) => id === before.id);
    if (!after || sameFields(before.scenario, after.scenario)) return;
    this.fields = after.scenario;
    this.#surroundings.record(this.fields, false);
  }

  /** The picture on show, ready for export. */
  exhibit(step = this.view.player?.step ?? 0): Exhibit | undefined {
    const { outcome } = this.view.main;
    if (!outcome) return undefined;
    // Some views leave fields that only change the drawing out of their run.
    const isCurrent = !this.view.main.error && this.view.main.state === "idle";
    const shown = this.learn?.course?.picture?.fields ?? this.fields;
    const fields = { ...(isCurrent ? shown : outcome.fields), step: String(step) };
    return exhibitOf(subjects, this.t, fields, outcome.result);
  }

  /** Shows a scenario from outside. One that names at most a view opens that view's first example. */
  load(fields: Fields): void {
    const name = tabNamed(fields.view);
    const bare = Object.keys(without(fields, "view", "step")).length === 0 && (fields.view ?? name) === name;
    this.#typedIn = this.typing = this.cameFrom = undefined;
    this.#show(bare ? { ...this.#openingExample(name), ...without(fields, "view") } : fields);
    this.#surroundings.record(this.fields, false);
  }

  open(fields: Fields, typedIn?: string): void {
    const continues = typedIn !== undefined && typedIn === this.#typedIn;
    this.#typedIn = typedIn;
    this.typing = typedIn === undefined ? undefined : { field: typedIn, goesOn: continues };
    this.#show(fields);
    this.#surroundings.record(fields, !continues);
  }

  visit(fields: Fields): void {
    const from = this.viewName;
    this.panels.open = undefined;
    this.open(fields);
    if (this.viewName !== from) this.cameFrom = from;
  }

  // A step counts in the trace of the scenario it came with, so an edit drops it.
  edit(changes: Changes, typedIn?: string): void {
    this.open(changed(without(this.fields, "step"), changes), typedIn);
  }

  settle(): void {
    this.#typedIn = undefined;
  }

  look(changes: Changes): void {
    this.fields = changed(this.fields, changes);
    this.#surroundings.record(this.fields, false);
    this.redraw();
  }

  switchTo(name: TabName): void {
    this.panels.open = undefined;
    // In a lesson, the tab leads to the list of them.
    if (name === LEARN && this.learn) this.open({ view: LEARN });
    else if (name === this.viewName) this.redraw();
    else this.open(this.#leftIn.get(name) ?? this.#openingExample(name));
  }

  redraw(): void {
    this.#surroundings.redraw();
  }

  scored(score: Score): void {
    this.#surroundings.scored(score);
  }

  #openingExample(name: TabName): Fields {
    return this.examplesOf(name)[0]?.scenario ?? { view: name };
  }

  #show(fields: Fields): void {
    const name = this.viewName;
    const current = name === LEARN ? this.#learn : this.#views.get(name);
    if (tabNamed(fields.view) === name) {
      if (current) this.view.player?.pause();
    } else if (current) {
      this.cameFrom = undefined;
      current.suspend();
      this.#leftIn.set(name, this.fields);
    }
    this.fields = fields;
    this.redraw();
  }
}
