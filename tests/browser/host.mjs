import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { root } from "../../web/tools/shell.mjs";
import { withPage } from "./harness.mjs";

const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css" };

export const fileOf = (path) => readFileSync(join(root, path));
export const SCRIPT = '<script src="/hashlab.js"></script>';
export const LAB = '<hash-lab strategy="linear" size="7" ops="insert 3 10 17"></hash-lab>';
export const pageOf = (body) =>
  `<!doctype html><html lang="en"><title>Course</title><body>${body}</body></html>`;

/** A course site on loopback, with `files` by path, beside the two scripts and /index.html. */
export async function withSite(files, headers, use) {
  const all = {
    "/hashlab.js": fileOf("dist/hashlab.js"),
    "/hashlab-course.js": fileOf("dist/hashlab-course.js"),
    "/index.html": fileOf("dist/index.html"),
    ...files,
  };
  const requests = [];
  const server = createServer(({ url }, response) => {
    if (url !== "/favicon.ico") requests.push(url);
    const type = TYPES[extname(url)] ?? "text/plain";
    response.writeHead(url in all ? 200 : 204, { "content-type": type, ...headers[url] }).end(all[url]);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return await use({ origin: `http://127.0.0.1:${server.address().port}`, requests });
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

/** Opens a course page with this body. */
export function withHost(body, use, { files, headers, ...options } = {}) {
  const path = "/course/week-3/page.html";
  return withSite({ [path]: pageOf(body), ...files }, { [path]: headers }, (site) =>
    withPage({ url: site.origin + path, ...options }, (page) => use(page, site)),
  );
}

/** Opens a reveal.js deck of three slides, with this as the second. */
export function withDeck(slide, use) {
  const body = `<link rel="stylesheet" href="/reveal.css">
    <div class="reveal"><div class="slides"><section>One</section><section>${slide}</section><section>Three</section></div></div>
    <script src="/reveal.js"></script>${SCRIPT}<script>Reveal.initialize({ transition: "none" })</script>`;
  const files = {
    "/reveal.js": fileOf("node_modules/reveal.js/dist/reveal.js"),
    "/reveal.css": fileOf("node_modules/reveal.js/dist/reveal.css"),
  };
  return withHost(body, (page) => page.waitForFunction(() => Reveal.isReady()).then(() => use(page)), {
    files,
  });
}
