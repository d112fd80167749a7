import type { Translator } from "../../../i18n/translator.ts";
import { type Room, zoomAt } from "../../../scene/room.ts";
import type { Box, Drawing, Point, Scene, Text } from "../../../scene/shapes.ts";
import { box, circle, group, line, segment, text } from "../../../scene/shapes.ts";
import type { GridCell, ResidueGrid } from "../types/panels.ts";

const LEFT = 26;
const TOP = 22;
const RIGHT = 62;
const CHARACTER = 7.5;
const LINE = 15;

const words = (at: Point, content: string | number, more?: Partial<Text>): Text =>
  text(at, content, 12.5, { mono: true, ...more });

/** A collision has a solid frame, so that the pattern shows without colour. One that no function makes is dashed. */
function lookOf({ functions, collides }: GridCell): Partial<Box> | undefined {
  if (!collides) return functions ? { tone: "key", role: "used", weight: 0 } : undefined;
  return functions ? { role: "hit", weight: 1.5 } : { role: "idle", hollow: true, dashed: true };
}

function cellMark(cell: GridCell, { x, y }: Point, side: number, labelled: boolean): Drawing {
  const { functions, collides, label } = cell;
  const gap = Math.min(2, side / 12);
  const look = lookOf(cell);
  const several = functions > 1 ? `(${functions})` : "";
  const name = labelled ? label : side >= CHARACTER * several.length ? several : "";
  const both = labelled && several !== "";
  const radius = side * (functions > 1 ? 0.36 : 0.16);
  return [
    look && box({ x, y }, side - 2 * gap, side - 2 * gap, "focus", { radius: 2 * gap, ...look }),
    name
      ? words({ x, y: y - (both ? 7 : 0) }, name)
      : functions > 0 && circle({ x, y }, radius, collides ? "plain" : "amount", { shade: 1, weight: 0 }),
    both && words({ x, y: y + 9 }, several),
  ];
}

/** The counting proof: where each function sends the selected pair, before the last `mod m`. */
export function residueScene(t: Translator, { rows, rowBound, p }: ResidueGrid, { width }: Room): Scene {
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
  const marks = rows.map(({ cells, collisions }, r) => {
    const over = collisions > rowBound;
    return [
      cells.map((cell, s) =>
        group(cellMark(cell, { x: middle(s), y: middle(r) }, side, labelled), {
          title: `(${r}, ${s}) ${cell.label ?? ""}`,
        }),
      ),
      r % stride === 0 && [
        words({ x: -LEFT / 2, y: middle(r) }, r, { tone: "quiet" }),
        words({ x: middle(r), y: -TOP / 2 }, r, { tone: "quiet" }),
        words(
          { x: extent + RIGHT / 2, y: middle(r) },
          over ? `${collisions} ▲` : collisions,
          over ? { tone: "bad", strong: true } : {},
        ),
      ],
    ];
  });
  const bound = words({ x: extent + RIGHT / 2, y: -TOP / 2 }, `≤ ${rowBound}?`, { tone: "quiet" });
  const corner = rows.length < p ? ` ${t.text("why.corner", { p, shown: rows.length })}` : "";
  return {
    label: t.text("why.picture", { p, rows: rows.map((row) => row.collisions).join(", ") }),
    width: LEFT + extent + RIGHT,
    height: TOP + extent,
    zoom,
    drawing: group([line(segment(0, 0, extent, extent), "slot"), marks, bound], { at: { x: LEFT, y: TOP } }),
    role: "residues",
    notes: [t.text("why.legend") + corner],
  };
}
