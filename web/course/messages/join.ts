// Importing this gives every translator the course's messages.
import packed from "hashlab:course-messages";
import { addMessages } from "../../registry/languages.ts";
import type { en } from "./en.ts";

declare module "../../i18n/translator.ts" {
  interface Messages {
    course: typeof en;
  }
}

addMessages(packed);
