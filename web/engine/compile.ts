import packed from "hashlab:wasm";
import { Refusal } from "../contract/refusal.ts";
import { joinStreams } from "./streams.ts";
import { unpack } from "./unpack.ts";

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(joinStreams(unpack(packed)));
  } catch (cause) {
    throw new Refusal({ field: "", code: "error.engine.no-wasm", args: { cause: String(cause) } });
  }
}

export function compiledCore(): Promise<WebAssembly.Module> {
  compiled ??= compile();
  return compiled;
}
