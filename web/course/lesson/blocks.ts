// The blocks `scenario`, `slider`, `question` and `challenge`.
import { actionsOf } from "./actions.ts";
import { Block, type Entry } from "./entries.ts";
import { MOST_CHOICES, MOST_SLIDER_VALUES } from "./limits.ts";
import { Mistake } from "./mistake.ts";
import { formulaAt, phraseOf } from "./text.ts";
import {
  type Action,
  type Challenge,
  type Choice,
  CLICKED,
  type Formula,
  PARTS,
  type Picture,
  type Question,
  type Slider,
  type Task,
  type Text,
} from "./types.ts";

export interface Source {
  words: string[];
  lines: string[];
  line: number;
}

const ASKED = ["ask", "right", "wrong", "wrong if"];

const phrase = (entry: Entry | undefined, mistakes: Mistake[]): Text =>
  entry ? phraseOf(entry.value, entry.line, mistakes) : [];

const actions = (entry: Entry | undefined): Action[] => (entry ? actionsOf(entry.value, entry.line) : []);

/** The braces that a formula needs in a text do no harm here. */
const formula = (text: string, line: number): Formula => formulaAt(text.replace(/^\{\{|\}\}$/g, ""), line);

function inputName({ value, line }: Entry): string {
  if (!/^[a-z][a-z0-9-]*$/i.test(value)) throw new Mistake(line, "name", { text: value });
  return value;
}

export function pictureOf({ words, lines, line }: Source): Picture {
  const parts = { ...PARTS };
  for (const word of words.slice(1)) {
    const part = word.slice(1);
    if (!/^[-+–−]/.test(word) || !Object.hasOwn(PARTS, part))
      throw new Mistake(line, "part", { text: word, names: Object.keys(PARTS).join(", ") });
    parts[part as keyof typeof PARTS] = word.startsWith("+");
  }
  const { entries } = new Block(lines, line);
  return {
    fields: Object.fromEntries(entries.map(({ name, value }) => [name, value])),
    lines: Object.fromEntries(entries.map((entry) => [entry.name, entry.line])),
    parts,
    line,
  };
}

function sliderValues({ value, line }: Entry): string[] {
  const range = /^(-?\d{1,15})\s*(?:\.\.+|…)\s*(-?\d{1,15})(?:\s+step\s+(\d{1,15}))?$/.exec(value);
  const listed = value.split(/,?\s+/);
  const [from, to, step] = [Number(range?.[1]), Number(range?.[2]), Number(range?.[3] ?? 1)];
  const count = range ? Math.floor((to - from) / step) + 1 : listed.length;
  if (!(count >= 2 && count <= MOST_SLIDER_VALUES) || (!range && /\.\.|…/.test(value)))
    throw new Mistake(line, "values", { limit: MOST_SLIDER_VALUES });
  return range ? Array.from({ length: count }, (_, at) => String(from + at * step)) : listed;
}

export function sliderOf({ lines, line }: Source, mistakes: Mistake[]): Slider {
  const block = new Block(lines, line, ["name", "label", "values", "start"]);
  const [name, values] = [inputName(block.need("name")), sliderValues(block.need("values"))];
  const start = block.find("start");
  if (start && !values.includes(start.value)) throw new Mistake(start.line, "start", { text: start.value });
  const label = phrase(block.find("label") ?? { name, condition: "", value: `${name} =`, line }, mistakes);
  return { name, label, values, start: start?.value, line };
}

function asked(block: Block, mistakes: Mistake[]): Pick<Task, "ask" | "right" | "wrong" | "line"> {
  const cases = block.entries
    .filter(({ name }) => name === "wrong if")
    .map((entry) => ({ when: formula(entry.condition, entry.line), text: phrase(entry, mistakes) }));
  return {
    ask: phrase(block.need("ask"), mistakes),
    right: phrase(block.find("right"), mistakes),
    wrong: [...cases, { text: phrase(block.find("wrong"), mistakes) }],
    line: block.line,
  };
}

function choicesOf({ entries, line }: Block, mistakes: Mistake[]): Choice[] {
  const choices = entries.flatMap((entry, at): Choice[] => {
    if (entry.name === "because" && entries[at - 1]?.name !== "choice")
      throw new Mistake(entry.line, "because");
    if (entry.name !== "choice") return [];
    const [next, mark] = [entries[at + 1], entry.condition];
    const isRight = /^x?$/i.test(mark) ? mark !== "" : formula(mark, entry.line);
    const because = phrase(next?.name === "because" ? next : undefined, mistakes);
    return [{ text: phrase(entry, mistakes), isRight, because }];
  });
  if (choices.length === 1 || choices.length > MOST_CHOICES)
    throw new Mistake(line, "choices", { limit: MOST_CHOICES });
  if (choices.length > 0 && !choices.some(({ isRight }) => isRight)) throw new Mistake(line, "none-right");
  return choices;
}

export function questionOf({ lines, line }: Source, mistakes: Mistake[]): Question {
  const block = new Block(lines, line, [...ASKED, "click", "then", "answer", "within", "choice", "because"]);
  const choices = choicesOf(block, mistakes);
  const clash = choices.length > 0 && (block.find("answer") ?? block.find("click"));
  if (clash) throw new Mistake(clash.line, "with-choices", { name: clash.name });
  const [clicked, answer] = [block.find("click"), choices.length > 0 ? undefined : block.need("answer")];
  const click = CLICKED.find((kind) => kind === clicked?.value.toLowerCase());
  if (clicked && !click) throw new Mistake(clicked.line, "click", { names: CLICKED.join(", ") });
  return {
    kind: "question",
    ...asked(block, mistakes),
    click,
    choices,
    answer: answer && formula(answer.value, answer.line),
    within: block.find("within")?.value ?? "",
    sequel: actions(block.find("then")),
  };
}

export function challengeOf({ lines, line }: Source, mistakes: Mistake[]): Challenge {
  const block = new Block(lines, line, [...ASKED, "type", "start", "goal", "solution"]);
  const [start, goal] = [block.find("start"), block.need("goal")];
  const typed = start ? block.need("type") : block.find("type");
  return {
    kind: "challenge",
    ...asked(block, mistakes),
    box: typed && { name: inputName(typed), start: start?.value },
    goal: formula(goal.value, goal.line),
    solution: actions(block.need("solution")),
  };
}
