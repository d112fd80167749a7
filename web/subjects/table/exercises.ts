import type { Exercise } from "../../contract/practice.ts";
import type { Translator } from "../../i18n/translator.ts";
import { typeset } from "../../scene/typeset.ts";
import type { Exercises } from "../../ui/subject.ts";
import { slotName } from "./cuckoo/graph.ts";
import { posed } from "./exam/posed.ts";
import type { Pieces } from "./exam/types.ts";
import { type Frame, frameAt } from "./frame.ts";
import { lessonOn } from "./lesson.ts";
import { timelineOf } from "./pairing.ts";
import type { Content, Functions, Step, TableRun, TracedTable } from "./trace.ts";
import type { OperationResult } from "./types.ts";

/** The functions of a table, as `h(k) = …`. */
export function functionLines(
  t: Translator,
  { trace }: TableRun,
  { hash, hash2 }: Partial<Functions>,
): string[] {
  return [
    `${trace.follows.includes("tables") ? "h₁" : "h"}(k) = ${typeset(hash ?? "", t)}`,
    ...(hash2 ? [`h₂(k) = ${typeset(hash2, t)}`] : []),
  ];
}

/** In the notation of the functions beside it. */
export const spellProbe = (t: Translator, probe: string): string =>
  typeset(probe.replace(/\bj\b/g, "i"), t).replace(/\bh\b₂?/g, "$&(k)");

function tableRules(t: Translator, { scenario, form }: Exercise<TracedTable>, table: TracedTable): string[] {
  const { strategy, ops, readAs } = table;
  const rules = readAs.probe ? [t.text("exercise.rule.probe", { probe: spellProbe(t, readAs.probe) })] : [];
  const { follows } = table.trace;
  const rule = (name: string): number => rules.push(t.lookUp(`exercise.rule.${name}`));
  const choice = (field: string): string => `${field}.${table.resolved[field]}`;
  const uses = (verb: string): boolean => ops.some(({ op }) => op === verb);
  const countsProbes = form === "steps" ? uses("search") || uses("delete") : form === "understanding";
  if (t.has(`exercise.rule.${strategy}`)) rule(strategy);
  if (follows.includes("chain")) {
    rule(choice("chain"));
    if (countsProbes) rule(choice("chain-end"));
  }
  if (uses("delete") && t.has(`exercise.rule.${strategy}.delete`)) rule(`${strategy}.delete`);
  if (uses("delete") && follows.includes("deletion")) {
    rule(choice("deletion"));
    const buries = table.trace.steps.some(({ fact }) => fact === "bury");
    if (buries && follows.includes("reuse")) rule(choice("reuse"));
  }
  const { "max-load": load, grow } = scenario;
  if (load)
    rules.push(
      t.text("exercise.rule.grow", { load: t.decimals(load), grow: typeset(readAs.grow ?? grow ?? "", t) }),
    );
  return rules;
}

const tableOperation = (t: Translator, { op, key }: OperationResult): string =>
  t.text(`operation.${op}`, { key });

function tableAndRules(t: Translator, result: Exercise<TracedTable>): string {
  const table = result.solution;
  const { size, layout, firstSlot, steps } = table.trace;
  const setting = t.text(layout === "pair" ? "exercise.task.tables" : "exercise.task.table", {
    strategy: t.lookUp(`strategy.${table.strategy}`),
    size,
    first: firstSlot,
    top: size - 1 + firstSlot,
    functions: functionLines(t, table, table.readAs).join("; "),
  });
  const remainder = result.points.includes("negative") ? [t.text("exercise.rule.remainder")] : [];
  const isReduced = steps.some(({ working = [] }) =>
    working.some(({ name, slot }) => name !== "probe" && slot !== undefined),
  );
  const reduction = isReduced ? [t.text("exercise.rule.reduce")] : [];
  const wrapping =
    firstSlot > 0 && (isReduced || table.readAs.probe) ? [t.text("exercise.rule.from-one")] : [];
  return [setting, ...reduction, ...tableRules(t, result, table), ...wrapping, ...remainder].join(" ");
}

const operationsOf = (t: Translator, { ops }: TableRun): { ops: string } => ({
  ops: ops.map((operation) => tableOperation(t, operation)).join(", "),
});

function fillIn(t: Translator, { solution }: Exercise<TracedTable>): string {
  const grown = solution.resizes > 0 ? ` ${t.text("exam.task.grown", { size: solution.size })}` : "";
  return t.text("exam.task.fill") + grown;
}

function setting(t: Translator, result: Exercise<TracedTable>): string[] {
  const rules = tableAndRules(t, result);
  if (result.form === "order") return [rules];
  const operations = t.text("exercise.task.operations", operationsOf(t, result.solution));
  return [rules, result.form === "table" ? `${operations} ${fillIn(t, result)}` : operations];
}

