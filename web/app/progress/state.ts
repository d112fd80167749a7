import { orScenarioError } from "../../api/error.ts";
import { toFields } from "../../contract/fields.ts";
import type { ProgressState } from "../../contract/progress.ts";
import type { Fields } from "../../contract/types.ts";
import { readState, stateOf } from "../../ui/progress/format.ts";
import type { Progress } from "../../ui/progress/progress.ts";
import { recordsOf } from "../../ui/progress/records.ts";

export function stateIn({ fields, progress }: { fields: Fields; progress: Progress }): ProgressState {
  return { ...stateOf(progress.records), scenario: { ...fields } };
}

/** Takes the records, and gives the scenario to show, if there is one. Throws before it changes anything. */
export function restore(progress: Progress, state: ProgressState): Fields | undefined {
  const { records } = orScenarioError(() => readState(state));
  const { scenario } = state;
  const fields = scenario === undefined ? undefined : orScenarioError(() => toFields(scenario));
  // On the playground page, what the browser keeps of other lessons and runs is not the host's to erase.
  progress.replace(
    progress.keeper ? recordsOf([...progress.records.values(), ...records.values()]) : records,
  );
  return fields;
}
