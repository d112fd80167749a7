import gzippedBase64 from "hashlab:wasm";
import { Refusal } from "../contract/refusal.ts";

let compiled: Promise<WebAssembly.Module> | undefined;

// The wasm is gzipped before it is encoded: base64 of the raw bytes would compress a third worse.
async function compile(): Promise<WebAssembly.Module> {
  try {
    const gzipped = Uint8Array.from(atob(gzippedBase64), (character) => character.charCodeAt(0));
    const stream = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
    return await WebAssembly.compile(await new Response(stream).arrayBuffer());
  } catch (cause) {
    throw new Refusal({ field: "", code: "error.engine.no-wasm", args: { cause: String(cause) } });
  }
}

export function compiledCore(): Promise<WebAssembly.Module> {
  compiled ??= compile();
  return compiled;
}
