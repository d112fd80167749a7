import type { Host } from "../../../../ui/host.ts";
import type { Desk, Paper } from "../../../../ui/page.ts";
import type { TracedTable } from "../../trace.ts";
import { FillIn } from "./fill.ts";
import { FindOrder } from "./order.ts";

export function paper(host: Host, desk: Desk<TracedTable>): Paper {
  const answering = new (desk.exercise.form === "order" ? FindOrder : FillIn)(host, desk);
  answering.resume();
  return answering;
}
