import type { Exercise } from "../../../contract/practice.ts";
import type { Outcome } from "../../../ui/computation.ts";
import { type Host, Hosted, type Score } from "../../../ui/host.ts";
import type { Paper } from "../../../ui/page.ts";
import type { Player } from "../../../ui/player/player.ts";
import { nextExerciseButton } from "./next.ts";

/** Keeps the work on the exercise on show, if that is answered as a whole. */
export class Papers extends Hosted {
  readonly #player: Player;
  readonly #onFinish: (score: Score) => void;
  #kept: { exercise: Exercise; generation: number; paper: Paper | undefined } | undefined;

  constructor(host: Host, player: Player, onFinish: (score: Score) => void) {
    super(host);
    this.#player = player;
    this.#onFinish = onFinish;
  }

  of({ result: exercise, fields }: Outcome<Exercise>): Paper | undefined {
    const { host } = this;
    const { generation } = host.progress;
    if (this.#kept?.exercise !== exercise || this.#kept.generation !== generation) {
      const page = exercise.pieces ? host.pages[exercise.view] : undefined;
      const paper: Paper | undefined = page?.paper?.(host, {
        exercise,
        scenario: fields,
        player: this.#player,
        finished: (score) => {
          // A marking may arrive after the student has gone on.
          if (this.#kept?.paper !== paper) return;
          this.#onFinish(score);
          host.scored(score);
        },
        onward: (isPerfect) => nextExerciseButton(host, exercise, isPerfect),
      });
      this.#kept = { exercise, generation, paper };
    }
    return this.#kept.paper;
  }
}
