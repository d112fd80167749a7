import { cuckoo } from "./en/cuckoo.ts";
import { tableErrors } from "./en/errors.ts";
import { tableExamples } from "./en/examples.ts";
import { table } from "./en/page.ts";
import { practice } from "./en/practice.ts";
import { tableSteps } from "./en/steps.ts";
import { strategySteps } from "./en/strategy-steps.ts";

export const en = {
  ...cuckoo,
  ...tableErrors,
  ...tableExamples,
  ...table,
  ...practice,
  ...tableSteps,
  ...strategySteps,
};
