import type { Example } from "../../ui/subject.ts";

const CLRS_KEYS = "insert 10 22 31 4 15 28 17 88 59";

export const examples: Example[] = [
  {
    id: "linear",
    scenario: {
      strategy: "linear",
      size: "17",
      hash: "2k mod 17",
      ops: "insert 9 3 20 6 12 2 19 11 5",
      step: "29",
    },
  },
  {
    id: "chaining",
    scenario: { strategy: "chaining", size: "7", ops: "insert 12 53 5 15 2 19 43; search 19; delete 5" },
  },
  { id: "quadratic", scenario: { strategy: "quadratic", size: "11", probe: "h + i + 3i^2", ops: CLRS_KEYS } },
  { id: "double", scenario: { strategy: "double", size: "11", hash2: "1 + (k mod (m-1))", ops: CLRS_KEYS } },
  {
    id: "tombstones",
    scenario: { strategy: "linear", size: "10", ops: "insert 5 26 75; delete 26; search 75; insert 16" },
  },
  {
    id: "symbols",
    scenario: { size: "7", ops: "insert HOME=/home LANG=da SHELL=bash TERM=xterm; search LANG USER" },
  },
  {
    id: "direct",
    scenario: { strategy: "direct", size: "16", ops: "insert 3 6 7 11 13 14; search 7 8; insert 20" },
  },
  {
    id: "downward",
    scenario: { strategy: "linear", size: "17", probe: "h - i", ops: "insert 23 57 26 6 77 43 74 60 9 91" },
  },
  {
    id: "alternating",
    scenario: {
      strategy: "quadratic",
      size: "11",
      probe: "h - (-1)^i * ceil(i/2)^2",
      ops: "insert 47 7 29 11 9 84 54 20 30",
    },
  },
  {
    id: "triangular",
    scenario: { strategy: "quadratic", size: "8", probe: "h + (i^2 + i)/2", ops: "insert 0..56 step 8" },
  },
  {
    id: "reinsert",
    scenario: {
      strategy: "linear",
      hash: "P:0, M:1, A:4, C:5, S:6, H:4, L:6, E:10, R:14, X:14",
      deletion: "reinsert",
      initial: "P M _ _ A C S H L _ E _ _ _ R X",
      ops: "delete C",
    },
  },
  {
    id: "range",
    scenario: {
      strategy: "linear",
      size: "10",
      hash: "3k mod 7",
      "miss-over": "range",
      ops: "insert 7 8 30 11 18 9 14",
    },
  },
  {
    id: "brent",
    scenario: {
      strategy: "brent",
      versus: "double",
      size: "13",
      hash2: "1 + (k mod (m-2))",
      ops: "insert 14 21 27 28 8 18 15 36 5 2",
    },
  },
  {
    id: "robin-hood",
    scenario: { strategy: "robin-hood", size: "8", ops: "insert 8 1 16 2 24 9; search 32; delete 16" },
  },
  {
    id: "coalesced",
    scenario: { strategy: "coalesced", size: "11", ops: "insert 27 18 29 28 39 13 16 38 21; search 40" },
  },
  {
    id: "versus",
    scenario: { strategy: "linear", versus: "double", size: "13", ops: "insert 3 4 5 16 29 17 42 30" },
  },
  { id: "drawn", scenario: { size: "7", family: "carter-wegman", ops: "insert 7..56 step 7" } },
  {
    id: "growing",
    scenario: {
      strategy: "linear",
      size: "3",
      "max-load": "2/3",
      grow: "2m+1",
      "min-load": "1/5",
      ops: "insert 12 53 5 15 2 19 43 28 71 36 64 90; delete 12 53 5 15 2 19 43",
    },
  },
  {
    id: "sieve",
    scenario: {
      strategy: "double",
      size: "17",
      "max-load": "1/4",
      grow: "nextprime(2m)",
      ops: "insert 12 53 5 15 2",
      step: "19",
    },
  },
  {
    id: "redraw",
    scenario: {
      strategy: "linear",
      size: "13",
      family: "carter-wegman",
      "max-load": "1/3",
      grow: "nextprime(2m)",
      ops: "insert 12 53 5 15 2",
    },
  },
  { id: "stuck", scenario: { strategy: "quadratic", size: "8", ops: "insert 0 8 16 24" } },
];
