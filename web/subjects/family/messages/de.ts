import { family } from "./de/count.ts";
import { familyForms } from "./de/forms.ts";
import { theorems } from "./de/panels.ts";
import { practice } from "./de/practice.ts";
import { terms } from "./de/terms.ts";
import { understanding } from "./de/understanding.ts";

export const de = { ...family, ...familyForms, ...theorems, ...practice, ...understanding, ...terms };