/** What the screen says in other ways. */
function onPaper(t: Translator, { form, pieces, solution }: Exercise<TracedTable>): string[] {
  if (form === "steps")
    return [
      t.text(solution.trace.layout === "chains" ? "exercise.task.show-chains" : "exercise.task.show-slots"),
    ];
  const { keys, tombstones } = pieces as Pieces;
  if (form === "order") return [t.text("exam.task.order", { keys: keys.join(", ") })];
  return tombstones.length > 0 ? [t.text("exam.task.tombstones")] : [];
}

export const slotNameIn = ({ result: { trace }, size }: Frame, slot: number): string =>
  trace.layout === "pair" ? slotName(slot, size, trace.firstSlot) : String(slot + trace.firstSlot);

function drawCells(cells: Content[], chained: boolean, first: number): string {
  const draw = ({ keys, deleted, link }: Content): string =>
    deleted
      ? "†"
      : chained
        ? `[${keys.join(" ")}]`
        : `${keys[0] ?? "–"}${link === undefined ? "" : `→${link + first}`}`;
  return cells.map((cell, slot) => `${slot + first}: ${draw(cell)}`).join(", ");
}

/** One operation of a solution. With `showsSums`, a hash value comes with its arithmetic. */
export function tableLine(
  t: Translator,
  table: TableRun,
  operation: OperationResult,
  index: number,
  showsSums = false,
): string {
  const { steps, stops, layout } = table.trace;
  const own = steps.slice(stops[index - 1] ?? 0, stops[index]);
  const frame = frameAt(table, stops[index] ?? 0);
  const { size } = frame;
  const name = (slot = 0): string => slotNameIn(frame, slot);
  const hashedAt = own.findIndex(({ fact }) => fact === "hash");
  const values = (own[hashedAt]?.working ?? []).map(({ name: of, lines, slot }) => {
    const head = of === "h2" ? "h₂" : layout === "pair" ? "h₁" : "h";
    const sum = showsSums && lines.length > 1 ? `${t.decimals(lines[0] ?? "")} = ` : "";
    return `${head}(${operation.key}) = ${sum}${lines.at(-1)}${slot === undefined ? "" : ` ≡ ${slot} (mod ${size})`}`;
  });
  const isSwap = ({ fact }: Step): boolean => /^(evict|nest)/.test(fact);
  const visited = own.filter(({ probe }) => probe !== undefined).map(({ slot }) => name(slot));
  const path =
    layout === "chains"
      ? t.text("exercise.solution.probes", { probes: operation.probes })
      : t.text("exercise.solution.slots", { slots: visited.join(", "), probes: visited.length });
  const events = (some: Step[]): string[] =>
    some.flatMap(({ fact, key = "", other = "", slot, rebuild }) => {
      const id = `exercise.event.${fact}`;
      return t.has(id) ? t.text(id, { key, other, slot: name(slot), size: rebuild?.size ?? size }) : [];
    });
  const parts = [
    ...events(own.slice(0, Math.max(0, hashedAt))),
    ...values,
    ...(hashedAt < 0 || own.some(isSwap) ? [] : [path]),
    ...events(own.slice(Math.max(0, hashedAt))),
    ...(["inserted", "deleted"].includes(operation.outcome) ? [] : [t.text(`outcome.${operation.outcome}`)]),
  ];
  return `${tableOperation(t, operation)}: ${parts.join("; ")}.`;
}

function solution(t: Translator, result: Exercise<TracedTable>): string[] {
  const table = result.solution;
  const { steps, layout, firstSlot } = table.trace;
  const { cells, size } = frameAt(table, steps.length);
  // A cuckoo key's link is its other slot, which nobody writes down.
  const plain = cells.map(({ keys }) => ({ keys }));
  const half = (first: number): string => drawCells(plain.slice(first, first + size), false, firstSlot);
  const finals =
    layout === "pair"
      ? [`T₁ = ${half(0)}`, `T₂ = ${half(size)}`]
      : [drawCells(cells, layout === "chains", firstSlot)];
  const keys = table.ops.map(({ key }) => key).join(", ");
  return [
    ...(result.form === "order" ? [t.text("exam.one-order", { keys })] : []),
    ...table.ops.map((operation, index) => tableLine(t, table, operation, index)),
    t.text("exercise.solution.final", { table: finals.join("; ") }),
  ];
}

export const exercises: Exercises<TracedTable> = {
  name: (t, topic) => t.lookUp(`${t.has(`strategy.${topic}`) ? "strategy" : "exercise.topic"}.${topic}`),
  lesson: lessonOn,
  task: (t, exercise) => [...setting(t, exercise), ...onPaper(t, exercise)],
  setting,
  premise: (t, exercise) => [
    tableAndRules(t, exercise),
    t.text("exam.task.result", operationsOf(t, exercise.solution)),
  ],
  posed,
  solution,
  timeline: timelineOf,
  showsStart: true,
};
