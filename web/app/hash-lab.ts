import { LitElement, type TemplateResult } from "lit";
import { orScenarioError } from "../api/error.ts";
import type { Chrome, Score, Theme } from "../contract/element.ts";
import { toFields, without } from "../contract/fields.ts";
import type { ProgressState } from "../contract/progress.ts";
import type { CommonResult, Fields, Scenario } from "../contract/types.ts";
import type { Translator } from "../i18n/translator.ts";
import { translatorFor } from "../registry/languages.ts";
import type { Player } from "../ui/player/player.ts";
import { Address } from "./address.ts";
import { Announcer } from "./announcer.ts";
import { fieldsOf, isField } from "./attributes.ts";
import { isFramed, reportHeight, tellParent } from "./frame.ts";
import { listenToKeys } from "./keys.ts";
import { Presence } from "./presence.ts";
import { listenToClicker } from "./present/clicker.ts";
import { Presenter } from "./present/presenter.ts";
import { restore, stateIn } from "./progress/state.ts";
import { StorageKeeper } from "./progress/storage.ts";
import { CHROMES, keyword, SETTINGS, settingsIn, THEMES } from "./settings.ts";
import { playgroundFor } from "./share/own-files.ts";
import { Shell } from "./shell.ts";
import { styles } from "./styles.ts";
import { changed, Workspace } from "./workspace.ts";

const PROPERTIES = ["scenario", "state", "chrome", "theme", "step", "speed"] as const;

/** `<hash-lab>`. With the `address` attribute it is the page: it owns the address and the keyboard. */
export class HashLab extends LitElement {
  static override styles = styles;

