// The glossary as data. A term is a set of messages `term.ID…`, kept with the subject that owns it.
import type { Translator } from "../../i18n/translator.ts";

export interface Term {
  id: string;
  name: string;
  means: string;
  /** The words that stand for it wherever they occur. */
  forms: string[];
  /** Those that are obvious or have other meanings too, and so stand for it only in a lesson. */
  everyday: string[];
}

export interface Piece {
  text: string;
  /** The id of the term that the text is a form of. */
  term?: string;
}

interface Glossary {
  terms: Term[];
  byForm: Map<string, { term: Term; isEveryday: boolean }>;
  pattern: RegExp;
}

/** With the hyphen, so that "universal" is not found in "(1, 2)-universal". */
const IN_WORD = "[\\p{L}\\p{N}_-]";

const glossaries = new WeakMap<Translator, Glossary>();

const plain = (form: string): string => form.toLowerCase().replace(/\s+/g, " ");

function readTerm(t: Translator, prefix: string): Term {
  const list = (id: string): string[] => (t.has(id) ? t.text(id).split(", ") : []);
  return {
    id: prefix.slice("term.".length),
    name: t.lookUp(prefix),
    means: t.lookUp(`${prefix}.means`),
    forms: list(`${prefix}.forms`),
    everyday: list(`${prefix}.everyday`),
  };
}

function readGlossary(t: Translator): Glossary {
  const terms = t.ids
    .filter((id) => /^term\.[^.]+$/.test(id))
    .map((id) => readTerm(t, id))
    .sort((one, other) => one.name.localeCompare(other.name, t.language));
  const byForm: Glossary["byForm"] = new Map();
  for (const term of terms) {
    for (const form of term.everyday) byForm.set(plain(form), { term, isEveryday: true });
    for (const form of term.forms) byForm.set(plain(form), { term, isEveryday: false });
  }
  const longestFirst = [...byForm.keys()].sort((one, other) => other.length - one.length);
  const forms = longestFirst.join("|").replaceAll(" ", "\\s+");
  return { terms, byForm, pattern: new RegExp(`(?<!${IN_WORD})(${forms})(?!${IN_WORD})`, "iu") };
}

function glossaryOf(t: Translator): Glossary {
  const glossary = glossaries.get(t) ?? readGlossary(t);
  glossaries.set(t, glossary);
  return glossary;
}

/** In the alphabetical order of the language. */
export const termsOf = (t: Translator): readonly Term[] => glossaryOf(t).terms;

/** The whole text, cut at its terms. They are whole words in any case, and the longest form wins. */
export function findTerms(t: Translator, text: string, { everyday = true } = {}): Piece[] {
  const { byForm, pattern } = glossaryOf(t);
  const pieces: Piece[] = [];
  for (const [index, part] of text.split(pattern).entries()) {
    const found = index % 2 === 1 ? byForm.get(plain(part)) : undefined;
    const last = pieces.at(-1);
    if (found && (everyday || !found.isEveryday)) pieces.push({ text: part, term: found.term.id });
    else if (last && !last.term) last.text += part;
    else if (part) pieces.push({ text: part });
  }
  return pieces;
}
