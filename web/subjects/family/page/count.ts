import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { withPowers } from "../../../scene/typeset.ts";
import type { Host } from "../../../ui/host.ts";
import { rich } from "../../../ui/rich.ts";
import type { Showing } from "../../../ui/stage/showing.ts";
import type { Verdict } from "../../../ui/verdict.ts";
import { comparison, keyLabel, presetNote, shortened, slotName } from "../labels.ts";
import type { FamilyResult } from "../types/count.ts";
import type { FamilyIndependence } from "../types/forms.ts";
import type { Evidence } from "./evidence.ts";
import { matrixCard, selectPair } from "./pair-matrix.ts";
import { theoremLine } from "./theorem-line.ts";

const NAMED_FUNCTIONS = 40;
const HEIGHT = 400;

function tableReading(t: Translator, { table }: FamilyResult): string {
  if (!table) return "";
  const header = t.text(table.header ? "family.table.header" : "family.table.no-header");
  return table.firstSlot === 1 ? `${header} ${t.text("family.table.from-one")}` : header;
}

function selectedPair(t: Translator, { pair, count, window }: FamilyResult): TemplateResult {
  const { collisions } = pair;
  const [x = "", y = ""] = [pair.x, pair.y].map((key) => shortened(keyLabel(window, key)));
  return rich(t, collisions > 0 ? "family.selected" : "family.selected.never", { x, y, collisions, count });
}

function universality(host: Host, result: FamilyResult): Verdict {
  const { t } = host;
  const { universal, worst, pair, count, c, window } = result;
  const id = universal ? "family.universal" : "family.not-universal";
  const [x = "", y = ""] = [worst.x, worst.y].map((key) => keyLabel(window, key));
  const showsWorst = [worst.x, worst.y].every((key) => key === pair.x || key === pair.y);
  const showWorst = html`<button @click=${() => selectPair(host, result, worst.x, worst.y)}>${t.text("family.show-worst")}</button>`;
  return {
    holds: universal,
    answer: rich(t, id),
    reason: rich(t, `${id}.why`, { ...worst, x, y, count, comparison: comparison(result) }),
    more: theoremLine(t, result, c),
    action: universal || showsWorst ? nothing : showWorst,
  };
}

/** The verdict on k keys at a time, what its witness shows, and what was checked. */
function independence(
  t: Translator,
  result: FamilyResult,
  found: FamilyIndependence,
): [Verdict, unknown, string] {
  const { k, c, sets, witness } = found;
  const { count, size, theorem } = result;
  // A vector brings its own brackets.
  const keys = witness.labels.map((label) => (label.startsWith("(") ? label : `(${label})`));
  const event = witness.values.map((slot, at) => `h${keys[at]}\u00a0=\u00a0${slotName(result, slot)}`);
  const outcomes = withPowers(`${size}^${k}`);
  const args = { k, c, sets, count, outcomes, hits: witness.count, event: event.join(", ") };
  const id = c === "1" ? "family.independent" : "family.dependent";
  const promise =
    theorem?.independence && rich(t, "family.promise", { c: theorem.independence, measured: c });
  return [
    {
      holds: c === "1",
      answer: t.text(id, args),
      reason: rich(t, `${id}.why`, args),
      more: promise && html`<p class="promise">${promise}</p>`,
    },
    rich(t, "family.independence.witness", args),
    t.text("family.independence.checked", args),
  ];
}

export function count(host: Host, result: FamilyResult, evidence: Evidence): Showing {
  const { t } = host;
  const { pair, pairCount, c } = result;
  const checked = t.text("family.checked", { pairs: pairCount, count: result.count, c });
  const [verdict, selection, scope] = result.independence
    ? independence(t, result, result.independence)
    : [universality(host, result), selectedPair(t, result), checked];
  const details = (): TemplateResult => {
    const named = pair.labels.slice(0, NAMED_FUNCTIONS);
    const more = pair.collisions - named.length;
    return html`<section class="card colliding">
      <p>${selectedPair(t, result)}</p>
      <p>${named.map((label) => html`<code>${label}</code> `)}${more > 0 ? t.text("family.selected.more", { more }) : nothing}</p>
      <p class="footnote">${checked} ${result.independence ? scope : nothing}</p>
    </section>${result.overview ? matrixCard(host, result, result.overview) : nothing}`;
  };
  return {
    // A preset's theorem already says what c is.
    verdict: result.theorem ? verdict : { ...verdict, footnote: scope },
    picture: evidence.draw(result, selection),
    height: HEIGHT,
    notes: presetNote(t, result) || tableReading(t, result),
    details,
  };
}
