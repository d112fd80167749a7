import type { Example } from "../../../ui/subject.ts";

function carterWegman(
  p: number,
  size: number,
  show: string,
  params = "a=1..p-1, b=0..p-1",
): Example["scenario"] {
  const hash = "((a·x + b) mod p) mod m";
  return {
    view: "family",
    hash,
    params: `p=${p}, ${params}`,
    universe: `0..${p - 1}`,
    size: String(size),
    show,
  };
}

const withZero = "a=0..p-1, b=0..p-1";

export const carterWegmanProof = { ...carterWegman(5, 3, "why"), pair: "1 4" };

export const theoremExamples: Example[] = [
  { id: "why-proof", scenario: carterWegmanProof },
  { id: "why-zero", scenario: carterWegman(5, 3, "why", withZero) },
  { id: "why-composite", scenario: carterWegman(6, 3, "why") },
  { id: "why-large", scenario: carterWegman(37, 8, "why") },
  {
    id: "theorems-keys",
    scenario: { ...carterWegman(31, 8, "theorems"), keys: "2 3 5 7 11 13 17 19", key: "23" },
  },
  { id: "theorems-injective", scenario: { ...carterWegman(31, 13, "theorems"), keys: "3 14 15 26" } },
  { id: "theorems-broken", scenario: { ...carterWegman(16, 4, "theorems"), keys: "0 4 8 12" } },
  { id: "bound-proof", scenario: { ...carterWegman(37, 2, "bound", "b=0..p-1, a=1..p-1"), step: "0" } },
  {
    id: "bound-bits",
    scenario: {
      view: "family",
      hash: "(x >> i) mod 2",
      params: "i=0..3",
      universe: "0..15",
      show: "bound",
      step: "0",
    },
  },
];
