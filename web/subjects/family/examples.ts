import type { Example } from "../../ui/subject.ts";

export const FIRST_TABLE = "x  | a b c d\nh1 | 0 0 1 1\nh2 | 0 1 0 1\nh3 | 0 1 1 0";

const twenty = {
  view: "family",
  hash: "((a·x + b) mod 5) mod 3",
  params: "a=1..4, b=0..4",
  universe: "0..4",
  size: "3",
};

export const examples: Example[] = [
  { id: "family-twenty", scenario: { ...twenty, pair: "1 4" } },
  { id: "family-zero", scenario: { ...twenty, params: "a=0..4, b=0..4" } },
  { id: "family-misprint", scenario: { ...twenty, params: "p=5, 1 ≤ a ≤ p, 0 ≤ b ≤ p" } },
  { id: "family-no-b", scenario: { ...twenty, hash: "(a·x mod 5) mod 3", params: "a=1..4" } },
  {
    id: "family-composite",
    scenario: { ...twenty, hash: "((a·x + b) mod 6) mod 3", params: "a=1..5, b=0..5", universe: "0..5" },
  },
  {
    id: "family-seventeen",
    scenario: {
      view: "family",
      hash: "((a·x + b) mod p) mod m",
      params: "p=17, a=1..p-1, b=0..p-1",
      universe: "0..16",
      size: "6",
    },
  },
  { id: "family-table", scenario: { view: "family", functions: FIRST_TABLE, size: "2" } },
  { id: "family-dot", scenario: { view: "family", preset: "dot" } },
  { id: "family-polynomial", scenario: { view: "family", preset: "polynomial", independence: "3" } },
  { id: "family-horner", scenario: { view: "family", preset: "horner" } },
  { id: "family-multiply-shift", scenario: { view: "family", preset: "multiply-shift" } },
  { id: "family-tabulation", scenario: { view: "family", preset: "tabulation", independence: "4" } },
  {
    id: "family-sampled",
    scenario: { view: "family", preset: "carter-wegman", p: "2^31-1", size: "10", samples: "10000" },
  },
];
