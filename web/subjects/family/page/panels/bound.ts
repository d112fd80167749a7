import { html, type TemplateResult } from "lit";
import type { Translator } from "../../../../i18n/translator.ts";
import { show } from "../../../../scene/screen.ts";
import { subscript } from "../../../../scene/text-fit.ts";
import type { Host } from "../../../../ui/host.ts";
import type { Mark } from "../../../../ui/player/timeline.ts";
import { rich } from "../../../../ui/rich.ts";
import type { Showing } from "../../../../ui/stage/showing.ts";
import { boundTimeline, moment } from "../../panels/rounds.ts";
import { shrinkingScene } from "../../panels/shrinking.ts";
import type { FamilyResult } from "../../types/count.ts";
import type { BoundPanel } from "../../types/panels.ts";
import { concluded, sentencesOf } from "./proof.ts";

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

export function bound(host: Host, result: FamilyResult, panel: BoundPanel, step: number): Showing {
  const { t, room } = host;
  const { lecture, sharp, rounds } = panel;
  const { count, size, keyCount } = result;
  const staged = {
    picture: show(shrinkingScene(t, panel, step, room)),
    height: host.isPhone ? 400 : 260,
  };
  if (!lecture || !sharp)
    return {
      ...staged,
      verdict: { holds: true, answer: t.text("bound.none"), reason: t.text("bound.one-slot") },
    };
  const args = { count, size, keys: keyCount, t: lecture.t, least: lecture.least, sharp: sharp.least };
  const answer = rich(t, sharp.met ? "bound.met" : "bound.missed");
  const usual = rich(t, lecture.met && !sharp.met ? "bound.only-sharp" : "bound.statement", args);
  const isSharper = sharp.t > lecture.t;
  const actual = sharp.met ? t.text(result.universal ? "bound.universal" : "bound.not-enough") : "";
  const details = (): TemplateResult =>
    html`<section class="card"><p>${usual} ${isSharper ? t.text("bound.sharper", args) : ""} ${actual}</p></section>`;
  if (rounds.length === 0)
    return {
      ...staged,
      verdict: { holds: sharp.met, answer, reason: usual, footnote: t.text("bound.no-rounds") },
      details,
    };
  const caption = (round: number): string => t.text("bound.caption", { round, rounds: rounds.length });
  const markAt = (stop: number): Mark =>
    stop < rounds.length
      ? { label: `h${subscript(stop + 1)}`, title: caption(stop + 1) }
      : { label: "|H|", title: t.text("panel.bound") };
  const isLast = step === boundTimeline(panel).last;
  return {
    ...staged,
    sentence: isLast
      ? concluded(sharp.met, answer, isSharper ? rich(t, "bound.sharp", args) : usual)
      : narration(t, result, panel, step),
    sentences: sentencesOf(host),
    track: { caption: caption(moment(panel, step).index + 1), markAt },
    details,
  };
}
