// Cuts a file into headings, blocks and the passages between them, each with its line.

export type Section = { line: number } & (
  | { kind: "heading"; depth: number; text: string }
  | { kind: "passage"; text: string }
  | { kind: "fenced"; words: string[]; lines: string[]; isClosed: boolean }
);

const HEADING = /^\s{0,3}(##(?!#)|#(?=\s|$))(.*)$/;
const UNDERLINE = /^(={3,}|-{3,})\s*$/;
const FENCE = /^\s{0,3}(`{3,}(?=[^`]*$)|~{3,})(.*)$/;

export const linesOf = (text: string): string[] =>
  text.replaceAll("\ufeff", "").split(/\r*\n|[\r\u0085\u2028\u2029]/);

function fenced(lines: string[], at: number, fence: string, info: string): Section & { kind: "fenced" } {
  const closes = (line: string): boolean => /^(`+|~+)$/.test(line.trim()) && line.trim().startsWith(fence);
  const end = lines.findIndex((line, index) => index > at && closes(line));
  return {
    kind: "fenced",
    line: at + 1,
    words: info.trim().split(/\s+/),
    lines: end < 0 ? [] : lines.slice(at + 1, end),
    isClosed: end >= 0,
  };
}

export function sectionsOf(text: string): Section[] {
  const lines = linesOf(text);
  const sections: Section[] = [];
  for (let at = 0; at < lines.length; at++) {
    const [line = "", next = ""] = [lines[at], lines[at + 1]];
    const [heading, fence, last] = [HEADING.exec(line), FENCE.exec(line), sections.at(-1)];
    if (fence) {
      const block = fenced(lines, at, fence[1] ?? "", fence[2] ?? "");
      sections.push(block);
      if (!block.isClosed) break;
      at += block.lines.length + 1;
    } else if (heading) {
      const title = (heading[2] ?? "").trim().replace(/\s#+$/, "");
      sections.push({ kind: "heading", line: at + 1, depth: heading[1]?.length ?? 1, text: title });
    } else if (line.trim() && UNDERLINE.test(next) && !lines[at - 1]?.trim()) {
      sections.push({ kind: "heading", line: ++at, depth: next[0] === "=" ? 1 : 2, text: line.trim() });
    } else if (last?.kind === "passage") {
      last.text += `\n${line}`;
    } else if (line.trim()) {
      sections.push({ kind: "passage", line: at + 1, text: line });
    }
  }
  return sections;
}
