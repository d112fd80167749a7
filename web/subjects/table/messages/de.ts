import { cuckoo } from "./de/cuckoo.ts";
import { errors } from "./de/errors.ts";
import { exam } from "./de/exam.ts";
import { examples } from "./de/examples.ts";
import { page } from "./de/page.ts";
import { picture } from "./de/picture.ts";
import { practice } from "./de/practice.ts";
import { steps } from "./de/steps.ts";
import { strategySteps } from "./de/strategy-steps.ts";
import { terms } from "./de/terms.ts";
import { understanding } from "./de/understanding.ts";

export const de = {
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
