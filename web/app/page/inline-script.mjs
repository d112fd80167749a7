const scriptTag = '<script src="hashlab.js"></script>';

/**
 * The page with its script inside it.
 * @param {string} page
 * @param {string} script
 */
export function inlineScript(page, script) {
  if (!page.includes(scriptTag)) throw new Error(`The page must contain ${scriptTag}.`);
  // The HTML parser acts on "</script" and "<!--" even inside a string. The escapes used here mean the same
  // in strings, templates and regular expressions, and leave the "<" alone, which may be syntax, as in "(?<!--)".
  const safe = script.replace(/<\/(script)/gi, "<\\/$1").replaceAll("<!--", "<!\\x2d-");
  return page.replace(scriptTag, () => `<script>${safe}</script>`);
}
