// A transition can only take the straight line, so the trees are moved by keyframes.
import { nothing } from "lit";
import { type ChildPart, Directive, directive } from "lit/directive.js";
import { forestAt } from "../forest.ts";
import { edgeBetween, idOf, type Pose, poseOf, type Spot } from "../picture/layout.ts";
import { hangsAlike, type Place, swapMotion, treesMotion } from "../picture/motion.ts";
import type { Scale } from "../picture/scale.ts";
import type { TracedQueue } from "../trace.ts";

/** When each of a way's places is reached. What is new appears after that. */
const OFFSETS = { straight: [0, 0, 0.75, 0.75], detour: [0, 0.22, 0.64, 0.86] };
const DETOUR_TIME = 1.5;

export interface Shown {
  result: TracedQueue;
  step: number;
  scale: Scale;
  pose: Pose;
}

const placing = ({ x, y, scale }: Place): string => `translate(${x}px,${y}px) scale(${scale})`;

/** Keeps an edge between two ways. Empty if it cannot be, as an upright edge does not lean. */
function stretched(lower: Place[], upper: Place[] | undefined, { box }: Scale): string[] {
  if (!upper) return [];
  const edges = lower.map((place, index) =>
    edgeBetween(place, upper[index] as Place, box.height * place.scale),
  );
  const [, end] = edges.at(-1) ?? [];
  if (!end || edges.some(([, reach]) => Math.abs(end.x) < 1 && Math.abs(reach.x) > 1)) return [];
  return edges.map(
    ([{ x, y }, reach]) =>
      `translate(${x}px,${y}px) scale(${Math.abs(end.x) < 1 ? 1 : reach.x / end.x},${reach.y / end.y})`,
  );
}

function animate(svg: Element, origin: Shown, { result, step, scale, pose }: Shown): Animation[] {
  // This is 0 where motion is unwanted.
  const seconds = Number.parseFloat(getComputedStyle(svg).getPropertyValue("--motion")) / 1000;
  if (!seconds) return [];
  const between =
    Math.abs(step - origin.step) === 1 ? result.trace.steps[Math.min(step, origin.step)] : undefined;
  const items = between && "other" in between ? [between.item, between.other] : [];
  const [one, other] = [...pose.spots.values()].filter(
    ({ node, hidden }) => !hidden && items.includes(node.item),
  );
  const isSwap = one && other;
  const start = origin.scale === scale ? origin.pose : poseOf(forestAt(result, origin.step), scale);
  const from = isSwap ? pose : start;
  const { ways, isDetour } = isSwap ? swapMotion(one, other, scale) : treesMotion(from, pose, scale);
  const offsets = isDetour ? OFFSETS.detour : OFFSETS.straight;
  const duration = 1000 * seconds * (isDetour ? DETOUR_TIME : 1);

  const animations: Animation[] = [];
  const move = (element: Element, transforms: string[]): void => {
    if (new Set(transforms).size < 2) return;
    const frames = transforms.map((transform, index) => ({
      transform,
      offset: offsets[index],
      easing: "ease-in-out",
    }));
    animations.push(element.animate(frames, duration));
  };
  const appearing: Element[] = [];
  for (const element of svg.querySelectorAll(".moved")) {
    const { classList } = element;
    const spot = pose.spots.get(classList[classList.length - 1] ?? "") as Spot;
    if (isSwap && !classList.contains("item")) continue;
    const before = from.spots.get(spot.id);
    const way = ways.get(spot.id) ?? [];
    const [isEdge, isLabel] = [classList.contains("edge"), classList.contains("label")];
    const transforms = isEdge ? stretched(way, ways.get(idOf(spot.above ?? spot)), scale) : way.map(placing);
    move(element, transforms);
    const isRehung = (isLabel || isEdge) && !hangsAlike(spot, before);
    if (transforms.length === 0 ? !isSwap : isRehung || (isLabel && isDetour)) appearing.push(element);
  }
  const hasMoved = animations.length > 0;
  if (hasMoved && !isSwap) appearing.push(...svg.querySelectorAll(".stored"));
  const hidden = [0, hasMoved ? offsets[3] : 0].map((offset) => ({ opacity: 0, offset }));
  return animations.concat(appearing.map((element) => element.animate(hidden, duration)));
}

class Travel extends Directive {
  #shown: Shown | undefined;
  #origin: Shown | undefined;
  #animations: Animation[] = [];

  render(_shown: Shown): unknown {
    return nothing;
  }

  override update({ parentNode }: ChildPart, [shown]: [Shown]): unknown {
    const last = this.#shown;
    this.#shown = shown;
    if (!last || (last.step === shown.step && last.scale === shown.scale)) return nothing;
    // A motion goes on in a room that has changed under it.
    const elapsed = last.step === shown.step ? this.#animations[0]?.currentTime : 0;
    if (last.step !== shown.step) this.#origin = last;
    const goesOn = last.step !== shown.step || this.#animations[0]?.playState === "running";
    for (const animation of this.#animations) animation.cancel();
    const isSameStory = last.result === shown.result || shown.step === last.step + 1;
    const svg = (parentNode as Element).querySelector(".forest");
    this.#animations = svg && goesOn && isSameStory ? animate(svg, this.#origin ?? last, shown) : [];
    for (const animation of this.#animations) animation.currentTime = elapsed ?? 0;
    return nothing;
  }
}

/** Stands after the picture of a queue, and moves it there from the step that was drawn before. */
export const travel = directive(Travel);
