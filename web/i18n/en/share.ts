export const share = {
  "page.language": "Language",
  "page.equivalent": "The picture as text",
  "page.rows-cut": "The first {shown,} of {count,} rows. The CSV under Share has them all.",

  "share.title": "Share",
  "share.link": "Link to this step",
  "share.link.copied": "The link is copied.",
  "share.snippet": "Code to paste",
  "share.snippet.copied": "The code is copied.",
  "share.copy": "Copy",
  "share.copy-by-hand": "This page may not use the clipboard. The text is selected: press Ctrl+C or ⌘C.",
  "share.local":
    "This address works only on this computer. To give it to others, download it as one HTML file.",
  "share.too-long": "This scenario is too long for a link. Save it, or download it as one HTML file.",

  "share.picture": "Download the picture",
  "share.format.svg": "SVG",
  "share.format.png": "PNG",
  "share.format.tikz": "LaTeX (TikZ)",
  "share.format.text": "Text",
  "share.format.csv": "CSV",
  "share.no-picture": "There is no finished picture of this input yet.",
  "share.failed":
    "The browser could not make this file, perhaps through this site’s security policy ({cause}).",

  "share.scenario": "Keep the scenario",
  "share.save": "Save as JSON",
  "share.open": "Open a file…",
  "share.opened": "Opened {name}.",
  "share.too-large": "This file is past the limit of {limit,} bytes.",

  "share.embed": "Put it on a course page",
  "share.chrome": "Show",
  "share.chrome.full": "The whole playground",
  "share.chrome.view": "This view with its fields",
  "share.chrome.player": "Only the player",
  "share.chrome.figure": "A still figure",
  "share.theme": "Colours",
  "share.theme.auto": "The reader’s",
  "share.theme.light": "Light",
  "share.theme.dark": "Dark",
  "share.kind": "Code",
  "share.kind.element": "<hash-lab>",
  "share.kind.iframe": "<iframe>",
  "share.needs-script":
    "Put hashlab.js beside your page. If your platform takes no scripts, upload the one HTML file.",
  "share.html": "Download as one HTML file",
  "share.script": "Download hashlab.js",
  "share.preview": "Preview",

  "error.scenario-file.empty": "The file is empty.",
  "error.scenario-file.not-json": "This is not a scenario file, which is JSON ({cause}).",
};
