import type { Page } from "../../../ui/page.ts";
import type { TracedQueue } from "../trace.ts";
import styles from "./queue.css";
import { QueueView, stage } from "./view.ts";

export const page: Page<TracedQueue> = { view: QueueView, styles, stage };
