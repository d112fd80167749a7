import { Refusal } from "./refusal.ts";
import type { CommonResult } from "./types.ts";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** What may be left to the reader, which lists in `questions` what it is not sure of. */
export interface KeyFileOptions {
  separator?: "none" | "tab" | "semicolon" | "comma" | "space";
  /** Rows above the keys, blank ones apart. */
  skip?: number;
  /** A number from 1, a header, or "all". */
  column?: number | string;
  /** What becomes of cells that stand out from a column of integers. */
  others?: "words" | "drop";
}

/** See docs/teach/key-files.md. */
export interface KeyFileResult extends CommonResult {
  /** As any field takes them, each once. */
  keys: string;
  count: number;
  first: string[];
  duplicates: number;
  blanks: number;
  others: { count: number; line: number; text: string } | null;
  separator: NonNullable<KeyFileOptions["separator"]>;
  skip: number;
  column: string;
  columns: { number: number; name: string }[];
  top: string[][];
  questions: (keyof KeyFileOptions)[];
}

// Bytes 0x80 to 0x9F. Some versions of Node decode this code page as Latin-1.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function refuse(code: string): never {
  throw new Refusal({ field: "text", code, args: {} });
}

function strictly(encoding: Encoding, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

// Without a byte-order mark, UTF-16 shows in the zero halves of its digits, Latin letters and line ends.
function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zeros = [0, 1].map(
    (half) => bytes.subarray(0, 4096).filter((byte, at) => byte === 0 && at % 2 === half).length,
  );
  const [even = 0, odd = 0] = zeros;
  if (even + odd === 0) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}

/** The text of a file. Bytes that are not valid UTF-8 are read as Windows-1252. */
export function decodeFile(bytes: Uint8Array): { text: string; encoding: Encoding } {
  let encoding = encodingOf(bytes);
  let text = strictly(encoding, bytes);
  if (text === undefined && encoding === "utf-8") {
    const loosely = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    const count = (pattern: RegExp): number => loosely.match(pattern)?.length ?? 0;
    if (loosely.startsWith("\ufeff") || count(/[\u0080-\ufffc]/g) >= count(/\ufffd/g))
      refuse("error.file.mixed");
    encoding = "windows-1252";
    text = Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  }
  // Old DOS programs end a file with Ctrl-Z, and files joined together keep their marks.
  text = text?.replaceAll("\x1a", "").replaceAll("\ufeff", "");
  if (text === undefined || /[^\t-\r -\uffff]/.test(text)) refuse("error.file.not-text");
  return { text, encoding };
}
