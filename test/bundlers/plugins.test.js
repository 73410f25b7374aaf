// What each plugin does in its real bundler. test/package.test.js opens one app from each in Chromium.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { appWith, project, write } from "../support/folder.js";
import { APP, checkApp } from "./app.js";
import { build, BUNDLERS, outputOf, watch } from "./drivers.js";
import { serve, svg } from "./site.js";

const CLEAN = { errors: [], warnings: [] };
const EXPORT = 'import App from "./App.pug"; globalThis.App = App;';

describe.each(BUNDLERS)("%s", (name) => {
  test("maps an included line to its file, reads the config, and warns at a place", async () => {
    const root = appWith({
      "pugm.config.js": "export default { filters: { up: (text) => text.toUpperCase() } };",
      "src/main.js": EXPORT,
      "src/App.pug": 'p\n  :up shout\ninclude @/_part\nimg(src="./lgo.svg")',
      "src/_part.pug": "hr\np= wanted",
      "src/logo.svg": svg(1, 1),
    });
    const { errors, warnings } = await build(name, root);
    expect(errors).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining("App.pug:4:9")]);
    expect(warnings[0]).toContain("Did you mean `logo.svg`?");

    const code = outputOf(root);
    expect(code).toContain("SHOUT");
    const lines = code.slice(0, code.indexOf("wanted")).split("\n");
    const position = { line: lines.length, column: lines.at(-1).length };
    const map = new TraceMap(outputOf(root, "main.js.map"));
    expect(originalPositionFor(map, position)).toMatchObject({
      source: expect.stringMatching(/src\/_part\.pug$/),
      line: 2,
    });
  });

  test("reports every error of a template, each in its own file", async () => {
    const root = appWith({
      "src/main.js": EXPORT,
      "src/App.pug": 'p\n  Missing\ninclude _part\nimg(src=require("./gone.png"))',
      "src/_part.pug": "hr\nhr\np= 1 +* 2",
    });
    const text = (await build(name, root)).errors.join("\n");
    for (const place of ["App.pug:2:3", "_part.pug:3:7", "App.pug:4:17"]) {
      expect(text).toContain(place);
    }
    expect(text).toContain("[required-file-not-found]");
    expect(text).not.toContain("node:internal");
  });

  test("in watch mode, rebuilds for an include, and recovers from a broken or missing one", async () => {
    const root = appWith({
      "src/main.js": EXPORT,
      "src/App.pug": "include @/_part",
      "src/_part.pug": "p= (",
    });
    const latest = await watch(name, root);
    const shown = () => latest()?.errors.join() || (latest() && outputOf(root));
    // A watcher may still be starting, so the file is saved until it is noticed.
    const save = (files, text) =>
      expect
        .poll(() => shown()?.includes(text) || write(root, files), {
          interval: 700,
          timeout: 60_000,
        })
        .toBe(true);
    await save({}, "_part.pug:1:");
    await save({ "src/_part.pug": "p first text" }, "first text");
    await save({ "src/_part.pug": "p second text" }, "second text");
    await save({ "src/_part.pug": "include _later" }, "[include-not-found]");
    await save({ "src/_later.pug": "p third text" }, "third text");
    await save({ "src/App.pug": "include @/_aliased" }, "[include-not-found]");
    await save({ "src/_aliased.pug": "p fourth text" }, "fourth text");
  });

  test("a server build runs in Node, whatever the option `mithril` says", async () => {
    const root = appWith({
      "src/main.js": `import { renderToString } from "pugm/server";
        import App from "./App.pug";
        renderToString(App, { name: "Ada" }).then(console.log);`,
      "src/App.pug": 'p= name\nimg(src="./logo.svg")',
      "src/logo.svg": svg(1, 1),
    });
    const options = { assets: false, ...(name !== "rollup" && { mithril: "global" }) };
    expect(await build(name, root, { server: true, options })).toEqual(CLEAN);
    const script = path.join(root, "dist/assets/main.cjs");
    expect(execFileSync(process.execPath, [script], { encoding: "utf8" })).toBe(
      '<p>Ada</p><img src="./logo.svg">\n',
    );
  });
});

