import type { Notice } from "./types.ts";

/** A run that failed, before its notice is put into any language. */
export class Refusal extends Error {
  readonly notice: Notice;

  constructor(notice: Notice) {
    super(notice.code);
    this.notice = notice;
  }
}

export function noticeOf(thrown: unknown): Notice {
  if (thrown instanceof Refusal) return thrown.notice;
  return { field: "", code: "error.engine.internal", args: { cause: String(thrown) } };
}
