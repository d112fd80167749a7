import assert from "node:assert/strict";
import { run } from "../../dist/api.js";

export { run };

/** The error that a scenario is refused with. Its message must be a finished sentence. */
export async function refusal(scenario) {
  const error = await run(scenario).then(
    () => assert.fail(`accepted: ${JSON.stringify(scenario)}`),
    (thrown) => thrown,
  );
  assert.ok(error instanceof Error);
  assert.doesNotMatch(error.message, /^error\.|\{\w+[,|}]/);
  return error;
}

/** A table on one line: `_` empty, `†` tombstone, `[5 19]` a chain, `/` between tables. */
export function drawn({ tables }) {
  const draw = (cell) => (Array.isArray(cell) ? `[${cell.join(" ")}]` : cell?.deleted ? "†" : (cell ?? "_"));
  return tables.map((cells) => cells.map(draw).join(" ")).join(" / ");
}
