import { family } from "./en/count.ts";
import { familyForms } from "./en/forms.ts";
import { theorems } from "./en/panels.ts";
import { practice } from "./en/practice.ts";
import { terms } from "./en/terms.ts";
import { understanding } from "./en/understanding.ts";

export const en = { ...family, ...familyForms, ...theorems, ...practice, ...understanding, ...terms };
