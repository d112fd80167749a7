import { cuckoo } from "./da/cuckoo.ts";
import { errors } from "./da/errors.ts";
import { exam } from "./da/exam.ts";
import { examples } from "./da/examples.ts";
import { page } from "./da/page.ts";
import { picture } from "./da/picture.ts";
import { practice } from "./da/practice.ts";
import { steps } from "./da/steps.ts";
import { strategySteps } from "./da/strategy-steps.ts";
import { terms } from "./da/terms.ts";
import { understanding } from "./da/understanding.ts";

export const da = {
  ...cuckoo,
  ...errors,
  ...examples,
  ...page,
  ...picture,
  ...practice,
  ...exam,
  ...understanding,
  ...steps,
  ...strategySteps,
  ...terms,
};
