import createModule from "hashlab:glue";
import workerSource from "hashlab:worker";
import { Refusal } from "../contract/refusal.ts";
import type { Fields } from "../contract/types.ts";
import { compiledCore } from "./compile.ts";
import type { Watcher } from "./core.ts";
import { runOnThisThread } from "./local.ts";
import type { FromWorker, ToWorker } from "./protocol.ts";

const listeners = new Map<number, (message: FromWorker) => void>();
let lastId = 0;
// One for all elements on the page; undefined where the host forbids Workers.
let sharedWorker: Promise<Worker | undefined> | undefined;

function send(worker: Worker, message: ToWorker): void {
  worker.postMessage(message);
}

function startWorker(module: WebAssembly.Module): Promise<Worker | undefined> {
  const source = [`self.createModule=${createModule};`, workerSource];
  const url = URL.createObjectURL(new Blob(source, { type: "text/javascript" }));
  return new Promise<Worker>((resolve, reject) => {
    const worker = new Worker(url);
    worker.onerror = reject;
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (data.type === "ready") resolve(worker);
      else listeners.get(data.id)?.(data);
    };
    send(worker, { type: "load", module });
  })
    .catch(() => undefined)
    .finally(() => URL.revokeObjectURL(url));
}

/** Runs a scenario in the Worker or, without one, in slices between frames. */
export async function runInBackground(fields: Fields, watcher: Watcher): Promise<string> {
  sharedWorker ??= compiledCore().then(startWorker);
  const worker = await sharedWorker;
  if (!worker) return runOnThisThread(fields, watcher);
  const { signal, onProgress } = watcher;
  signal?.throwIfAborted();
  const id = ++lastId;
  return new Promise<string>((resolve, reject) => {
    listeners.set(id, (message) => {
      if (message.type === "progress") onProgress?.(message.progress, message.partial);
      else if (message.type === "result") resolve(message.result);
      else if (message.type === "error") reject(new Refusal(message.notice));
    });
    signal?.addEventListener("abort", () => {
      send(worker, { type: "cancel", id });
      reject(signal.reason);
    });
    send(worker, { type: "run", id, fields });
  }).finally(() => listeners.delete(id));
}
