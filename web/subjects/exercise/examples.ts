import type { Examples } from "../../ui/subject.ts";

export const examples: Examples = {
  "exercise-linear": { topic: "linear" },
  "exercise-table": { topic: "linear", form: "table", difficulty: "medium" },
  "exercise-order": { topic: "linear", form: "order", difficulty: "medium" },
  "exercise-understanding": { topic: "double", form: "understanding", difficulty: "medium" },
  "exercise-deletion": { topic: "deletion", difficulty: "medium" },
  "exercise-cuckoo": { topic: "cuckoo", difficulty: "medium" },
  "exercise-family": { topic: "family", difficulty: "medium" },
  "exercise-fks": { topic: "fks" },
  "exercise-queue": { topic: "queue", difficulty: "medium" },
  "exercise-fixed": { topic: "quadratic", size: "11", hash: "3k mod 11", probe: "h - (-1)^i * ceil(i/2)^2" },
};
