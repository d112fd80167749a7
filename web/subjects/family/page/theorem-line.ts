import { html, nothing, type TemplateResult } from "lit";
import type { Translator } from "../../../i18n/translator.ts";
import { rich } from "../../../ui/rich.ts";
import type { PresetMembers } from "../types/forms.ts";

/** What a preset's theorem promises, beside the `measured` c, or why it promises nothing. */
export function theoremLine(
  t: Translator,
  { preset, theorem }: PresetMembers,
  measured: string,
): TemplateResult | typeof nothing {
  if (!preset || !theorem) return nothing;
  const { c, unmet, lastKey } = theorem;
  const reasons = unmet.map((name) => t.lookUp(`family.unmet.${name}`, { ...preset.knobs, lastKey }));
  return html`<p class="promise">${
    c === null
      ? rich(t, "family.promise.none", { reasons: reasons.join("; ") })
      : rich(t, "family.promise", { c, measured })
  }</p>`;
}
