import type { Example } from "../../ui/subject.ts";

const view = "exercise";

export const examples: Example[] = [
  { id: "exercise-linear", scenario: { view, topic: "linear" } },
  { id: "exercise-deletion", scenario: { view, topic: "deletion", difficulty: "medium" } },
  { id: "exercise-cuckoo", scenario: { view, topic: "cuckoo", difficulty: "medium" } },
  { id: "exercise-family", scenario: { view, topic: "family", difficulty: "medium" } },
  { id: "exercise-fks", scenario: { view, topic: "fks" } },
  { id: "exercise-queue", scenario: { view, topic: "queue", difficulty: "medium" } },
  {
    id: "exercise-fixed",
    scenario: { view, topic: "quadratic", size: "11", hash: "3k mod 11", probe: "h - (-1)^i * ceil(i/2)^2" },
  },
];
