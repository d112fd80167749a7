// A ✓ or ✗ on what was answered, in any subject's picture.
import { render } from "lit";
import { ref } from "lit/directives/ref.js";
import { draw } from "../../scene/screen.ts";
import { box, circle, type Group, group, type Point, path, segment } from "../../scene/shapes.ts";

/** The kinds of a group's `pick`, which are also the names of its `data-` attributes. */
export type Picks = "slot" | "cell" | "key";

export interface Mark {
  picks: Picks;
  value: string;
  right: boolean;
  /** Wrong only as a consequence of another answer, which a ↳ says. */
  follows?: boolean;
}

const BADGE_RADIUS = 9;
const MOST_SIGN = 8;

const layers = new WeakMap<SVGSVGElement, SVGGElement>();

/** What a click in a picture answers. */
export function pickedBy({ target }: Event, picks: Picks): string | undefined {
  return (target as Element).closest(`[data-${picks}]`)?.getAttribute(`data-${picks}`) ?? undefined;
}

/** Where a point of a shape will lie in its scene, once nothing travels any more. */
function placed(shape: Element, x: number, y: number): Point {
  let point = new DOMPoint(x, y);
  for (let part = shape.parentElement; part instanceof SVGGElement; part = part.parentElement) {
    point = point.matrixTransform(new DOMMatrix(part.style.transform));
  }
  return point;
}

const lengthOf = (shape: Element, name: string): number => Number(shape.getAttribute(name));

function sign({ x, y }: Point, half: number, { right, follows }: Mark): Point[][] {
  const [left, top, end, bottom] = [x - half, y - half, x + half, y + half];
  const tip = { x: end, y: y + half / 3 };
  const barb = (side: number): Point => ({ x: x + half / 3, y: tip.y + (side * half * 2) / 3 });
  if (follows)
    return [
      [...segment(left, top, left, tip.y), tip],
      [barb(-1), tip, barb(1)],
    ];
  return right
    ? [[{ x: left, y }, ...segment(x - half / 4, y + half * 0.8, x + half * 1.1, y - half * 0.8)]]
    : [segment(left, top, end, bottom), segment(left, bottom, end, top)];
}

/** The sign fills an empty box, and sits on the corner of one that has something to read. */
function markOn(rect: Element, words: readonly Point[], mark: Mark, copy: number): Group {
  const { picks, value, right, follows } = mark;
  const [x, y] = [lengthOf(rect, "x"), lengthOf(rect, "y")];
  const from = placed(rect, x, y);
  const to = placed(rect, x + lengthOf(rect, "width"), y + lengthOf(rect, "height"));
  const [width, height] = [to.x - from.x, to.y - from.y];
  const isTaken = words.some((at) => at.x > from.x && at.x < to.x && at.y > from.y && at.y < to.y);
  const tone = right ? "good" : follows ? "focus" : "bad";
  const middle = { x: 0, y: 0 };
  const corner = { x: width / 2 - BADGE_RADIUS / 2, y: -height / 2 };
  const strokes = isTaken
    ? sign(corner, 0.4 * BADGE_RADIUS, mark)
    : sign(middle, Math.min(MOST_SIGN, width / 4, height / 4), mark);
  return group(
    [
      box(middle, width, height, tone, {
        radius: lengthOf(rect, "rx"),
        weight: 3,
        dashed: follows,
        hollow: isTaken,
      }),
      isTaken && circle(corner, BADGE_RADIUS, tone, { weight: 1.5 }),
      path(strokes, tone, { weight: isTaken ? 2 : 2.5 }),
    ],
    {
      key: `${picks} ${copy} ${value}`,
      at: { x: from.x + width / 2, y: from.y + height / 2 },
      role: `mark ${right ? "right" : follows ? "follows" : "wrong"}`,
    },
  );
}

function marksIn(svg: SVGSVGElement, marks: readonly Mark[]): Group[] {
  if (marks.length === 0) return [];
  const words = [...svg.querySelectorAll("text")]
    .filter((text) => text.textContent)
    .map((text) => placed(text, lengthOf(text, "x"), lengthOf(text, "y")));
  return marks.flatMap((mark) =>
    [...svg.querySelectorAll(`[data-${mark.picks}]`)]
      .filter((part) => part.getAttribute(`data-${mark.picks}`) === mark.value)
      .flatMap((part) => part.querySelector("rect") ?? [])
      .map((rect, copy) => markOn(rect, words, mark, copy)),
  );
}

/** Replaces the marks in the pictures inside a container. A value that no picture shows gets none. */
function showMarks(container: ParentNode, marks: readonly Mark[]): void {
  for (const svg of container.querySelectorAll<SVGSVGElement>("svg.drawn")) {
    const groups = marksIn(svg, marks);
    if (groups.length === 0 && !layers.has(svg)) continue;
    const layer = layers.get(svg) ?? document.createElementNS("http://www.w3.org/2000/svg", "g");
    layers.set(svg, layer);
    // Over everything, since keys are painted over their slots.
    if (svg.lastChild !== layer) svg.append(layer);
    render(draw(groups), layer);
  }
}

/** For the container's tag in a template, as in `<div ${marked(marks)}>`: shows the marks after every drawing. */
export function marked(marks: readonly Mark[]): unknown {
  return ref((container) => container && queueMicrotask(() => showMarks(container, marks)));
}