describeInBrowser("the page's own Mithril", (newPage) => {
  const mithril = fs.readFileSync(path.join(project, "node_modules/mithril/mithril.js"), "utf8");
  const before = `<script src="/mithril.js"></script><p id="host"></p>
    <script>let draws = 0; m.mount(host, { view: () => ++draws })</script>`;
  const files = {
    "mithril.js": mithril,
    "src/main.js": `import m from "mithril";
      import { mount } from "pugm/runtime";
      import App from "./App.pug";
      globalThis.isSame = m === globalThis.m;
      mount(document.querySelector("#app"), App, { model: { names: ["a", "b"], text: "" } });`,
    "src/App.pug": `- globalThis.redraw = () => m.redraw()
input(data-bind="text")
each name in names
  li(key=name): b= name + text`,
  };

  async function check(name, root) {
    // Only Mithril's renderer has this message.
    const mark = "Node is currently being rendered to and thus is locked";
    expect(mithril).toContain(mark);
    expect(outputOf(root)).not.toContain(mark);
    const page = await newPage();
    await page.goto(await serve(root, { before, isModule: name === "vite" }));
    expect(await page.evaluate("isSame")).toBe(true);
    const draws = await page.evaluate("draws");
    await page.evaluate("redraw()");
    await expect.poll(() => page.textContent("#host")).toBe(String(draws + 1));
    await page.fill("input", "!");
    await expect.poll(() => page.textContent("#app")).toBe("a!b!");
  }

  test.for(BUNDLERS)('%s bundles none with `mithril: "global"`', async (name) => {
    const root = appWith(files);
    expect(await build(name, root, { options: { mithril: "global" } })).toEqual(CLEAN);
    await check(name, root);
  });

  test.for(BUNDLERS)("%s takes it from the module that the option names", async (name) => {
    const root = appWith({
      ...files,
      // The global is hidden while the bundle loads, so only the module can lead to it.
      "mithril.js": `${mithril}; window.flarum = m`,
      "src/host.js": "export default globalThis.flarum; delete globalThis.m;",
      "src/main.js": files["src/main.js"]
        .replace('"mithril"', '"./host.js"')
        .replace("globalThis.m", "globalThis.flarum"),
    });
    expect(await build(name, root, { options: { mithril: "@/host.js" } })).toEqual(CLEAN);
    await check(name, root);
  });
});

describeInBrowser("styles", (newPage) => {
  test.for([
    ["webpack", "no rule for CSS", { takesCss: false }],
    ["rspack", "no rule for CSS", { takesCss: false }],
    ["webpack", 'css: "inject"', { options: { css: "inject" } }],
    ["esbuild", 'css: "inject"', { options: { css: "inject" } }],
  ])("%s with %s adds the sheets from the script", async ([name, , settings]) => {
    const root = appWith(APP, { sass: "sass" });
    const page = await newPage();
    await checkApp(name, root, page, settings);
    expect(await page.evaluate("document.adoptedStyleSheets.length")).toBe(2);
  });
});

describe("sheets", () => {
  const styled = (lang, css) => ({
    "src/main.js": EXPORT,
    "src/App.pug": `p\nstyle(scoped lang="${lang}").\n  ${css}`,
  });

  test("Rollup hands them to a plugin for CSS", async () => {
    const root = appWith(styled("css", "p { top: 0 }"));
    expect(await build("rollup", root, { takesCss: true })).toEqual(CLEAN);
    expect(outputOf(root, "main.css")).toMatch(/p\.p-\w+ \{ top: 0/);
  });

  test("webpack's own sass-loader compiles them, with its options", async () => {
    const root = appWith(styled("scss", "p { top: $fromConfig }"));
    expect(await build("webpack", root)).toEqual(CLEAN);
    expect(outputOf(root)).toMatch(/p\.p-\w+ ?\{\s*top: ?77px/);
  });

  test.for(["webpack", "rollup", "esbuild"])("%s says why it cannot make CSS", async (name) => {
    const errorOf = async (files) =>
      (await build(name, appWith(files), { takesCss: false })).errors.join();
    expect(await errorOf(styled("scss", "p { top: $nope }"))).toMatch(/App\.pug:3:12/);
    expect(await errorOf(styled("less", "p { top: 0 }"))).toContain("[unsupported-style-language]");
  });

  test("an injected one warns of a missing file and of an @import", async () => {
    const root = appWith(
      styled("css", '@import "a.css"; p { content: "url(./no.png)"; background: url(./gone.png) }'),
    );
    const { warnings } = await build("rollup", root);
    expect(warnings).toEqual([
      expect.stringMatching(/App\.pug:3:3.*import-in-scoped-style/),
      expect.stringMatching(/App\.pug:3:62.*gone\.png/),
    ]);
  });
});
