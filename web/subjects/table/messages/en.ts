import { cuckoo } from "./en/cuckoo.ts";
import { errors } from "./en/errors.ts";
import { exam } from "./en/exam.ts";
import { examples } from "./en/examples.ts";
import { page } from "./en/page.ts";
import { picture } from "./en/picture.ts";
import { practice } from "./en/practice.ts";
import { steps } from "./en/steps.ts";
import { strategySteps } from "./en/strategy-steps.ts";
import { terms } from "./en/terms.ts";
import { understanding } from "./en/understanding.ts";

export const en = {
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
