import type { Translator } from "../../../i18n/translator.ts";
import { latexText } from "../../../scene/export/latex.ts";
import { tikzPicture } from "../../../scene/export/tikz.ts";
import type { Page, Sheet } from "./sheet.ts";

function content({ heading, paragraphs, picture }: Page): string {
  const figure = picture ? `\n\\begin{center}\n${tikzPicture(picture.figure)}\\end{center}\n` : "";
  return `\\section*{${latexText(heading)}}\n${paragraphs.map(latexText).join("\n\n")}\n${figure}`;
}

/** `\url` takes everything else as it is. */
function url(link: string): string {
  return `\\url{${link.replace(/[^!-~]|[\\{}^]/gu, (character) => encodeURIComponent(character))}}`;
}

// Ragged, because a base installation of LaTeX hyphenates only English.
export function sheetAsLatex(t: Translator, { tasks, solutions }: Sheet): string {
  const name = String.raw`\null\hfill ${latexText(t.text("sheet.name"))} \rule{8cm}{0.4pt}`;
  const solution = (
    page: Sheet["solutions"][number],
  ): string => String.raw`\begin{minipage}{\linewidth}\raggedright\small
${content(page)}
{\scriptsize ${latexText(t.text("sheet.replay"))} ${url(page.link)}\par}
\end{minipage}\bigskip
`;
  return String.raw`\documentclass[11pt]{article}
\usepackage[a4paper, margin=20mm]{geometry}
\usepackage{tikz}
\usepackage[hidelinks, bookmarks=false]{hyperref}
\def\UrlBreaks{\do\/\do\&\do\=\do\0}
\pagestyle{empty}
\begin{document}
\raggedright
\setlength{\parskip}{1ex}

${tasks.map((task) => `${name}\n${content(task)}\\newpage\n`).join("\n")}
${solutions.map(solution).join("\n")}
\end{document}
`;
}
