import { html, nothing, type TemplateResult } from "lit";
import type { Fields, Notice } from "../../../contract/types.ts";
import type { Computation } from "../../../ui/computation.ts";
import { Fold } from "../../../ui/fold.ts";
import type { Form } from "../../../ui/form.ts";
import { Hosted } from "../../../ui/host.ts";
import type { AnyResult, FamilyResult } from "../types/count.ts";
import { GivenFields } from "./given.ts";

const SAMPLES = "10000";
const TOO_LARGE = ["error.family.too-large", "error.family.too-much-work"];
/** Fields that only an exact count has a use for. `pair` would narrow the sample to itself. */
const OF_A_COUNT = ["pair", "first", "only", "independence", "show", "keys", "key"];

export function pairField({ window }: FamilyResult, x: string, y: string): string {
  return [x, y].map((key) => window.spellings[window.keys.indexOf(key)]).join(" ");
}

/** The form of the family view. */
export class FamilyFields extends Hosted {
  readonly #fold = new Fold(this.host, ["independence", "samples", "seed", "header", "code"]);
  readonly #given = new GivenFields(this.host);

  draw(form: Form, { outcome, error }: Computation<AnyResult>): TemplateResult {
    const { t, fields } = this.host;
    const result = outcome?.result;
    const counted = result && "window" in result ? result : undefined;
    const preset = result?.preset?.name === this.#given.way ? result.preset : undefined;
    // The selected keys may not be in the new universe.
    const dropPair = (): void => this.host.look({ pair: undefined });
    return html`<div class="row">
      <div class="given" @input=${fields.hash ? nothing : dropPair}>${this.#given.draw(form, preset)}</div>
      <div class="universe" @input=${dropPair}>
        ${form.field("universe", { width: "narrow", file: true, placeholder: preset?.universe })}
      </div>
      ${form.field("size", { evenSo: true, placeholder: result && String(result.size) })}
      ${form.field("pair", {
        width: "narrow",
        placeholder: counted && pairField(counted, counted.worst.x, counted.worst.y),
      })}
      <div class="actions end">
        ${this.#samplingButton(error)}${this.#variantButton(counted, outcome?.fields)}
        ${this.#fold.button(form, t.text("family.more"))}
      </div>
    </div>
    ${this.#given.expansion(error ? undefined : preset)}
    ${this.#fold.panel(() => this.#rareFields(form))}`;
  }

  #rareFields(form: Form): TemplateResult {
    const { t, fields } = this.host;
    return html`<div class="row">
      ${form.field("independence", { label: t.text("family.independence.k"), width: "medium", evenSo: true })}
      ${
        this.#given.way === "table"
          ? form.field("header", { evenSo: true })
          : html`${form.field("samples", { width: "medium", placeholder: t.text("family.samples.none") })}${form.field("code")}`
      }
      ${fields.samples || fields.seed ? form.field("seed", { width: "narrow" }) : nothing}
    </div>`;
  }

  #samplingButton(error: Notice | undefined): TemplateResult | typeof nothing {
    const { t, fields } = this.host;
    if (fields.samples) {
      return html`<button @click=${() => this.host.edit({ samples: undefined })}>${t.text("family.count-exactly")}</button>`;
    }
    if (!error || !TOO_LARGE.includes(error.code) || fields.functions) return nothing;
    const changes = { ...Object.fromEntries(OF_A_COUNT.map((name) => [name, undefined])), samples: SAMPLES };
    return html`<button class="primary" @click=${() => this.host.edit(changes)}>${t.text("family.sample")}</button>`;
  }

  #variantButton(result: FamilyResult | undefined, from: Fields | undefined): unknown {
    const variant = result?.variant;
    if (!result || !variant || this.#given.way !== "formula") return nothing;
    const { t } = this;
    const change = t.text(variant.allowsZero ? "family.allow-zero" : "family.exclude-zero", {
      name: variant.parameter,
    });
    const turn = variant.universal ? "family.repair" : "family.break";
    const label = t.text(variant.universal === result.universal ? "family.try" : turn, { change });
    // The offer was made from older text, and would overwrite what has been typed since.
    const outdated = from?.params !== this.host.fields.params;
    const apply = (): void => {
      // With no pair selected, the worst is shown.
      if (!outdated) this.host.edit({ params: variant.params, pair: undefined });
    };
    return html`<button aria-disabled=${outdated} @click=${apply}>${label}</button>`;
  }
}
