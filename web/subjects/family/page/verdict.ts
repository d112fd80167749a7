import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { rich } from "../../../ui/rich.ts";
import { verdictCard } from "../../../ui/verdict.ts";
import { comparison, keyLabel } from "../labels.ts";
import type { FamilyResult } from "../types/count.ts";
import { independenceCard } from "./independence.ts";
import type { SelectPair } from "./pair-matrix.ts";
import { theoremLine } from "./theorem-line.ts";

function tableReading(t: Translator, { table }: FamilyResult): string {
  if (!table) return "";
  const header = t.text(table.header ? "family.table.header" : "family.table.no-header");
  return table.firstSlot === 1 ? `${header} ${t.text("family.table.from-one")}` : header;
}

export function verdict(t: Translator, result: FamilyResult, select: SelectPair): TemplateResult {
  const { universal, worst, pair, count, pairCount, c, window } = result;
  const id = universal ? "family.universal" : "family.not-universal";
  const [x = "", y = ""] = [worst.x, worst.y].map((key) => keyLabel(window, key));
  const showsWorst = [worst.x, worst.y].every((key) => key === pair.x || key === pair.y);
  const showWorst = html`<button @click=${() => select(worst.x, worst.y)}>${t.text("family.show-worst")}</button>`;
  return html`${verdictCard({
    holds: universal,
    answer: t.text(id),
    reason: rich(t, `${id}.why`, { ...worst, x, y, count, comparison: comparison(result) }),
    more: theoremLine(t, result, c),
    footnote: `${t.text("family.checked", { pairs: pairCount, count, c })} ${tableReading(t, result)}`,
    action: universal || showsWorst ? nothing : showWorst,
  })}${independenceCard(t, result)}`;
}
