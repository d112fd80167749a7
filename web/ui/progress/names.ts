import { without } from "../../contract/fields.ts";
import type { Finished } from "../../contract/progress.ts";
import type { Fields } from "../../contract/types.ts";
import { resolve, viewOf } from "../../engine/catalog.ts";

export type ExerciseName = Pick<Finished, "topic" | "difficulty" | "seed">;

/** A short name for a text of any length: 64-bit FNV-1a over its code points. Stored records depend on it. */
export function fingerprint(text: string): string {
  // In halves, since a BigInt for each character of a long scenario would be slow. The prime is 2^40 + 0x1b3.
  let [high, low] = [0xcbf29ce4, 0x84222325];
  for (const character of text) {
    const mixed = (low ^ (character.codePointAt(0) ?? 0)) >>> 0;
    const product = mixed * 0x1b3;
    high = (Math.imul(high, 0x1b3) + (mixed << 8) + Math.floor(product / 2 ** 32)) >>> 0;
    low = product >>> 0;
  }
  return ((BigInt(high) << 32n) | BigInt(low)).toString(36);
}

export function runId(scenario: Fields): string {
  const fields = Object.entries(without(scenario, "step"));
  return fingerprint(JSON.stringify(fields.sort(([one], [other]) => (one < other ? -1 : 1))));
}

/** Without the form, since the answers seen in one form give away those of another. */
export const exerciseId = ({ topic, difficulty, seed }: ExerciseName): string =>
  `${topic} ${difficulty} ${seed}`;

export function exerciseIn(scenario: Fields): ExerciseName | undefined {
  if (viewOf(scenario) !== "exercise") return undefined;
  const [topic, difficulty] = [resolve(scenario, "topic"), resolve(scenario, "difficulty")];
  return { topic, difficulty, seed: resolve(scenario, "seed").replace(/^0+(?=\d)/, "") };
}
