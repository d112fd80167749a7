import { family } from "./da/count.ts";
import { familyForms } from "./da/forms.ts";
import { theorems } from "./da/panels.ts";
import { practice } from "./da/practice.ts";
import { terms } from "./da/terms.ts";
import { understanding } from "./da/understanding.ts";

export const da = { ...family, ...familyForms, ...theorems, ...practice, ...understanding, ...terms };
