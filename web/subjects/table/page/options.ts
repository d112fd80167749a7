import catalog from "hashlab:catalog";
import { html, nothing, type TemplateResult } from "lit";
import type { MessageId } from "../../../i18n/translator.ts";
import type { Form } from "../../../ui/form.ts";
import type { Changes, Host } from "../../../ui/host.ts";
import { wordCodeField } from "../../../ui/word-code.ts";
import { type Preset, presets } from "./presets.ts";
import { defaultsOf, strategyNamed, takes } from "./strategy-fields.ts";

const CHOICES = {
  chain: ["tail", "head", "sorted"],
  "chain-end": ["free", "probe", "empty"],
  deletion: ["tombstone", "reinsert"],
  reuse: ["checked", "first", "never"],
  "miss-over": ["table", "range"],
  family: ["typed", "carter-wegman", "polynomial"],
} as const;
const CONVENTIONS = ["chain", "chain-end", "deletion", "reuse", "miss-over"] as const;
const NUMBERS = {
  "max-load": "",
  grow: "2m",
  "min-load": "",
  shrink: "floor(m/2)",
  delta: "",
  "max-loop": "",
};

export const OPTION_FIELDS = [
  ...Object.keys(CHOICES),
  ...Object.keys(NUMBERS),
  "code",
  "initial",
  "versus",
  "versus-probe",
  "seed",
];

/** The usual variants of a default probe sequence. */
const PROBE_FORMS: Record<string, [MessageId, string][]> = {
  "h + i": [["table.probe.down", "h - i"]],
  "h + i*h2": [["table.probe.down", "h - i*h2"]],
  "h + i^2": [
    ["table.probe.down", "h - i^2"],
    ["table.probe.plus-first", "h - (-1)^i * ceil(i/2)^2"],
    ["table.probe.minus-first", "h + (-1)^i * ceil(i/2)^2"],
    ["table.probe.triangular", "h + (i^2 + i)/2"],
    ["table.probe.general", "h + c1*i + c2*i^2, c1 = 1, c2 = 3"],
  ],
};

/** Buttons that each set some fields, and show as pressed while those are so. */
function chips(host: Host, label: string, options: [string, Changes][]): TemplateResult {
  const buttons = options.map(([name, changes]) => {
    const pressed = Object.entries(changes).every(([field, value]) => host.fields[field] === value);
    return html`<button aria-pressed=${pressed} @click=${() => host.edit(changes)}>${name}</button>`;
  });
  return html`<div class="chips" role="group" aria-label=${label}><span>${label}</span>${buttons}</div>`;
}

function presetChanges({ fields }: Host, preset: Preset): Changes {
  const strategy = fields.strategy ?? "";
  // Only a linear path has a cluster to reinsert.
  const hasClusters = strategyNamed(strategy)?.showsClusters ?? false;
  const applies = (name: string): boolean =>
    name === "miss-over" || (takes(fields, name) && (name !== "deletion" || hasClusters));
  const isPresetProbe = presets.some(({ probe }) => probe?.[strategy] === fields.probe);
  return {
    ...Object.fromEntries(CONVENTIONS.map((name) => [name, applies(name) ? preset.fields[name] : undefined])),
    probe: preset.probe?.[strategy] ?? (isPresetProbe ? undefined : fields.probe),
  };
}

/** The conventions, resizing and other fields that most examples leave alone. */
export function tableOptions(host: Host, form: Form): TemplateResult {
  const { t, fields } = host;
  const shows = (name: string): boolean => name === "miss-over" || name in fields || takes(fields, name);
  const select = (name: keyof typeof CHOICES): TemplateResult | typeof nothing => {
    const choices = CHOICES[name].map((value) => ({ value, label: t.lookUp(`table.${name}.${value}`) }));
    const changes = (value: string): Changes => ({
      [name]: value === CHOICES[name][0] ? undefined : value,
      ...(name === "family" ? { hash: undefined, draw: undefined } : {}),
    });
    return shows(name) ? form.select(name, t.text(`table.field.${name}`), choices, changes) : nothing;
  };
  const numbers = (Object.keys(NUMBERS) as (keyof typeof NUMBERS)[])
    .filter(shows)
    .map((name) => form.text(name, t.text(`table.field.${name}`), { placeholder: NUMBERS[name] }));
  const forms = PROBE_FORMS[defaultsOf(fields.strategy).probe ?? ""] ?? [];
  const probeChips = forms.map(([id, probe]): [string, Changes] => [t.text(id), { probe }]);
  const rivals = catalog.strategies.map(({ name }) => ({ value: name, label: t.lookUp(`strategy.${name}`) }));
  const rivalProbe = fields.versus && defaultsOf(fields.versus).probe;
  return html`${chips(
    host,
    t.text("table.presets"),
    presets.map((preset) => [preset.name, presetChanges(host, preset)]),
  )}
    ${forms.length > 0 ? chips(host, t.text("table.probe"), [[t.text("table.probe.up"), { probe: undefined }], ...probeChips]) : nothing}
    <div class="row">${CONVENTIONS.map(select)}</div>
    <div class="row">${numbers}</div>
    <div class="row">
      ${form.select("versus", t.text("table.field.versus"), [{ value: "", label: t.text("table.versus.none") }, ...rivals], (versus) => ({ versus, "versus-probe": undefined }))}
      ${rivalProbe ? form.text("versus-probe", t.text("table.field.versus-probe"), { placeholder: rivalProbe }) : nothing}
      ${select("family")}${wordCodeField(t, form)}${form.text("seed", t.text("field.seed"), { width: "narrow", placeholder: "1" })}
      ${form.text("initial", t.text("table.field.initial"), { width: "full", placeholder: "_ 8 † 3 _" })}
    </div>`;
}
