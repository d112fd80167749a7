import type { Translator } from "../../../i18n/translator.ts";
import { escapeHtml } from "../../../scene/export/html.ts";
import { toSvg } from "../../../scene/export/svg.ts";
import styles from "./paper.css";
import type { Page, Sheet } from "./sheet.ts";

function content({ heading, paragraphs, picture }: Page): string {
  const text = paragraphs.map((paragraph) => `<p>${escapeHtml(paragraph)}</p>\n`).join("");
  return `<h2>${escapeHtml(heading)}</h2>\n${text}${picture ? toSvg(picture) : ""}`;
}

export function sheetAsHtml(t: Translator, { title, tasks, solutions }: Sheet): string {
  const name = `<p class="name">${escapeHtml(t.text("sheet.name"))}</p>`;
  const replay = (link: string): string =>
    `<p class="link">${escapeHtml(t.text("sheet.replay"))} <a href="${escapeHtml(link)}">${escapeHtml(link)}</a></p>`;
  return `<!doctype html>
<html lang="${t.language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${styles}</style>
${tasks.map((task) => `<section class="task">${name}\n${content(task)}</section>`).join("\n")}
${solutions.map((solution) => `<section class="solution">${content(solution)}${replay(solution.link)}</section>`).join("\n")}
</html>
`;
}
