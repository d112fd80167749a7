import { readdirSync } from "node:fs";
import { join } from "node:path";
import { importSource } from "./import-source.mjs";
import { packCached } from "./pack.mjs";
import { root } from "./shell.mjs";

/** @typedef {Record<string, string>} Messages */
/** @typedef {Record<string, Messages>} Catalogues by language */

/** @param {string} folder */
const foldersIn = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();

/** The folders of messages: the common ones, then each subject's. */
export const OWN_MESSAGES = ["i18n", ...foldersIn("web/subjects").map((name) => `subjects/${name}/messages`)];
/** Those that only the second script and the command carry. */
export const COURSE_MESSAGES = ["course/messages"];

/**
 * The messages of a language, folder by folder.
 * @param {string} code
 * @returns {Promise<Messages[]>}
 */
export async function messageParts(code, folders = [...OWN_MESSAGES, ...COURSE_MESSAGES]) {
  const imports = folders.map(
    (folder, at) => `import { ${code} as part${at} } from "./${folder}/${code}.ts";`,
  );
  const contents = `${imports.join("")} export default [${folders.map((_, at) => `part${at}`)}];`;
  return (await importSource(contents)).default;
}

/**
 * @param {string} code
 * @param {string[]} [folders]
 * @returns {Promise<Messages>}
 */
export const messagesOf = async (code, folders) => Object.assign({}, ...(await messageParts(code, folders)));

/**
 * The messages of each language that has a folder in `web/i18n`.
 * @returns {Promise<Catalogues>}
 */
export async function readCatalogues(folders = OWN_MESSAGES) {
  const entries = foldersIn("web/i18n").map(async (code) => [code, await messagesOf(code, folders)]);
  return Object.fromEntries(await Promise.all(entries));
}

/**
 * The text of a module that has these folders' messages.
 * @param {string} module
 * @param {string[]} folders
 */
export async function packedMessages(module, folders) {
  const catalogues = await readCatalogues(folders);
  const english = catalogues.en ?? {};
  const packTexts = (/** @type {string} */ name, /** @type {string[]} */ texts) =>
    packCached(`${module}-${name}`, Buffer.from(JSON.stringify(texts)));
  const texts = Object.entries(catalogues).map(([code, messages]) => [
    code,
    packTexts(
      code,
      Object.entries(english).map(([id, original]) => messages[id] ?? original),
    ),
  ]);
  return JSON.stringify({ ids: packTexts("ids", Object.keys(english)), texts: Object.fromEntries(texts) });
}
