import { html, nothing, svg, type TemplateResult } from "lit";
import type { Translator } from "../../../../i18n/translator.ts";
import { zoomAt } from "../../../../scene/room.ts";
import type { Host } from "../../../../ui/host.ts";
import { rich } from "../../../../ui/rich.ts";
import { shareText } from "../../labels.ts";
import { carterWegmanProof } from "../../panels/examples.ts";
import type { FamilyResult } from "../../types/count.ts";
import type { GridCell, ResidueGrid, WhyPanel } from "../../types/panels.ts";
import { finding } from "./finding.ts";

const LEFT = 26;
const TOP = 22;
const RIGHT = 62;
const CHARACTER = 7.5;
const LINE = 15;

/** A colliding cell has a frame and any other none, so the pattern shows without colour. */
function cellMark(cell: GridCell, side: number, labelled: boolean): TemplateResult {
  const { functions, collides, label } = cell;
  const gap = Math.min(2, side / 12);
  const several = functions > 1 ? `(${functions})` : "";
  const text = labelled ? label : side >= CHARACTER * several.length ? several : "";
  const dot = svg`<circle cx=${side / 2} cy=${side / 2} r=${side * (functions > 1 ? 0.36 : 0.16)}/>`;
  const both = labelled && several;
  return svg`<rect class=${collides ? (functions ? "hit" : "idle") : functions ? "used" : "bare"} x=${gap} y=${gap}
      width=${side - 2 * gap} height=${side - 2 * gap} rx=${2 * gap}/>
    ${text ? svg`<text x=${side / 2} y=${side / 2 - (both ? 7 : 0)}>${text}</text>` : functions ? dot : nothing}
    ${both ? svg`<text x=${side / 2} y=${side / 2 + 9}>${several}</text>` : nothing}`;
}

function drawGrid(t: Translator, { rows, rowBound, p }: ResidueGrid, width: number): TemplateResult {
  const zoom = zoomAt(width);
  const side = Math.min(
    zoom > 1 ? 72 : 84,
    (Math.min(width, zoom > 1 ? 540 : 640) - LEFT - RIGHT) / rows.length,
  );
  const extent = side * rows.length;
  const longest = Math.max(...rows.flatMap(({ cells }) => cells.map(({ label = "" }) => label.length)));
  const labelled = longest > 0 && longest * CHARACTER + 4 <= side;
  const stride = Math.ceil((LINE + 3) / side);
  const middle = (index: number): number => (index + 0.5) * side;
  const description = t.text("why.picture", { p, rows: rows.map((row) => row.collisions).join(", ") });
  const marks = rows.map(({ cells, collisions }, r) => {
    const over = collisions > rowBound;
    const margins = svg`<text class="tick" x=${-LEFT / 2} y=${middle(r)}>${r}</text>
      <text class="tick" x=${middle(r)} y=${-TOP / 2}>${r}</text>
      <text class=${over ? "over" : ""} x=${extent + RIGHT / 2} y=${middle(r)}>${collisions}${over ? " ▲" : ""}</text>`;
    return svg`${cells.map(
      (cell, s) => svg`<g transform="translate(${s * side} ${r * side})">
        <title>(${r}, ${s}) ${cell.label}</title>${cellMark(cell, side, labelled)}</g>`,
    )}${r % stride === 0 ? margins : nothing}`;
  });
  return html`<svg class="residues" role="img" aria-label=${description} width=${(LEFT + extent + RIGHT) * zoom}
    viewBox="${-LEFT} ${-TOP} ${LEFT + extent + RIGHT} ${TOP + extent}">
    <path d="M0 0L${extent} ${extent}"/>${marks}
    <text class="tick" x=${extent + RIGHT / 2} y=${-TOP / 2}>≤ ${rowBound}?</text>
  </svg>`;
}

export function why(host: Host, result: FamilyResult, { grid, largestModulus }: WhyPanel): TemplateResult {
  const { t } = host;
  if (!grid) {
    return html`<section class="card offer">
      <p>${t.text("why.other", { limit: largestModulus })}</p>
      <button class="primary" @click=${() => host.open(carterWegmanProof)}>${t.text("why.offer")}</button>
    </section>`;
  }
  const { flaws, rows, oneToOne, ...numbers } = grid;
  const { x, y } = result.pair;
  const args = {
    ...numbers,
    share: shareText(result, grid),
    x,
    y,
    count: result.count,
    m: result.size,
    shown: rows.length,
  };
  const outcome = oneToOne ? "holds" : "breaks";
  const count = rich(t, grid.collisions > result.allowed ? "why.over" : "why.within", args);
  const steps = oneToOne
    ? (["why.cell", "why.once", "why.marked", "why.row", "why.sum"] as const)
    : (["why.cell", "why.uneven", "why.marked", "why.rows-over"] as const);
  const causes = flaws.map((flaw) => t.text(`why.flaw.${flaw}`, args)).join(" ");
  return html`${finding(oneToOne, t.text(`why.${outcome}`), count, causes)}
    <section class="card proof">
      <div>
        <h2>${t.text("why.axes", args)}</h2>
        ${drawGrid(t, grid, host.width)}
        <p class="footnote">${t.text("why.legend")} ${rows.length < grid.p ? t.text("why.corner", args) : nothing}</p>
      </div>
      <ol>${steps.map((id) => html`<li>${rich(t, id, args)}</li>`)}</ol>
    </section>`;
}
