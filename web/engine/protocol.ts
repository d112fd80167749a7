import type { Fields, Notice } from "../contract/types.ts";

export type ToWorker =
  | { type: "load"; module: WebAssembly.Module }
  | { type: "run"; id: number; fields: Fields }
  | { type: "cancel"; id: number };

export type FromWorker =
  | { type: "ready" }
  | { type: "progress"; id: number; progress: number; partial: string }
  | { type: "result"; id: number; result: string }
  | { type: "error"; id: number; notice: Notice };
