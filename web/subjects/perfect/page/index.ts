import type { Page } from "../../../ui/page.ts";
import type { PerfectResult } from "../types.ts";
import styles from "./perfect.css";
import { PerfectView, stage } from "./view.ts";

export const page: Page<PerfectResult> = { view: PerfectView, styles, stage };
