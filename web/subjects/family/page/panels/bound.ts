import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../../../i18n/translator.ts";
import { show } from "../../../../scene/screen.ts";
import type { Host } from "../../../../ui/host.ts";
import { rich } from "../../../../ui/rich.ts";
import { verdictCard } from "../../../../ui/verdict.ts";
import { moment } from "../../panels/rounds.ts";
import { shrinkingScene } from "../../panels/shrinking.ts";
import type { FamilyResult } from "../../types/count.ts";
import type { BoundPanel } from "../../types/panels.ts";

type Stage = (picture: unknown, narration: unknown, caption: string) => TemplateResult;

function narration(t: Translator, result: FamilyResult, panel: BoundPanel, step: number): TemplateResult {
  const { index, kept, ended } = moment(panel, step);
  const round = panel.rounds[index];
  if (!round) return rich(t, "bound.start", { keys: panel.keys.length });
  const [x = "", y = ""] = panel.witness.map((place) => panel.keys[place]);
  const args = {
    x,
    y,
    label: round.label,
    round: index + 1,
    size: result.size,
    keys: round.buckets.flatMap(({ keys }) => keys).length,
    kept: round.buckets[round.kept]?.keys.length ?? 0,
    promised: round.promised,
    least: panel.sharp?.least ?? 0,
  };
  if (!ended) return rich(t, kept ? "bound.keep" : "bound.hash", args);
  return rich(t, panel.rounds.length === panel.sharp?.t ? "bound.end" : "bound.exhausted", args);
}

export function bound(
  host: Host,
  result: FamilyResult,
  panel: BoundPanel,
  step: number,
  stage: Stage,
): TemplateResult {
  const { t } = host;
  const { lecture, sharp, rounds } = panel;
  const { count, size, keyCount } = result;
  if (!lecture || !sharp)
    return verdictCard({ holds: true, answer: t.text("bound.none"), reason: t.text("bound.one-slot") });
  const args = { count, size, keys: keyCount, t: lecture.t, least: lecture.least, sharp: sharp.least };
  const notes = [
    sharp.t > lecture.t ? t.text("bound.sharper", args) : "",
    rounds.length === 0 ? t.text("bound.no-rounds") : "",
    sharp.met ? t.text(result.universal ? "bound.universal" : "bound.not-enough") : "",
  ];
  const caption = t.text("bound.caption", { round: moment(panel, step).index + 1, rounds: rounds.length });
  const answer = t.text(sharp.met ? "bound.met" : "bound.missed");
  const reason = rich(t, lecture.met && !sharp.met ? "bound.only-sharp" : "bound.statement", args);
  return html`${verdictCard({ holds: sharp.met, answer, reason, footnote: notes.join(" ") })}
    ${rounds.length > 0 ? stage(show(shrinkingScene(t, panel, step, host.room)), narration(t, result, panel, step), caption) : nothing}`;
}
