// ASCII and on one line, so that neither a page's encoding nor its editor can change it.
export function escapeHtml(text: string): string {
  const named: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  return text.replace(/[&<>"]|[^ -~]/gu, (character) => named[character] ?? `&#${character.codePointAt(0)};`);
}
