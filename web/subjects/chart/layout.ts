import type { Translator } from "../../i18n/translator.ts";
import { AXIS_HEIGHT, type Frame } from "../../scene/plot/axes.ts";
import { labelHeadroom, labelMargin } from "../../scene/plot/labels.ts";
import { linearScale, type Scale } from "../../scene/plot/scale.ts";
import type { Room } from "../../scene/room.ts";
import { type Plot, plotsOf } from "./plots.ts";
import { nameOf } from "./series.ts";
import { yScale } from "./traces.ts";
import type { ChartResult } from "./types.ts";

/** A plot, laid out. */
export interface Panel extends Plot, Frame {
  width: number;
  height: number;
  /** Whether the series' names break into lines. */
  wrap: boolean;
}

const SIDE_BY_SIDE_FROM = 860;
const WIDEST = 900;
const GAP = 24;

function longestTick({ ticks, decimals }: Scale): number {
  return Math.max(...ticks.map((tick) => tick.toFixed(decimals(tick)).length + (tick >= 1000 ? 1 : 0)));
}

function leavingCount({ lines }: Plot, top: number): number {
  return lines.filter(({ readings }) =>
    readings.some(({ measure }) => Math.max(measure.theory ?? 0, measure.mean ?? 0) > top),
  ).length;
}

/** The panels share their geometry, so that their axes line up. */
export function layOut(t: Translator, result: ChartResult, isLog: boolean, room: Room): Panel[] {
  const plots = plotsOf(t, result);
  const names = result.series.map(({ strategy }) => nameOf(t, strategy));
  const available = room.width;
  const sideBySide = plots.length > 1 && available >= SIDE_BY_SIDE_FROM;
  const width = sideBySide
    ? Math.floor((available - GAP) / 2)
    : Math.min(available, available >= 1600 ? 1400 : WIDEST);
  const em = available >= 1600 ? 17 : available >= 500 ? 13 : 12;
  const wrap = width < 60 * em;
  const unplaced = plots.map((plot) => yScale(plot, isLog, 0, 1));
  const leaving = plots.map((plot, index) => leavingCount(plot, unplaced[index]?.max ?? 0));

  const left = (2 + 0.7 * Math.max(...unplaced.map(longestTick))) * em;
  const right = width - labelMargin(names, em, wrap);
  const plotHeight = Math.round(Math.max(20 * em, Math.min(0.62 * width, 30 * em), names.length * 2.5 * em));
  const mostX = Math.max(0, ...(plots[0]?.lines ?? []).flatMap(({ readings }) => readings.map(({ x }) => x)));
  const mostSteps = Math.max(4, (right - left) / (3.2 * em));
  const steps = plots[0]?.id === "share" ? Math.min(mostX, mostSteps) : mostSteps;
  const x = linearScale(mostX, left, right, steps);
  return plots.map((plot, index) => {
    const top = labelHeadroom(sideBySide ? Math.max(...leaving) : (leaving[index] ?? 0), em);
    const height = Math.ceil(top + plotHeight + AXIS_HEIGHT * em);
    return { ...plot, width, height, wrap, x, y: yScale(plot, isLog, top + plotHeight, top), em };
  });
}