  readonly #workspace: Workspace = new Workspace({
    redraw: () => this.requestUpdate(),
    record: (fields, isNew) => this.#address?.write({ ...fields, ...this.#linked }, isNew),
    scored: (score) => this.#reportScore(score),
    playground: () => playgroundFor(this),
    panelChanged: (closed) => this.#shell.onPanel(closed),
  });
  readonly #presenter = new Presenter(this.#workspace, {
    element: this,
    present: (isOn) => this.#present(isOn),
    canLeave: () => this.#isPresentedByReader || (this.#linked.chrome === "present" && !isFramed()),
  });
  readonly #shell: Shell = new Shell(this, this.#workspace, this.#presenter);
  readonly #announcer = new Announcer(this);
  readonly #attributeWatcher = new MutationObserver((records) => this.#onAttributes(records));
  readonly #presence = new Presence(
    () => this.#restIfAsleep(),
    () => this.requestUpdate(),
  );
  #address: Address | undefined;
  #connection: AbortController | undefined;
  /** The scenario as the host last gave it, without the user's edits. */
  #given: Fields | undefined;
  /** The settings in the page's address, which go before the attributes. */
  #linked: Fields = {};
  #wantsToPlay = false;
  #isPresentedByReader = false;
  #reportedHeight = 0;

  constructor() {
    super();
    this.#attributeWatcher.observe(this, { attributes: true });
  }

  get scenario(): Fields {
    return { ...this.#current.fields };
  }

  set scenario(scenario: Scenario) {
    const fields = orScenarioError(() => toFields(scenario));
    this.#attributeWatcher.takeRecords();
    this.#load(fields);
  }

  get state(): ProgressState {
    return stateIn(this.#current);
  }

  set state(state: ProgressState) {
    const fields = restore(this.#workspace.progress, state);
    if (fields) this.scenario = fields;
  }

  get chrome(): Chrome {
    return this.#isPresentedByReader ? "present" : keyword(CHROMES, this.#setting("chrome"));
  }

  set chrome(chrome: Chrome) {
    this.setAttribute("chrome", chrome);
  }

  get theme(): Theme {
    return keyword(THEMES, this.#setting("theme"));
  }

  set theme(theme: Theme) {
    this.setAttribute("theme", theme);
  }

  get step(): number {
    return this.#player?.step ?? 0;
  }

  set step(step: number) {
    this.seek(step);
  }

  get steps(): number {
    return this.#player?.timeline.last ?? 0;
  }

  get speed(): number {
    return this.#player?.speed ?? 1;
  }

  set speed(speed: number) {
    if (!(speed > 0 && speed <= 64))
      throw new RangeError(`speed must be above 0 and at most 64, not ${speed}.`);
    this.#player?.setSpeed(Number(speed));
  }

  get playing(): boolean {
    return this.#player?.playing ?? false;
  }

  get result(): CommonResult | undefined {
    const { outcome, error } = this.#current.view.main;
    return outcome?.complete && !error ? outcome.result : undefined;
  }

  /** Plays now or, if the element is busy or out of sight, as soon as it can. */
  play(): void {
    this.#onAttributes(this.#attributeWatcher.takeRecords());
    this.#wantsToPlay = true;
    if (!this.isUpdatePending) this.#playIfWanted();
  }

  pause(): void {
    this.#player?.pause();
    this.#wantsToPlay = false;
  }

  seek(step: number): void {
    if (Number.isNaN(Number(step))) throw new RangeError(`step must be a number, not ${step}.`);
    this.pause();
    // Through the field, so that it also works before the number of steps is known.
    this.#current.look({ step: String(Math.min(Math.max(0, Math.floor(step)), Number.MAX_SAFE_INTEGER)) });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const isPage = this.hasAttribute("address");
    this.#connection = new AbortController();
    const steered = (): Player | undefined => (this.chrome === "figure" ? undefined : this.#player);
    listenToKeys(isPage ? document : this, steered, () => this.#shell.dismiss(), this.#connection.signal);
    listenToClicker(
      this,
      () => (this.chrome === "present" ? this.#current : undefined),
      this.#connection.signal,
    );
    if (isPage)
      new StorageKeeper(this.#workspace.progress, () => this.requestUpdate(), this.#connection.signal);
    this.#address = isPage ? new Address((fields) => this.#follow(fields)) : undefined;
    if (this.#address) this.#follow(this.#address.read());
    else if (!this.#given) this.#load(fieldsOf(this));
    this.#adoptEarlyProperties();
    this.requestUpdate();
    void this.updateComplete.then(() => this.#presence.watch(this));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#address?.close();
    this.#address = undefined;
    this.#presence.stop();
    this.#restIfAsleep();
  }

  protected override willUpdate(): void {
    const workspace = this.#workspace;
    workspace.speak(this.#translator);
    workspace.isPresenting = this.chrome === "present";
    // Setting it restyles the whole page, even if it stays the same.
    const { language } = workspace.t;
    if (this.#address && document.documentElement.lang !== language) document.documentElement.lang = language;
    if (this.#isAwake) workspace.update();
  }

  protected override render(): TemplateResult {
    const { theme } = this;
    const chrome = this.#drawnChrome;
    const setLanguage = (lang: string): void => this.#setLanguage(lang);
    return this.#shell.render({ chrome, theme, isPage: Boolean(this.#address), setLanguage });
  }

  protected override updated(): void {
    const isFitting = this.#shell.fitAgain(this.#drawnChrome);
    if (isFitting) this.requestUpdate();
    else this.#reportHeight();
    const { room, isBusy, error } = this.#workspace;
    const busy = isFitting || room.width === 0 || isBusy;
    const state = !this.#isAwake ? "waiting" : busy ? "busy" : error ? "error" : "ready";
    if (this.dataset.state !== state) this.dataset.state = state;
    this.#playIfWanted();
    this.#announcer.compare(this.#workspace, this.#isAwake && !busy);
  }

  #reportHeight(): void {
    const height = this.#workspace.fit.wanted(this.#drawnChrome);
    if (this.#address && height !== this.#reportedHeight) reportHeight(height);
    this.#reportedHeight = height;
  }

  #present(isOn: boolean): void {
    this.#isPresentedByReader = isOn;
    // So that the address opens as it shows.
    if (this.#address) this.#linked = changed(this.#linked, { chrome: isOn ? "present" : undefined });
    this.#workspace.look({});
  }

  /** A lesson is more than a player or a figure can hold. */
  get #drawnChrome(): Chrome {
    const { chrome } = this;
    return this.#workspace.learn && (chrome === "player" || chrome === "figure") ? "view" : chrome;
  }

  get #translator(): Translator {
    const inherited = this.#address ? null : this.parentElement?.closest("[lang]")?.getAttribute("lang");
    return translatorFor(this.#setting("lang"), inherited, ...navigator.languages);
  }

  get #isAwake(): boolean {
    return (
      this.isConnected &&
      (this.#presence.inSight || Boolean(this.#address) || this.getAttribute("loading") === "eager")
    );
  }

  /** The workspace with the attributes applied that were set a moment ago. */
  get #current(): Workspace {
    if (!this.#given) this.#load(fieldsOf(this));
    this.#onAttributes(this.#attributeWatcher.takeRecords());
    return this.#workspace;
  }

  get #player(): Player | undefined {
    return this.#current.view.player;
  }

  #setting(name: string): string | null {
    return this.#linked[name] ?? this.getAttribute(name);
  }

  #setLanguage(lang: string): void {
    if (this.#address) this.#linked = { ...this.#linked, lang };
    else this.lang = lang;
    this.#workspace.look({});
  }

  #load(fields: Fields): void {
    const mayAutoplay = !this.#given && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.#wantsToPlay = mayAutoplay && this.#setting("autoplay") !== null;
    this.#given = fields;
    this.#workspace.fit.unsettle();
    this.#workspace.t = this.#translator;
    this.#workspace.load(fields);
  }

  #follow(link: Fields): void {
    this.#linked = settingsIn(link);
    this.#isPresentedByReader &&= this.#linked.chrome === "present";
    const fields = without(link, ...SETTINGS);
    this.#load(Object.keys(fields).length > 0 ? fields : fieldsOf(this));
  }

  #onAttributes(records: MutationRecord[]): void {
    const names = records.map(({ attributeName }) => attributeName ?? "");
    if (names.some((name) => name !== "data-state")) this.requestUpdate();
    if (names.includes("chrome")) this.#isPresentedByReader = false;
    const fields = names.filter(isField);
    if (fields.length === 0 || !this.#given) return;
    const changes = Object.fromEntries(fields.map((name) => [name, this.getAttribute(name) ?? undefined]));
    const given = changed(this.#given, changes);
    if (fields.some((name) => name !== "step")) {
      this.#load(given);
    } else {
      this.#given = given;
      this.pause();
      this.#workspace.look(changes);
    }
  }

  // What a host assigned before the script had loaded would hide the accessors.
  #adoptEarlyProperties(): void {
    for (const name of PROPERTIES.filter((property) => Object.hasOwn(this, property))) {
      const value: unknown = this[name];
      Reflect.deleteProperty(this, name);
      try {
        Reflect.set(this, name, value);
      } catch (error) {
        // Whoever assigned it is no longer there to catch it, and the element must still start.
        reportError(error);
      }
    }
  }

  #playIfWanted(): void {
    if (!this.#wantsToPlay || this.dataset.state !== "ready" || this.chrome === "figure") return;
    this.#wantsToPlay = false;
    this.#workspace.view.player?.play();
  }

  #restIfAsleep(): void {
    const { view } = this.#workspace;
    if (!this.#isAwake) {
      this.#wantsToPlay ||= view.player?.playing ?? false;
      view.suspend();
    }
    this.requestUpdate();
  }

  #reportScore(score: Score): void {
    const detail = { ...score, scenario: without(this.#workspace.fields, "step") };
    this.#announcer.fire("score", detail);
    if (!this.matches(".preview")) tellParent({ type: "hashlab:score", ...detail });
  }
}
