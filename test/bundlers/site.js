import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { onTestFinished } from "vitest";

const TYPES = { ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

export const svg = (width, height, inside = "") =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${inside}</svg>`;

/**
 * Serves a built app until the test ends, and gives the URL of its page. That lies in a folder of its
 * own, where a URL that is relative to the template or to the script finds nothing.
 */
export async function serve(root, { before = "", isModule = false } = {}) {
  const hasSheet = fs.existsSync(path.join(root, "dist/assets/main.css"));
  const page = `<!doctype html><link rel="icon" href="data:,">
    ${hasSheet ? '<link rel="stylesheet" href="/dist/assets/main.css">' : ""}
    <body>${before}<div id="app"></div>
    <script ${isModule ? 'type="module"' : ""} src="/dist/assets/main.js"></script>`;
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const file = path.join(root, decodeURIComponent(pathname));
    const body = pathname === "/some/page" ? page : fs.existsSync(file) && fs.readFileSync(file);
    response.writeHead(body ? 200 : 404, {
      "content-type": TYPES[path.extname(file)] ?? "text/html",
    });
    response.end(body || "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}/some/page`;
}
