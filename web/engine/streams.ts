// Wasm packs smaller when the operands of each kind stand together, apart from the opcodes. A byte's stream depends
// only on the bytes before it, so any code comes back as it was: an instruction that is misread merely packs worse.

const [OPCODE, LOCAL, OFFSET, FUNCTION, CONSTANT, LABEL] = [0, 1, 2, 3, 4, 5];
const STREAMS = 6;
/** It follows from the opcode, and so stays in that stream. */
const ALIGNMENT = STREAMS;
/** The result begins with where each stream starts, and where the last one ends. */
const HEADER_BYTES = 4 * (STREAMS + 1);
const CODE_SECTION = 10;

const OPERANDS = new Uint8Array(256)
  .fill(LABEL, 0x0c, 0x0e)
  .fill(FUNCTION, 0x10, 0x11)
  .fill(LOCAL, 0x20, 0x23)
  .fill(ALIGNMENT, 0x28, 0x3f)
  .fill(CONSTANT, 0x41, 0x43);

function kindAfter(kind: number, byte: number): number {
  if (kind === OPCODE) return OPERANDS[byte] as number;
  if (kind === ALIGNMENT) return OFFSET;
  return byte < 0x80 ? OPCODE : kind;
}

const streamOf = (kind: number): number => (kind === ALIGNMENT ? OPCODE : kind);

function codeRange(wasm: Uint8Array): [start: number, end: number] {
  for (let at = 8; at < wasm.length; ) {
    const section = wasm[at++];
    let size = 0;
    for (let scale = 1, byte = 0x80; byte >= 0x80; scale *= 0x80) {
      byte = wasm[at++] as number;
      size += (byte & 0x7f) * scale;
    }
    if (section === CODE_SECTION) return [at, at + size];
    at += size;
  }
  return [0, 0];
}

/** For the build. The other sections keep their places. */
export function splitStreams(wasm: Uint8Array): Uint8Array {
  const [start, end] = codeRange(wasm);
  const streams = Array.from({ length: STREAMS }, (): number[] => []);
  let kind = OPCODE;
  for (const byte of wasm.subarray(start, end)) {
    streams[streamOf(kind)]?.push(byte);
    kind = kindAfter(kind, byte);
  }
  const split = new Uint8Array(HEADER_BYTES + wasm.length);
  split.set(wasm, HEADER_BYTES);
  let at = start;
  for (const [place, stream] of [...streams, []].entries()) {
    new DataView(split.buffer).setUint32(4 * place, at);
    split.set(stream, HEADER_BYTES + at);
    at += stream.length;
  }
  return split;
}

export function joinStreams(split: Uint8Array): Uint8Array<ArrayBuffer> {
  const header = new DataView(split.buffer, split.byteOffset);
  const next = new Int32Array(STREAMS).map((_, stream) => header.getUint32(4 * stream));
  const end = header.getUint32(4 * STREAMS);
  const body = split.subarray(HEADER_BYTES);
  const wasm = new Uint8Array(body);
  for (let at = header.getUint32(0), kind = OPCODE; at < end; at++) {
    const byte = body[(next[streamOf(kind)] as number)++] as number;
    wasm[at] = byte;
    kind = kindAfter(kind, byte);
  }
  return wasm;
}
