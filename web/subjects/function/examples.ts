import type { Fields } from "../../contract/types.ts";
import type { Example } from "../../ui/subject.ts";

function example(id: Example["id"], size: number, keys: string, more: Fields = {}): Example {
  const rule: Fields = more.method ? {} : { hash: "k mod m" };
  return { id, scenario: { view: "function", ...rule, size: String(size), keys, ...more } };
}

const golden = { hash: "⌊m·(k·(√5 − 1)/2 mod 1)⌋" };

export const examples: Example[] = [
  example("function-word", 19, "Sko hat sok vest kjole bluse slips vante hue"),
  example("function-puzzle", 17, "(0,1,2,1,1,0,0,4)@(3,3,2,3,2,3,3,3)"),
  example("function-java", 16, "HashMap polygenelubricants Aa BB", { code: "java" }),
  example("function-direct", 10, "2 3 5 8", { hash: "k" }),
  example("function-universe", 1000003, "theLongestVariableNameInThisProgram12345"),
  example("function-even", 12, "2..200 step 2"),
  example("function-last-byte", 256, "count point start limit index max left right"),
  example("function-anagrams", 255, "stop pots tops spot post opts"),
  example("function-near-power", 101, "1212 3434 5656 7878 9090 1234", { radix: "10" }),
  example("function-circle", 13, "1..10", golden),
  example("function-golden", 10000, "123456", golden),
  example("function-cut", 10000, "123456", { hash: "⌊m·(k·0.6180339 mod 1)⌋" }),
  example("function-shift", 32, "20650..20657", { hash: "⌊40503·k / 2^(16 − 5)⌋ mod 2^5" }),
  example("function-dot", 257, "stop pots tops spot post opts", { method: "dot", a: "87 23 125 4" }),
  example("function-horner", 101, "hashing table probe chain bucket", { method: "horner", a: "31" }),
  example("function-random", 101, "random(500, 0..999999)"),
  example("function-good", 11, "11..88 step 11", { hash: "⌊k/11⌋ mod m" }),
  example("function-bad", 11, "1..8", { bad: "8" }),
];
