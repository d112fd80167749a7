import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, resolve, sep } from "node:path";

/** @type {Record<string, string>} */
const contentTypes = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/**
 * Serves one folder on loopback, on `port` if it can be had and otherwise on any free one.
 * @param {string} folder
 * @returns {Promise<{url: string, close: () => Promise<void>}>}
 */
export async function serve(folder, port = 0) {
  const base = resolve(folder);
  const server = createServer((request, response) => answer(base, request, response));
  const listen = (/** @type {number} */ on) => once(server.listen(on, "127.0.0.1"), "listening");
  await listen(port).catch(() => listen(0));
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://${address.address}:${address.port}/`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}

/**
 * @param {string} base
 * @param {import("node:http").IncomingMessage} request
 * @param {import("node:http").ServerResponse} response
 */
async function answer(base, { method, url = "/" }, response) {
  if (method !== "GET" && method !== "HEAD") return response.writeHead(405, { allow: "GET, HEAD" }).end();
  // Browsers ask for this unprompted, and log an error if it is missing.
  if (url === "/favicon.ico") return response.writeHead(204).end();
  const path = pathOf(base, url);
  const body = path && (await readFile(path).catch(() => undefined));
  if (!body) return response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
  const type = contentTypes[extname(path)] ?? "application/octet-stream";
  return response.writeHead(200, { "content-type": type, "cache-control": "no-store" }).end(body);
}

/**
 * The file that a request names, or undefined if the name is malformed or leads out of `base`.
 * @param {string} base
 * @param {string} url
 */
function pathOf(base, url) {
  try {
    const name = decodeURIComponent(url.replace(/\?.*/, ""));
    const path = join(base, name.endsWith("/") ? `${name}index.html` : name);
    return path.startsWith(base + sep) ? path : undefined;
  } catch {
    return undefined;
  }
}
