import { printable } from "./printable.ts";

// Only what the LaTeX kernel has in every font encoding, so that the text can be pasted into any document.

function pairs(characters: string, commands: string, wrap: (command: string) => string): [string, string][] {
  return commands.split(" ").map((command, index) => [characters[index] as string, wrap(command)]);
}

const math = (formula: string): string => `\\ensuremath{${formula}}`;

const SYMBOLS = new Map([
  ...pairs(
    "†≤≥≠≈≡⌊⌋⌈⌉·⋅×÷±↓↑→←↔⇒↦∞∈∉⊆∩∪∅√∑∏⊕∘○□△▲◇•ℓ✓✗↳",
    "dagger leq geq neq approx equiv lfloor rfloor lceil rceil cdot cdot times div pm downarrow uparrow rightarrow leftarrow leftrightarrow Rightarrow mapsto infty in notin subseteq cap cup emptyset surd Sigma Pi oplus circ bigcirc sqcap\\llap{$\\sqcup$} triangle bigtriangleup diamond bullet ell surd times hookrightarrow",
    (name) => math(`\\${name}`),
  ),
  ...pairs(
    "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΠΣΦΩ",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Pi Sigma Phi Omega",
    (name) => math(`\\${name}`),
  ),
  ...pairs(
    "æÆøØœŒßı…–—‘’“”",
    "ae AE o O oe OE ss i ldots textendash textemdash textquoteleft textquoteright textquotedblleft textquotedblright",
    (name) => `\\${name}{}`,
  ),
  ...pairs("−′½„\u00a0\u202f\u2009", `${math("-")} ${math("'")} ${math("\\frac12")} ,{}, ~ \\, \\,`, String),
  ...pairs("%#&[]", "\\% \\# \\& {[} {]}", String),
]);

const ACCENTS = new Map(
  pairs("\u0300\u0301\u0302\u0303\u0304\u0306\u0308\u030a\u030c\u0327", "` ' ^ ~ = u \" r v c", String),
);

const SUBSCRIPTS = /[₀-₎ₐ-ₜᵢⱼ]+/u;
const SUPERSCRIPTS = /[⁰ⁱ⁴-ⁿ¹²³ᵏᵐʲʳᵈ]+/u;
const PIECES = new RegExp(`${SUBSCRIPTS.source}|${SUPERSCRIPTS.source}|[^]`, "gu");

function spelled(piece: string): string | undefined {
  // Of the standard fonts, only the typewriter has these in their ASCII places.
  if (/[\\{}$_^~"<>|]/.test(piece)) return `\\texttt{\\char${piece.charCodeAt(0)}}`;
  if (SYMBOLS.has(piece)) return SYMBOLS.get(piece);
  // The braces keep these out of ligatures and of babel's shorthands.
  if (/[-`'!?,]/.test(piece)) return `${piece}{}`;
  if (piece <= "~") return piece;
  const script = SUBSCRIPTS.test(piece) ? "sub" : SUPERSCRIPTS.test(piece) && "super";
  if (script) return `\\text${script}script{${latexText(piece.normalize("NFKC"))}}`;
  const [, letter, mark = ""] = /^([a-z])(.)$/i.exec(piece.normalize("NFD")) ?? [];
  const accent = ACCENTS.get(mark);
  return accent && `\\${accent}{${letter === "i" ? "\\i" : letter}}`;
}

function piecesOf(text: string): string[] {
  return printable(text).normalize("NFC").match(PIECES) ?? [];
}

/** Whether pdfLaTeX has a glyph for every character. */
export function isTypesettable(text: string): boolean {
  return piecesOf(text).every((piece) => spelled(piece));
}

/** ASCII source that prints the text as it is. A character without a glyph prints its code, as in [U+6F22]. */
export function latexText(text: string): string {
  const code = (piece: string): string => (piece.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return piecesOf(text)
    .map((piece) => spelled(piece) ?? `{[}U+${code(piece).padStart(4, "0")}{]}`)
    .join("")
    .replace(/(?<= |^) | $/g, "\\ ");
}
