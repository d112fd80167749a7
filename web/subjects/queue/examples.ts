import type { Example } from "../../ui/subject.ts";

const view = "queue";
const SEVEN = "12 7 25 15 28 33 41";
const ELEVEN = `${SEVEN} 9 30 18 21`;

export const examples: Example[] = [
  { id: "queue-eleven", scenario: { view, ops: `insert ${ELEVEN}` } },
  { id: "queue-merge", scenario: { view, initial: SEVEN, ops: "merge 18 3 37 6 8 29", step: "1" } },
  { id: "queue-151", scenario: { view, initial: "1..151", ops: "insert 152", step: "1" } },
  { id: "queue-counter", scenario: { view, ops: "insert 1..16" } },
  { id: "queue-extract", scenario: { view, initial: SEVEN, ops: "find-min; extract-min", step: "1" } },
  {
    id: "queue-decrease",
    scenario: { view, initial: ELEVEN, ops: "decrease 25 3; delete 41; contains 41", step: "1" },
  },
  { id: "queue-equal", scenario: { view, initial: "5 8", ops: "merge 5 6; extract-min", step: "1" } },
  { id: "queue-pointers", scenario: { view, ops: `insert ${ELEVEN}`, pointers: "on" } },
  { id: "queue-63", scenario: { view, initial: "random(63, 10..99)", ops: "insert 5", step: "0" } },
  { id: "queue-breadth", scenario: { view, tree: "4" } },
  { id: "queue-depth", scenario: { view, tree: "4", split: "depth" } },
];
