import type { Fields } from "../../contract/types.ts";
import type { MessageId, Translator } from "../../i18n/translator.ts";
import type { Draft } from "../../scene/export/exhibit.ts";
import { flow, stack } from "../../scene/layout.ts";
import { titled, WIDTH } from "../../scene/parts.ts";
import { linearScale } from "../../scene/plot/scale.ts";
import { axes } from "../../scene/plot.ts";
import { line, type Point, type Shape, segment, text } from "../../scene/shapes.ts";
import type { Tone } from "../../scene/tones.ts";
import { dataGrid, plotsOf } from "./plots.ts";
import { traceOf, yScale } from "./traces.ts";
import type { ChartResult } from "./types.ts";
import { failureArgs, methodText, nameOf, theoryKinds } from "./wording.ts";

const TONES = ["key", "focus", "good", "bad", "plain"] as const;
// Each series has a shape as well as a colour: its corners, the steps between them, and a turn.
const MARKERS = [
  [12, 1, 0],
  [4, 1, 0.5],
  [3, 1, 0],
  [4, 1, 0],
  [3, 1, 0.5],
  [5, 2, 0],
  [3, 1, 0.25],
  [3, 1, 0.75],
] as const;
const ORIGIN = { x: 0, y: 0 };

const toneOf = (series: number): Tone => TONES[series % TONES.length] as Tone;

function marker(series: number, { x, y }: Point): Shape {
  const [corners, stride, turn] = MARKERS[series % MARKERS.length] ?? MARKERS[0];
  const radius = corners > 5 ? 3.4 : 4.5;
  const points = Array.from({ length: corners + 1 }, (_, corner) => {
    const angle = (2 * Math.PI * (corner * stride + turn)) / corners;
    return { x: x + radius * Math.sin(angle), y: y - radius * Math.cos(angle) };
  });
  return line(points, toneOf(series));
}

const upArrow = ({ x, y }: Point, tone: Tone): Shape => line(segment(x, y + 14, x, y), tone, { arrow: true });

export function exhibit(t: Translator, fields: Fields, result: ChartResult): Draft {
  const isLog = fields.scale === "log";
  const plots = plotsOf(t, result);
  const lines = plots.flatMap((plot) => plot.lines);
  const mostX = lines.flatMap(({ readings }) => readings).reduce((most, { x }) => Math.max(most, x), 0);
  const x = linearScale(
    mostX,
    0,
    plots.length > 1 ? 350 : 520,
    plots[0]?.id === "share" ? Math.min(mostX, 10) : 10,
  );
  const panels = plots.map((plot) => {
    const y = yScale(plot, isLog, 240, 0);
    const traces = plot.lines.map((each) => traceOf(each, { x, y, em: 0 }));
    const arrowsBefore = (series: number, at: number): number =>
      traces.slice(0, series).filter(({ dots }) => dots.some((dot) => dot.clipped && dot.x === at)).length;
    const marks = traces.flatMap(({ line: points, dashed, isJoined, dots }, series) => [
      ...(points.length > 1 ? [line(points, isJoined ? "quiet" : toneOf(series), { dashed })] : []),
      ...dots.flatMap((dot) =>
        dot.clipped
          ? upArrow({ x: dot.x + 6 * arrowsBefore(series, dot.x), y: dot.y }, toneOf(series))
          : [line(segment(dot.x, dot.low, dot.x, dot.high), toneOf(series)), marker(series, dot)],
      ),
    ]);
    return { traces, shapes: titled(plot.title, [...axes(t, x, y, plot.xTitle, plot.yTitle), ...marks]) };
  });

  const traces = panels.flatMap((panel) => panel.traces);
  const dots = traces.flatMap((trace) => trace.dots);
  const entry = (mark: Shape, name: string): Shape[] => [
    mark,
    text({ x: 16, y: 0 }, name, 12, { anchor: "start" }),
  ];
  const key = (id: MessageId | false | undefined, mark: Shape): Shape[] =>
    id ? entry(mark, t.text(id)) : [];
  const stroke = (tone: Tone, dashed?: boolean): Shape => line(segment(-12, 0, 10, 0), tone, { dashed });
  const { hasExact, dashed } = theoryKinds(lines);
  const names = result.series.map(({ strategy }) => nameOf(t, strategy));
  const keys = [
    key(
      dots.some(({ low, high }) => low !== high) && "chart.key.interval",
      line(segment(0, -7, 0, 7), "plain"),
    ),
    key(hasExact && "chart.key.exact", stroke("plain")),
    key(dashed, stroke("plain", true)),
    key(traces.some(({ isJoined }) => isJoined) && "chart.key.joined", stroke("quiet")),
    key(dots.some(({ clipped }) => clipped) && "chart.key.clipped", upArrow({ x: 0, y: -7 }, "plain")),
  ];
  const legend = [names.map((name, series) => entry(marker(series, ORIGIN), name)), keys];
  const shapes = stack(
    [
      flow(
        panels.map((panel) => panel.shapes),
        WIDTH,
      ),
      ...legend.map((entries) => flow(entries, plots.length > 1 ? WIDTH : 600, 6)),
    ],
    8,
  );
  const failures = result.measure === "cuckoo" ? [] : result.series.flatMap((one) => failureArgs(t, one));
  const title = `${plots.map((plot) => plot.title).join(", ")}: ${names.join(", ")}`;
  const grid = dataGrid(result, plots).map((row) =>
    row.map((cell) =>
      typeof cell === "number" && !Number.isInteger(cell) ? Number(cell.toPrecision(6)) : cell,
    ),
  );
  return {
    title: `${title}.`,
    shapes: titled(
      "",
      shapes,
      methodText(t, result, plots, isLog),
      ...failures.map((args) => t.text("chart.failures", args)),
    ),
    tables: [{ title: t.text("chart.data"), grid }],
  };
}
