/** Control characters and the like become their visible symbols, so that no format has to carry them. */
export function printable(words: string): string {
  return words.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, (character) =>
    character < " " ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : "\ufffd",
  );
}
