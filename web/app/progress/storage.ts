import { noticeOf } from "../../contract/refusal.ts";
import { NEWER, type Reading, readProgress, writeProgress } from "../../ui/progress/format.ts";
import type { Fault, Keeper, Progress } from "../../ui/progress/progress.ts";
import { NO_RECORDS, rebased } from "../../ui/progress/records.ts";

const RECORDS = "hashlab:progress";
const DRAFT = "hashlab:draft";
const GESTURES = ["pointerdown", "click", "keydown", "input", "change", "drop"];
const NOTHING: Reading = { records: NO_RECORDS, unread: [], isDamaged: false };

/** Undefined removes the entry. Even naming `localStorage` throws where the browser forbids it. */
function store(name: string, text: string | undefined): Fault | undefined {
  try {
    if (text === undefined) localStorage.removeItem(name);
    else localStorage.setItem(name, text);
    return undefined;
  } catch (thrown) {
    return (thrown as Error | undefined)?.name === "QuotaExceededError" ? "full" : "blocked";
  }
}

/** Null if there is no such entry, and undefined if storage cannot be read. */
function stored(name: string): string | null | undefined {
  try {
    return localStorage.getItem(name);
  } catch {
    return undefined;
  }
}

/** Keeps the playground page's progress in localStorage, which its other tabs share. */
export class StorageKeeper implements Keeper {
  hasLostSome = false;
  isDraftKept = true;
  readonly #progress: Progress;
  readonly #redraw: () => void;
  /** The entry as this tab last saw it, and what that holds. */
  #text: string | null | undefined = null;
  #base = NOTHING;
  #readFault: Fault | undefined;
  #writeFault: Fault | undefined;
  /**
   * Whether the reader has done something here since another tab last wrote. A view also takes notes when it is
   * merely drawn, and writing those would undo an erasure, or have two tabs answer each other for ever.
   */
  #isInUse = false;

  constructor(progress: Progress, redraw: () => void, signal: AbortSignal) {
    this.#progress = progress;
    this.#redraw = redraw;
    progress.keeper = this;
    signal.addEventListener("abort", () => {
      progress.keeper = undefined;
    });
    const use = (): void => {
      this.#isInUse = true;
    };
    for (const name of GESTURES) addEventListener(name, use, { capture: true, passive: true, signal });
    // A page that Back brings out of the browser's cache has heard nothing meanwhile.
    for (const name of ["storage", "pageshow"]) addEventListener(name, () => this.#catchUp(), { signal });
    this.#catchUp();
  }

  get fault(): Fault | undefined {
    return this.#readFault ?? this.#writeFault;
  }

  keep(): void {
    if (!this.#isInUse) return;
    this.#read();
    if (this.#readFault) return;
    const { records } = this.#progress;
    this.#write({ ...this.#base, records });
  }

  keepDraft(text: string | undefined): void {
    this.isDraftKept = (stored(DRAFT) ?? undefined) === text || (this.#isInUse && !store(DRAFT, text));
  }

  erase(): void {
    this.#read();
    if (this.#readFault !== "newer") this.#write(NOTHING);
    this.#redraw();
  }

  #catchUp(): void {
    this.#read();
    const draft = stored(DRAFT);
    if (draft !== undefined && this.isDraftKept) this.#progress.draft = draft ?? undefined;
  }

  #read(): void {
    const text = stored(RECORDS);
    if (text === this.#text) return;
    this.#text = text;
    this.#redraw();
    const theirs = this.#readingOf(text);
    this.#readFault = typeof theirs === "string" ? theirs : undefined;
    if (typeof theirs === "string") return;
    const records = rebased(this.#progress.records, this.#base.records, theirs.records);
    this.#base = theirs;
    this.hasLostSome = theirs.isDamaged;
    this.#isInUse = false;
    this.#progress.replace(records);
  }

  #readingOf(text: string | null | undefined): Reading | Fault {
    if (text === undefined) return "blocked";
    try {
      return text?.trim() ? readProgress(text) : NOTHING;
    } catch (thrown) {
      return noticeOf(thrown).code === NEWER ? "newer" : "damaged";
    }
  }

  #write(reading: Reading): void {
    const { records, unread } = reading;
    const isEmpty = records.size === 0 && unread.length === 0;
    const text = isEmpty ? undefined : writeProgress(records, unread);
    this.#writeFault = store(RECORDS, text);
    if (this.#writeFault) return;
    this.#text = text ?? null;
    this.#base = reading;
    this.#readFault = undefined;
    this.hasLostSome = reading.isDamaged;
  }
}
