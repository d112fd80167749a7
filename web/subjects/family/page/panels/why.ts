import { html, type TemplateResult } from "lit";
import { show } from "../../../../scene/screen.ts";
import type { Host } from "../../../../ui/host.ts";
import { rich } from "../../../../ui/rich.ts";
import { verdictCard } from "../../../../ui/verdict.ts";
import { shareText } from "../../labels.ts";
import { carterWegmanProof } from "../../panels/examples.ts";
import { residueScene } from "../../panels/residues.ts";
import type { FamilyResult } from "../../types/count.ts";
import type { WhyPanel } from "../../types/panels.ts";

export function why(host: Host, result: FamilyResult, { grid, largestModulus }: WhyPanel): TemplateResult {
  const { t } = host;
  if (!grid) {
    return html`<section class="card offer">
      <p>${t.text("why.other", { limit: largestModulus })}</p>
      <button class="primary" @click=${() => host.open({ view: "family", ...carterWegmanProof })}>${t.text("why.offer")}</button>
    </section>`;
  }
  const { flaws, rows, oneToOne, ...numbers } = grid;
  const { x, y } = result.pair;
  const args = { ...numbers, share: shareText(result, grid), x, y, count: result.count, m: result.size };
  const outcome = oneToOne ? "holds" : "breaks";
  const count = rich(t, grid.collisions > result.allowed ? "why.over" : "why.within", args);
  const steps = oneToOne
    ? (["why.cell", "why.once", "why.marked", "why.row", "why.sum"] as const)
    : (["why.cell", "why.uneven", "why.marked", "why.rows-over"] as const);
  const causes = flaws.map((flaw) => t.text(`why.flaw.${flaw}`, args)).join(" ");
  return html`${verdictCard({ holds: oneToOne, answer: t.text(`why.${outcome}`), reason: count, footnote: causes })}
    <section class="card proof">
      <div>
        <h2>${t.text("why.axes", args)}</h2>
        ${show(residueScene(t, grid, host.room))}
      </div>
      <ol>${steps.map((id) => html`<li>${rich(t, id, args)}</li>`)}</ol>
    </section>`;
}
