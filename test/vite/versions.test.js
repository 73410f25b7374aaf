// What must hold under each major version of Vite.
import fs from "node:fs";
import path from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { eventually, project, serve, VERSIONS } from "./support.js";

const APP = {
  "App.pug": `script(setup).
  import shout from "shout"
  import Counter from "./Counter.pug"
  let draft: string = ""
main
  h1= shout("one")
  include @parts/_note
  input#bound(data-bind="draft")
  input#free
  Counter
  output= draft
`,
  "Counter.pug": "script(setup).\n  let count = 0\nbutton(onclick=() => count++) #{count}\n",
  "parts/_note.pug": "//- A note.\np.note= Math.hypot(3, 4)\n",
  "node_modules/shout/package.json": '{ "name": "shout", "version": "1.0.0" }',
  "node_modules/shout/index.js": "module.exports = (text) => text.toUpperCase();",
};
const resolve = { alias: { "@parts": "/parts" } };

/** Where the map says that the first `text` in the code comes from. */
function origin(code, map, text) {
  const lines = code.slice(0, code.indexOf(text)).split("\n");
  const place = { line: lines.length, column: lines.at(-1).length };
  const { source, line } = originalPositionFor(new TraceMap(map), place);
  return `${path.basename(source)}:${line}`;
}

describe.each(VERSIONS)("%s", (version) => {
  describeInBrowser("in a browser", (newPage) => {
    test("three edits, an error and its mending keep state, focus and typed text", async () => {
      const { edit, open, logs } = await serve(APP, { version, resolve });
      const page = await newPage();
      const loads = await open(page);
      await page.click("button");
      await page.fill("#bound", "bound");
      await page.locator("#free").pressSequentially("fee");
      await page.keyboard.press("Home");
      await page.keyboard.press("ArrowRight");

      await edit("App.pug", '"one"', '"two"');
      await page.waitForSelector("h1:text-is('TWO')");
      await edit("App.pug", "  input#bound", "  input#new\n  hr\n  input#bound");
      await page.waitForSelector("#new");
      await edit("parts/_note.pug", "p.note", "hr\np.changed");
      await page.waitForSelector(".changed");
      expect(logs).toEqual([]);

      await edit("parts/_note.pug", "(3, 4)", "(3, 4 4)");
      const overlay = page.locator("vite-error-overlay");
      expect(await overlay.locator(".file").textContent()).toMatch(/parts\/_note\.pug:3:27$/);
      expect(await overlay.locator(".frame").textContent()).toContain("Math.hypot(3, 4 4)");
      expect(await overlay.locator(".message").textContent()).toMatch(/from .*App\.pug:7:11/);
      expect(await overlay.locator(".stack").textContent()).toBe("");
      await edit("parts/_note.pug", "(3, 4 4)", "(6, 8)");
      await page.waitForSelector(".changed:text-is('10')");
      expect(await overlay.count()).toBe(0);

      await page.keyboard.type("r");
      expect(await page.inputValue("#free")).toBe("free");
      expect(await page.inputValue("#bound")).toBe("bound");
      expect(await page.inputValue("#new")).toBe("");
      await page.click("button");
      await eventually(() => page.innerText("button")).toBe("2");
      expect(await page.inputValue("#free")).toBe("free");
      expect(await page.innerText("output")).toBe("bound");
      expect(loads()).toBe(1);
    });

    test("a page that starts with a missing include recovers when the file appears", async () => {
      const { save, open } = await serve({ "App.pug": "include _late" }, { version });
      const page = await newPage();
      await open(page);
      await page.waitForSelector("vite-error-overlay");
      await save("_late.pug", "p(");
      await page.waitForSelector("vite-error-overlay .file:has-text('_late.pug')");
      await save("_late.pug", "p Here");
      await page.waitForSelector("p:text-is('Here')");
    });
  });

  test("the scan finds a package that only a template imports, past a faulty one", async () => {
    const main = 'import "./App.pug"; import("./Bad.pug");';
    const files = { ...APP, "main.js": main, "Bad.pug": "p(" };
    const { server } = await serve(files, { version, resolve });
    const { depsOptimizer } = server.environments.client;
    await depsOptimizer.scanProcessing;
    const { discovered, optimized } = depsOptimizer.metadata;
    const found = Object.keys({ ...discovered, ...optimized }).sort();
    expect(found).toEqual(["mithril", "pugm/internal", "pugm/runtime", "shout"]);
  });

  test("the dev server maps code back to an included file", async () => {
    const { server } = await serve(APP, { version, resolve });
    const { code, map } = await server.transformRequest("/App.pug");
    expect(origin(code, map, "Math.hypot")).toBe("_note.pug:2");
  });

  test("a server renders a template, with no hot code, and sees an edit to an include", async () => {
    const render = `import { renderToString } from "pugm/server"; import App from "./App.pug";
      export default () => renderToString(App);`;
    const { server, edit } = await serve({ ...APP, "render.js": render }, { version, resolve });
    const html = async () => (await server.ssrLoadModule("/render.js")).default();
    expect(await html()).toContain('<h1>ONE</h1><p class="note">5</p>');
    const { code } = await server.environments.ssr.transformRequest("/App.pug");
    expect(code).not.toMatch(/hot\b/i);
    expect(code).toContain("withHtml");
    expect((await server.transformRequest("/App.pug")).code).not.toContain("withHtml");
    await edit("parts/_note.pug", "(3, 4)", "(6, 8)");
    await eventually(html).toContain('<p class="note">10</p>');
  });

  describe("a build", () => {
    async function build(files, settings) {
      vi.stubEnv("NODE_ENV", "production");
      onTestFinished(() => vi.unstubAllEnvs());
      const { root, config } = project(files, settings);
      const { output } = await (await import(version)).build(config);
      return { root, ...output[0] };
    }

    test("holds no dev or hot code, and maps back to an included file", async () => {
      const files = {
        ...APP,
        "Counter.pug": 'input(data-bind="name" onblur=leave)',
        "pugm.config.js": "export default { dev: true }",
      };
      const settings = { resolve, build: { sourcemap: true, minify: false } };
      const { root, code, fileName } = await build(files, settings);
      expect(code).not.toMatch(/defineHot|import\.meta\.hot|checkWrites|checkHandler|\.pug:\d/);
      const map = fs.readFileSync(path.join(root, "dist", `${fileName}.map`), "utf8");
      expect(origin(code, map, "Math.hypot")).toBe("_note.pug:2");
    });

    test("reads UTF-16, and fails at the place of a fault", async () => {
      const { code } = await build({ "App.pug": Buffer.from("\ufeffp Grüße", "utf16le") });
      expect(code).toContain("Grüße");
      const failed = await build({ "App.pug": "include _a", "_a.pug": "p\np= 1 +" }).catch(
        (e) => e,
      );
      const error = failed.errors?.[0] ?? failed;
      expect(error.loc).toMatchObject({ file: expect.stringMatching(/_a\.pug$/), line: 2 });
      expect(error.frame).toContain("p= 1 +");
    });
  });
});
