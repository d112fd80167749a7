import type { Exercise } from "../contract/practice.ts";
import type { Scenario } from "../contract/types.ts";

/** The type of what `run` gives for each view. */
export interface Results<S extends Scenario = Scenario> {
  table: import("../subjects/table/types.ts").TableResult;
  function: import("../subjects/function/types.ts").FunctionResult;
  family: import("../subjects/family/types/count.ts").FamilyResultOf<S>;
  perfect: import("../subjects/perfect/types.ts").PerfectResult;
  chart: import("../subjects/chart/types.ts").ChartResult;
  queue: import("../subjects/queue/types.ts").QueueResult;
  "key-file": import("../contract/key-file.ts").KeyFileResult;
  exercise: Exercise<
    Results["table" | "queue" | "perfect"] | import("../subjects/family/types/count.ts").FamilySolution
  >;
}
