import type { Page } from "../../../ui/page.ts";
import type { TracedTable } from "../trace.ts";
import { stage } from "./stage.ts";
import styles from "./table.css";
import { TableView } from "./view.ts";

export const page: Page<TracedTable> = { view: TableView, styles, stage };
