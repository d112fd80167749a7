import type { Fields } from "../../contract/types.ts";
import type { Example } from "../../ui/subject.ts";

function example(id: Example["id"], scheme: string, keys: string, more: Fields = {}): Example {
  return { id, scenario: { view: "perfect", scheme, keys, ...more } };
}

const textbook = "10 22 37 40 52 60 70 72 75";
const sparse = "7 257 519 746 1231 3409 12001 12002 24123 25964";

export const examples: Example[] = [
  example("perfect-clrs", "fks", textbook, {
    p: "101",
    hash: "((3k + 42) mod 101) mod 9",
    functions: "2: 10 18; 7: 23 88",
    lookup: "75",
  }),
  example("perfect-retry", "fks", "10..80 step 10", { seed: "49", lookup: "30 35", step: "0" }),
  example("perfect-fails", "fks", "0..63 step 9", { size: "9", hash: "k mod 9" }),
  example("perfect-compact", "compact", sparse, { lookup: "746" }),
  example("perfect-pairs", "compact", "12 22 35 45 55 67 79", { hash: "k mod 10", step: "3" }),
  example("perfect-single", "single", "3 14 15 65 89 92"),
  example("perfect-words", "fks", "if else for while do break case return", { lookup: "goto while" }),
  example("perfect-seeds", "compact", "random(200)", { seeds: "1000" }),
  example("perfect-million", "fks", "random(1000000)"),
];
