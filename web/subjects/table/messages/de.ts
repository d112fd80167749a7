import { cuckoo } from "./de/cuckoo.ts";
import { tableErrors } from "./de/errors.ts";
import { tableExamples } from "./de/examples.ts";
import { table } from "./de/page.ts";
import { practice } from "./de/practice.ts";
import { tableSteps } from "./de/steps.ts";
import { strategySteps } from "./de/strategy-steps.ts";

export const de = {
  ...cuckoo,
  ...tableErrors,
  ...tableExamples,
  ...table,
  ...practice,
  ...tableSteps,
  ...strategySteps,
};
