import type { Page } from "../../../ui/page.ts";
import styles from "./chart.css";
import { ChartView } from "./view.ts";

export const page: Page = { view: ChartView, styles };
