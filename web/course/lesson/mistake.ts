import type { Notice } from "../../contract/types.ts";
import type { MessageArgs, MessageId, Translator } from "../../i18n/translator.ts";

type Named<Id> = Id extends `lesson.mistake.${infer Name}` ? Name : never;

/** A fault in a lesson's text. Lines count from 1. */
export class Mistake {
  readonly line: number;
  readonly notice: Notice;

  constructor(line: number, cause: Named<MessageId> | Notice, args: MessageArgs = {}) {
    this.line = line;
    this.notice = typeof cause === "string" ? { field: "", code: `lesson.mistake.${cause}`, args } : cause;
  }

  cause(t: Translator): string {
    const { field } = this.notice;
    return (field && `${field}: `) + t.notice(this.notice);
  }

  describe(t: Translator): string {
    return t.text("lesson.at-line", { line: this.line, cause: this.cause(t) });
  }
}

/** So that one mistake costs only the part that it is in. */
export function noting<Result>(mistakes: Mistake[], read: () => Result): Result | undefined {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof Mistake)) throw thrown;
    mistakes.push(thrown);
    return undefined;
  }
}
