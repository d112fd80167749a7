import { noticeOf } from "../contract/refusal.ts";
import type { Fields } from "../contract/types.ts";
import { Core } from "./core.ts";
import type { FromWorker, ToWorker } from "./protocol.ts";

let core: Core | undefined;
const running = new Map<number, AbortController>();

function send(message: FromWorker): void {
  postMessage(message);
}

async function run(on: Core, id: number, fields: Fields): Promise<void> {
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const result = await on.run(fields, {
      signal: controller.signal,
      onProgress: (progress, partial) => send({ type: "progress", id, progress, partial }),
    });
    send({ type: "result", id, result });
  } catch (thrown) {
    if (!controller.signal.aborted) send({ type: "error", id, notice: noticeOf(thrown) });
  } finally {
    running.delete(id);
  }
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === "load") {
    core = new Core(data.module);
    send({ type: "ready" });
  } else if (data.type === "cancel") {
    running.get(data.id)?.abort();
  } else if (core) {
    void run(core, data.id, data.fields);
  }
});
