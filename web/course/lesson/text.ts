// Markdown as plain data. Whatever is not listed here, such as HTML, stays the text that was written.
import { Lexer, Marked, type MarkedToken, type Token, type TokenizerExtension, type Tokens } from "marked";
import { actionsOf } from "./actions.ts";
import { DEEPEST_NESTING, LONGEST_PASSAGE } from "./limits.ts";
import { Mistake, noting } from "./mistake.ts";
import type { Formula, Piece, Tag, Text } from "./types.ts";

export const VALUE = /\{\{([^{}]+)\}\}/g;
/** A dollar that is no price, or a command of LaTeX. */
const STRAY_MATHS = /(?<!\d\s?)\$(?!\d)|(?<![\w:])\\[a-z]{2,}/;
const WEB_LINK = /^(https?:\/\/|mailto:)/i;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" };

interface OwnToken {
  type: "value" | "maths" | "own-link";
  raw: string;
  found: string[];
}

function inline(name: OwnToken["type"], start: RegExp, whole: RegExp): TokenizerExtension {
  return {
    name,
    level: "inline",
    start: (source) => start.exec(source)?.index,
    tokenizer(source) {
      const found = whole.exec(source);
      return found ? { type: name, raw: found[0], found } : undefined;
    },
  };
}

const { defaults: OPTIONS } = new Marked({
  // With these off, a tag is words like any other.
  tokenizer: { html: () => undefined, tag: () => undefined },
  extensions: [
    inline("value", /\{\{/, /^\{\{(?:([^{}]+)\}\})?/),
    // "$5 or $6" is no mathematics.
    inline(
      "maths",
      /\$|\\[([]/,
      /^\$\$([^$]+)\$\$|^\$((?:\\.|[^\\$])+)\$(?!\d)|^\\\[(.+?)\\\]|^\\\((.+?)\\\)/s,
    ),
    // Unlike an address, what follows the colon may have spaces.
    inline(
      "own-link",
      /\[/,
      /^\[((?:[^[\]]|\[[^[\]]*\])*)\]\((do|lesson|term):((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*)\)/,
    ),
  ],
});

function words(text: string): Piece {
  const decoded = text.replace(/&(\w+);/g, (whole, name) =>
    Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] as string) : whole,
  );
  return { kind: "words", text: decoded };
}

const verbatim = (text: string): Piece => ({ kind: "words", text });
const element = (tag: Tag, content: Text): Piece => ({ kind: "element", tag, content });

export const codeBlock = (text: string): Piece => element("pre", [verbatim(text)]);

export const formulaAt = (text: string, line: number): Formula => ({
  formula: text.replace(/\s+/g, " ").trim(),
  line,
});

class TextReader {
  readonly #source: string;
  readonly #firstLine: number;
  readonly #mistakes: Mistake[];
  #passed = 0;
  #depth = 0;

  constructor(source: string, firstLine: number, mistakes: Mistake[]) {
    this.#source = source;
    this.#firstLine = firstLine;
    this.#mistakes = mistakes;
  }

  all(tokens: Token[] = []): Text {
    if (++this.#depth > DEEPEST_NESTING)
      throw new Mistake(this.#firstLine, "too-deep", { limit: DEEPEST_NESTING });
    const pieces = tokens.flatMap((token) => this.#piece(token as MarkedToken | OwnToken));
    this.#depth--;
    return pieces;
  }

  /** Tokens come in the order of the source. */
  #lineOf(raw: string): number {
    const at = Math.max(this.#passed, this.#source.indexOf(raw.split("\n")[0] ?? "", this.#passed));
    this.#passed = at + 1;
    return this.#firstLine + this.#source.slice(0, at).split("\n").length - 1;
  }

  #words(text: string): Piece {
    const [stray] = STRAY_MATHS.exec(text) ?? [];
    if (stray) this.#mistakes.push(new Mistake(this.#lineOf(stray), "open-maths"));
    return words(text);
  }

  #own(token: OwnToken): Piece {
    const line = this.#lineOf(token.raw);
    const [, first, second = "", rest = ""] = token.found;
    if (token.type === "value") {
      if (!first?.trim()) throw new Mistake(line, "open-value");
      return { kind: "value", ...formulaAt(first, line) };
    }
    if (token.type === "maths") {
      const source = token.found.slice(1).find(Boolean) ?? "";
      const parts = source.split(VALUE).map((part, at) => (at % 2 ? formulaAt(part, line) : part));
      return { kind: "maths", parts, isDisplay: /^(\$\$|\\\[)/.test(token.raw), line };
    }
    const content = this.all(Lexer.lexInline(first ?? "", OPTIONS));
    if (second === "do") return { kind: "do", actions: actionsOf(rest, line), content };
    if (second === "term") return { kind: "term", means: rest.trim(), content };
    return { kind: "lesson", name: rest.trim(), line, content };
  }

  #table({ header, rows }: Tokens.Table): Piece {
    const row = (cells: Tokens.TableCell[]): Piece =>
      element(
        "tr",
        cells.map((cell) => element(cell.header ? "th" : "td", this.all(cell.tokens))),
      );
    return element("table", [header, ...rows].map(row));
  }

  #piece(token: MarkedToken | OwnToken): Piece | Text {
    switch (token.type) {
      case "value":
      case "maths":
      case "own-link":
        return noting(this.#mistakes, () => this.#own(token)) ?? verbatim(token.raw);
      case "space":
      case "def":
      case "hr":
        return [];
      case "text":
        if (token.tokens) return this.all(token.tokens);
        return this.#words(token.text);
      case "escape":
        return verbatim(token.text);
      case "paragraph":
        return element("p", this.all(token.tokens));
      case "heading":
        return element("h3", this.all(token.tokens));
      case "blockquote":
        return element("blockquote", this.all(token.tokens));
      case "strong":
        return element("b", this.all(token.tokens));
      case "em":
        return element("i", this.all(token.tokens));
      case "del":
        return element("s", this.all(token.tokens));
      case "br":
        return element("br", []);
      case "codespan":
        return element("code", [verbatim(token.text)]);
      case "code":
        return codeBlock(token.text);
      case "table":
        return this.#table(token);
      case "list": {
        const content = token.items.map((item) => element("li", this.all(item.tokens)));
        return token.ordered
          ? { kind: "numbered", start: Number(token.start), content }
          : element("ul", content);
      }
      case "link":
        return WEB_LINK.test(token.href)
          ? { kind: "link", href: token.href, content: this.all(token.tokens) }
          : verbatim(token.raw);
      default:
        return verbatim(token.raw);
    }
  }
}

function read(source: string, line: number, mistakes: Mistake[], lex: () => Token[]): Text {
  const pieces = noting(mistakes, () => {
    if (source.length > LONGEST_PASSAGE) throw new Mistake(line, "long-passage", { limit: LONGEST_PASSAGE });
    try {
      return new TextReader(source, line, mistakes).all(lex());
    } catch (thrown) {
      // The lexer recurses, and may run out of stack before there is a depth to check.
      throw thrown instanceof Mistake ? thrown : new Mistake(line, "too-deep", { limit: DEEPEST_NESTING });
    }
  });
  return pieces ?? [];
}

export const passageOf = (source: string, line: number, mistakes: Mistake[]): Text =>
  read(source, line, mistakes, () => Lexer.lex(source, OPTIONS));

export const phraseOf = (source: string, line: number, mistakes: Mistake[]): Text =>
  read(source, line, mistakes, () => Lexer.lexInline(source, OPTIONS));

export const piecesIn = (text: Text): Piece[] =>
  text.flatMap((piece) => [piece, ...("content" in piece ? piecesIn(piece.content) : [])]);

export const formulasIn = (text: Text): Formula[] =>
  piecesIn(text).flatMap((piece) => {
    if (piece.kind === "maths") return piece.parts.filter((part) => typeof part !== "string");
    return piece.kind === "value" ? piece : [];
  });

/** For a place that takes no markup, such as a list of lessons. */
export const plainText = (text: Text): string =>
  piecesIn(text)
    .map((piece) => (piece.kind === "words" ? piece.text : piece.kind === "maths" ? piece.parts[0] : ""))
    .join("")
    .replace(/\s+/g, " ")
    .trim();
