import type { Page } from "../../../ui/page.ts";
import styles from "./function.css";
import { FunctionView } from "./view.ts";

export const page: Page = { view: FunctionView, styles };
