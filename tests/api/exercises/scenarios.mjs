// Between them, these scenarios ask every question that Predict has.
const perfect = { view: "perfect", keys: "10 22 37 40 52 60 70 72 75", p: 101, lookup: "75" };
const ops = "insert 3 10 17 24 6 13 pear -4; delete 10 6 99; search 24 31; insert 31 3 38 45 52; delete 3 17";
const strategies = "direct chaining linear quadratic double brent robin-hood coalesced cuckoo".split(" ");
const options = [
  {},
  { deletion: "reinsert", chain: "sorted", "chain-end": "probe", probe: "h - i" },
  { reuse: "first", "chain-end": "empty", versus: "linear" },
  { reuse: "never", "max-load": "1/2", "min-load": "1/5", grow: "nextprime(2m)", family: "carter-wegman" },
];
export const scenarios = [
  ...strategies.flatMap((strategy) => options.map((option) => ({ strategy, size: 7, ops, ...option }))),
  ...["fks", "compact", "single"].map((scheme) => ({
    view: "perfect",
    scheme,
    keys: "3 10 17 pear 5",
    lookup: "3 4",
  })),
  {
    view: "queue",
    initial: "5 5 1..9",
    ops: "merge 5 2 8; delete 8 77; decrease 9 0; extract-min; find-min",
  },
  { view: "queue", initial: "4 9 6", ops: "insert 7; decrease 7 5; merge 2 8 5" },
  { ...perfect, hash: "((3k + 42) mod 101) mod 9", functions: "2: 10 18; 7: 23 88" },
  { ...perfect, hash: "0" },
  { strategy: "linear", size: 7, hash: "2k mod 7", ops: "10 -9" },
  { strategy: "linear", size: 4, "max-load": "1/2", grow: "2m+1", ops: "5 14 3" },
  { strategy: "robin-hood", size: 7, ops: "1 2; delete 1; insert 1 8 15" },
  { strategy: "brent", size: 7, ops: "1 4 8" },
  { size: 5, chain: "head", ops: "1 6" },
  { strategy: "linear", size: 4, "max-load": "1/2", "grow-when": "after", ops: "5 14 3" },
  { view: "queue", initial: "1..8", ops: "delete 8" },
  { size: 2, ops: "1..30; search 29 31" },
  { strategy: "linear", size: 5, hash: "k mod 11", "first-slot": 1, ops: "20 9 44 4; search 31" },
  { strategy: "linear", size: 2, "max-load": "1/5", grow: "m+1", ops: "5 14" },
  { strategy: "linear", size: 7, deletion: "empty", ops: "1 8; delete 1; search 8" },
  { strategy: "quadratic", size: 7, hash: "floor(m * frac(0.618k))", ops: "1..6" },
  { strategy: "brent", size: 7, ops: "1 4 3 0 8 15" },
  { view: "perfect", keys: "1..40", lookup: "7" },
  { view: "perfect", scheme: "compact", c: "3/2", keys: "1..40" },
];
