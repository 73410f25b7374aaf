import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { svg } from "../bundlers/site.js";
import { node } from "../cli/command.js";
import { describeInBrowser } from "../support/browser.js";
import { appWith, project as checkout } from "../support/folder.js";
import { eventually, project, serve, VERSIONS } from "./support.js";

const FILES = {
  "App.pug": `img(src="./images/a.svg")
img(src="/images/b.svg")
img(src="/c.svg")
svg: use(href="./images/icons.svg#dot")
link(rel="stylesheet" href="./images/extra.css")
p= __NAME__`,
  "images/a.svg": svg(1, 1),
  "images/b.svg": svg(2, 2),
  "images/icons.svg": svg(1, 1, '<rect id="dot" width="9" height="9"/>'),
  "images/extra.css": "p { margin-top: 13px }",
  "public/c.svg": svg(3, 3),
  "c.svg": svg(99, 99),
};
const define = { __NAME__: '"defined"' };

describeInBrowser("the dev server", (newPage) => {
  test.for(VERSIONS)("of %s links assets, and follows an edit to one", async (version) => {
    const { open, save, logs } = await serve(FILES, { version, define });
    const page = await newPage();
    const loads = await open(page);
    const read = () =>
      page.evaluate(() => [
        ...[...document.images].map(({ naturalWidth }) => naturalWidth),
        document.querySelector("use")?.getBBox().width,
        getComputedStyle(document.querySelector("p") ?? document.body).marginTop,
        document.querySelector("p")?.textContent,
      ]);
    await eventually(read).toEqual([1, 2, 3, 9, "13px", "defined"]);
    await save("images/a.svg", svg(5, 5));
    await eventually(read).toEqual([5, 2, 3, 9, "13px", "defined"]);
    expect([logs, loads()]).toEqual([[], 1]);
  });

  test("links a file that was missing once it is there", async () => {
    const { open, save, logs } = await serve({
      "App.pug": 'img(src="./images/a.svg")',
      "images/x": "",
    });
    const page = await newPage();
    await open(page);
    await eventually(() => logs.join()).toContain("[asset-not-found]");
    await save("images/a.svg", svg(5, 5));
    await eventually(() => page.evaluate("document.images[0]?.naturalWidth")).toBe(5);
  });

  test('uses the page\'s Mithril with `mithril: "global"`', async () => {
    const files = {
      "public/mithril.js": fs.readFileSync(path.join(checkout, "node_modules/mithril/mithril.js")),
      "index.html": `<link rel="icon" href="data:,"><script src="/mithril.js"></script>
        <div id="app"></div><script type="module" src="/main.js"></script>`,
      "App.pug": "each n in [1]\n  p: b= m === window.m",
    };
    const { open, edit, logs } = await serve(files, { options: { mithril: "global" } });
    const page = await newPage();
    const loads = await open(page);
    await eventually(() => page.textContent("#app")).toBe("true");
    await edit("App.pug", "m === window.m", "'edited'");
    await eventually(() => page.textContent("#app")).toBe("edited");
    expect([logs, loads()]).toEqual([[], 1]);
  });
});

test("a server build names the files and the scope class of the client's", async () => {
  const { build } = await import("vite");
  const { root, config, logs } = project({
    "App.pug": 'img(src="./a.svg")\nstyle(scoped).\n  img { top: 0 }',
    "a.svg": svg(1, 1, " ".repeat(5000)),
    "server.js": `import { renderToString } from "pugm/server"; import App from "./App.pug";
      export const html = await renderToString(App);`,
  });
  await build({ ...config, build: { outDir: "client" } });
  await build({ ...config, build: { outDir: "server", ssr: "server.js" } });
  const { html } = await import(pathToFileURL(path.join(root, "server/server.js")).href);
  expect(fs.existsSync(path.join(root, "client", /src="(.*?)"/.exec(html)[1]))).toBe(true);
  const assets = path.join(root, "client/assets");
  const sheet = fs.readdirSync(assets).find((name) => name.endsWith(".css"));
  expect(fs.readFileSync(path.join(assets, sheet), "utf8")).toContain(
    /class="(.*?)"/.exec(html)[1],
  );
  expect(logs).toEqual([]);
});

test("Vitest's `define` makes globals too", async () => {
  const app = appWith({
    "vitest.config.js": `import pugm from "pugm/vite";
      export default { plugins: [pugm()], define: ${JSON.stringify(define)}, test: { globals: true } };`,
    "App.pug": "p= __NAME__",
    "app.test.js": `import { renderToString } from "pugm/server"; import App from "./App.pug";
      test("draws", async () => expect(await renderToString(App)).toBe("<p>defined</p>"));`,
  });
  const { status, output } = await node(app, [
    path.join(checkout, "node_modules/vitest/vitest.mjs"),
    "run",
  ]);
  expect(status, output).toBe(0);
});
