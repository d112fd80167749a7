import type { Fields } from "../../contract/types.ts";
import type { Translator } from "../../i18n/translator.ts";
import type { Draft, Table } from "../../scene/export/exhibit.ts";
import { flow, stack } from "../../scene/layout.ts";
import { still, titled } from "../../scene/parts.ts";
import { PAPER } from "../../scene/room.ts";
import { type Drawing, joined } from "../../scene/shapes.ts";
import { sizeBars } from "./picture/bars.ts";
import { blockShapes } from "./picture/blocks.ts";
import { landingScene } from "./picture/landing.ts";
import { panesOf } from "./picture/panes.ts";
import type { FunctionResult, Spread } from "./types.ts";
import { collisionCount, drawnFormula } from "./wording.ts";
import { workingOf } from "./working.ts";

export function exhibit(t: Translator, _: Fields, result: FunctionResult): Draft {
  const { keys, codes, values, size, working } = result;
  const { whole, half } = panesOf(PAPER);
  const [key, slot, landed] = [t.text("figure.key"), t.text("figure.slot"), t.text("function.landing")];
  const count = (spread: Spread): string => joined(collisionCount(t, spread));
  const rows = keys.map((each, index) => [each, codes[index] ?? "", values[index] ?? null]);
  const tables: Table[] = [{ title: landed, grid: [[key, "k", slot], ...rows] }];
  const own = { keys, spread: result, size, selected: working.key };
  const set = result.bad?.set;
  const bad: Drawing[] = [];
  if (set) {
    for (const name of ["typed", "drawn"] as const) {
      const [title, spread] = [t.text(`function.bad.${name}`), set[name]];
      const scene = landingScene(t, { ...own, keys: set.keys, spread }, half);
      bad.push(
        still(scene, name === "drawn" ? `${title}: ${drawnFormula(set, size)}` : title, count(spread)),
      );
      tables.push({
        title,
        grid: [[key, slot], ...set.keys.map((each, index) => [each, spread.values[index] ?? null])],
      });
    }
  }
  const hasSpread = keys.length > 1;
  const pane = hasSpread ? half : whole;
  const blocks = workingOf(t, result, pane).map((block) => blockShapes(block, pane.width));
  const worked = titled(t.text("function.working", { key: working.key }), stack(blocks, 8));
  const sizes = hasSpread && still(sizeBars(t, result, half), t.text("function.sizes"));
  const landing = still(landingScene(t, own, whole), set ? t.text("function.own-keys") : landed);
  const abreast = 1.4 * PAPER.width;
  const shapes = stack([flow(bad, abreast, 20, 1), landing, flow([worked, sizes], abreast, 20)], 24);
  return { title: `${landed}: ${count(result)}`, shapes, tables };
}
