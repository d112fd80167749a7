import { cuckoo } from "./da/cuckoo.ts";
import { tableErrors } from "./da/errors.ts";
import { tableExamples } from "./da/examples.ts";
import { table } from "./da/page.ts";
import { practice } from "./da/practice.ts";
import { tableSteps } from "./da/steps.ts";
import { strategySteps } from "./da/strategy-steps.ts";

export const da = {
  ...cuckoo,
  ...tableErrors,
  ...tableExamples,
  ...table,
  ...practice,
  ...tableSteps,
  ...strategySteps,
};
