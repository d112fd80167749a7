// Tries and space over many seeds, against their bounds.
import type { Phrase, Translator } from "../../i18n/translator.ts";
import type { Draft, Table } from "../../scene/export/exhibit.ts";
import { flow } from "../../scene/layout.ts";
import { still, titled } from "../../scene/parts.ts";
import { type Histogram, histogram, rangeText } from "../../scene/plot/histogram.ts";
import { type Room, WIDE_PAPER, zoomAt } from "../../scene/room.ts";
import type { Scene } from "../../scene/shapes.ts";
import { EXPECTED_TRIES, rounded } from "./frame.ts";
import type { PerfectResult } from "./types.ts";

type Seeds = NonNullable<PerfectResult["seeds"]>;

interface SeedPlot {
  finding: Phrase[];
  scene: Scene;
  table: Table;
}

export function seedPlots(t: Translator, seeds: Seeds, space: number, room: Room): SeedPlot[] {
  const zoom = zoomAt(room.width);
  const width = room.width > 980 ? room.width / 3 / zoom : Math.min(room.width, 480);
  return (["first", "buckets", "space"] as const).flatMap((measure) => {
    const tally = seeds[measure];
    if (!tally) return [];
    const isSpace = measure === "space";
    const bound = isSpace ? space : EXPECTED_TRIES;
    const total = tally.counts.reduce((sum, count) => sum + count);
    const args = { mean: t.number(tally.mean, 2), most: tally.most, bound: rounded(t, bound) };
    const bars: Histogram["bars"] = tally.counts.flatMap((count, bin) => {
      const range = { from: bin * tally.width, to: (bin + 1) * tally.width - 1 };
      const title = t.text("perfect.seeds.bar", { range: rangeText(range), count });
      return count ? { ...range, value: (100 * count) / total, look: { tone: "actor" }, title } : [];
    });
    const name = t.text(isSpace ? "perfect.seeds.bound" : "perfect.seeds.mean-bound", args);
    const marks: Histogram["marks"] = [{ value: bound, name, look: { tone: "focus", dashed: true } }];
    const xTitle = t.text(isSpace ? "perfect.column.cells" : "perfect.column.tries");
    const yTitle = t.text("perfect.seeds.share");
    const label = t.text(`perfect.seeds.${measure}`, args);
    const rows = bars.map((bar) => [rangeText(bar), Number(bar.value.toPrecision(4))]);
    return {
      finding: t.phrases(`perfect.seeds.${measure}`, args),
      scene: { ...histogram(t, { bars, step: 1, marks, xTitle, yTitle }, width, 210), label, zoom },
      table: { title: label, grid: [[xTitle, yTitle], ...rows] },
    };
  });
}

export function seedsExhibit(t: Translator, seeds: Seeds, space: number): Draft {
  const plots = seedPlots(t, seeds, space, WIDE_PAPER);
  const title = t.text("perfect.seeds.title", { count: seeds.count });
  const pictures = plots.map(({ scene }) => still(scene, scene.label));
  return {
    title: `${title}.`,
    shapes: titled(title, flow(pictures, Infinity, 8), t.text("perfect.seeds.note")),
    tables: plots.map(({ table }) => table),
  };
}
