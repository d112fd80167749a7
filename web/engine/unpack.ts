import { decodeLzma } from "./lzma.ts";

/** The bytes that `web/tools/pack.mjs` packed. */
export function unpack(packed: string): Uint8Array<ArrayBuffer> {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  // `Uint8Array.from` with a function takes several times as long.
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return decodeLzma(bytes);
}

export const unpackJson = <Content>(packed: string): Content =>
  JSON.parse(new TextDecoder().decode(unpack(packed)));
