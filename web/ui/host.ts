import type { Score } from "../contract/element.ts";
import type { Fields } from "../contract/types.ts";
import type { Translator } from "../i18n/translator.ts";
import type { Room } from "../scene/room.ts";
import type { Page } from "./page.ts";
import type { Progress } from "./progress/progress.ts";
import type { Subjects } from "./subject.ts";

export type { Score };

/** `undefined` or "" removes a field. */
export type Changes = Readonly<Record<string, string | undefined>>;

/** A view, or a part of one that keeps state of its own. */
export abstract class Hosted {
  protected readonly host: Host;

  constructor(host: Host) {
    this.host = host;
  }

  protected get t(): Translator {
    return this.host.t;
  }
}

/** The element, as its views see it. */
export interface Host {
  readonly fields: Fields;
  readonly t: Translator;
  /** What the stage leaves for the picture. */
  readonly room: Room;
  /** The inside of a card among the details. */
  readonly detailsRoom: Room;
  readonly isPhone: boolean;
  readonly isPresenting: boolean;
  /** A lesson may want the picture without the arithmetic or the tallies round it. */
  readonly hidesWorking?: boolean;
  readonly progress: Progress;
  /** For a view that shows other subjects. */
  readonly subjects: Subjects;
  readonly pages: Readonly<Record<string, Page>>;
  /** The field that the last change was typed in, and whether that change only went on with the one before. */
  readonly typing: { field: string; goesOn: boolean } | undefined;
  /** The address that links to a scenario begin with. */
  readonly playground: string;
  /** A change that Back undoes. Keystrokes in one field count as one change if `typedIn` names it. */
  edit(changes: Changes, typedIn?: string): void;
  /** The person is done with the field, so that the next keystroke begins a new change. */
  settle(): void;
  /** A change of viewpoint, such as the step, which takes no place in the history. */
  look(changes: Changes): void;
  /** Replaces the whole scenario. From another view, the stage offers the way back. */
  visit(fields: Fields): void;
  redraw(): void;
  /** Tells the page round the element how a practice run stands. */
  scored(score: Score): void;
}
