/** A course's conventions, where they differ from the defaults. The sources are in docs/teach/presets.md. */
export interface Preset {
  name: string;
  fields: Record<string, string>;
  /** The probe formula, by strategy. */
  probe?: Record<string, string>;
}

export const presets: readonly Preset[] = [
  { name: "CLRS", fields: { chain: "head", reuse: "first" } },
  { name: "Sedgewick", fields: { chain: "head", deletion: "reinsert" } },
  { name: "Goodrich", fields: {} },
  { name: "Knuth", fields: {}, probe: { linear: "h - i", double: "h - i*h2", brent: "h - i*h2" } },
  { name: "Kaoyan 408", fields: { "miss-over": "range" } },
];
