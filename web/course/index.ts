// The second script, hashlab-course.js. What it imports from other folders is that of hashlab.js.
import type { CourseScript } from "../app/course/course.ts";
import editorStyles from "./editor/editor.css";
import { Learn } from "./learn.ts";
import "./messages/join.ts";
import overviewStyles from "./overview/overview.css";
import readerStyles from "./reader/reader.css";
import textStyles from "./reader/text.css";

export const script: CourseScript = {
  Learn,
  styles: overviewStyles + readerStyles + textStyles + editorStyles,
};
