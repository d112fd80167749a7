import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Translator } from "../../../i18n/translator.ts";
import type { FamilyOverview, FamilyResult } from "../types/count.ts";

const SHADES = 8;

/** Up to the bound in light blue, past it in ever stronger red: lightness alone tells the order. */
function fillOf(collisions: number, allowed: number, most: number): string {
  const level = (part: number, whole: number): number =>
    Math.ceil((SHADES * part) / Math.max(whole, 1)) / SHADES;
  const [colour, share] =
    collisions > allowed
      ? ["bad", 35 + 65 * level(collisions - allowed, most - allowed)]
      : ["accent", 4 + 26 * level(collisions, allowed)];
  return `fill:color-mix(in srgb,var(--${colour}) ${share}%,var(--surface))`;
}

// One path for each shade: ten thousand elements would be slow to draw.
function squares({ side, blocks }: FamilyOverview, allowed: number, most: number): TemplateResult[] {
  const paths = new Map<string, string>();
  for (let square = 0; square < side * side; square++) {
    const [collisions = 0, x, y] = blocks.slice(3 * square, 3 * square + 3);
    const fill = fillOf(collisions, allowed, most);
    if (x !== y)
      paths.set(fill, `${paths.get(fill) ?? ""}M${square % side} ${Math.floor(square / side)}h1v1h-1z`);
  }
  return [...paths].map(([fill, path]) => svg`<path .style=${fill} d=${path}></path>`);
}

/** Every pair of a large universe as a map. A click selects the worst pair of a square. */
export function overviewMap(
  t: Translator,
  { overview, allowed, worst }: FamilyResult,
  select: (pair: string) => void,
): TemplateResult | typeof nothing {
  if (!overview) return nothing;
  const {
    side,
    block,
    blocks,
    spellings,
    selected: [row, column],
  } = overview;
  const onClick = ({ currentTarget, clientX, clientY }: MouseEvent): void => {
    const { left, top, width } = (currentTarget as Element).getBoundingClientRect();
    const place = (offset: number): number =>
      Math.max(0, Math.min(side - 1, Math.floor((offset / width) * side)));
    const square = place(clientY - top) * side + place(clientX - left);
    const [, x = 0, y = 0] = blocks.slice(3 * square, 3 * square + 3);
    if (x !== y) select(`${spellings[x]} ${spellings[y]}`);
  };
  const caption = t.text(block > 1 ? "family.overview.blocks" : "family.overview.pairs", {
    block,
    first: spellings[0] ?? "",
    last: spellings.at(-1) ?? "",
  });
  return html`<section class="card overview">
    <h2>${t.text("family.overview", { count: spellings.length })}</h2>
    <svg viewBox="0 0 ${side} ${side}" role="img" aria-label=${caption} @click=${onClick}>
      ${guard([overview], () => squares(overview, allowed, worst.collisions))}
      <circle cx=${column + 0.5} cy=${row + 0.5} r="2"></circle>
    </svg>
    <p class="footnote">${caption}</p>
  </section>`;
}
