import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import { build } from "vite";
import { expect, test } from "vitest";
import pugm from "../../dist/vite-plugin/index.js";
import { appWith, folderWith, write } from "../support/folder.js";
import { eventually, project, serve } from "./support.js";

async function compilerFor(files, settings) {
  const app = await serve({ "App.pug": "p", ...files }, settings);
  const codeOf = async (url) => (await app.server.transformRequest(url)).code;
  async function takes(id) {
    write(app.root, { [id.split("?")[0]]: "p" });
    return (await codeOf(`/${id}`).catch(String)).includes('m("p")');
  }
  return { ...app, codeOf, takes };
}

test("an unknown option or a bad value is refused at once", async () => {
  expect(() => pugm({ exclud: "a" })).toThrow("Did you mean `exclude`?");
  expect(() => pugm({ dev: "yes" })).toThrow("true or false");
  await expect(serve({}, { options: { include: [3] } })).rejects.toThrow("a glob, a RegExp");
  const faulty = serve({ "pugm.config.js": "export default {\n  optimise: false }" });
  await expect(faulty).rejects.toMatchObject({ code: "unknown-option", line: 2 });
});

test("require() gives the function itself", () => {
  const require = createRequire(path.join(appWith(), "vite.config.cjs"));
  expect(require("pugm/vite")().name).toBe("pugm");
});

test("pugm.config.js applies, under the plugin's options, and an edit to it restarts", async () => {
  const { codeOf, edit } = await compilerFor(
    {
      "pugm.config.js": `export default { module: "cjs", lang: "ts", directives: false,
        filters: { a: () => "config a", b: () => "config b" } }`,
      "App.pug": 'p(data-visible="x")\n  :a\n  :b',
    },
    { options: { filters: { b: () => "option b" } } },
  );
  expect(await codeOf("/App.pug")).toMatch(/data-visible.*config a.*option b.*export default/s);
  await edit("pugm.config.js", "config a", "edited");
  await eventually(() => codeOf("/App.pug").catch(String)).toContain("edited");
});

test("other plugins' requests are left alone", async () => {
  const { takes, codeOf } = await compilerFor({});
  for (const id of ["A.pug", "A.JADE", "A.pug?other"]) expect(await takes(id), id).toBe(true);
  for (const id of ["A.pug?vue&type=template", "A.pug?url", "A.pug.js"])
    expect(await takes(id), id).toBe(false);
  expect(await codeOf("/App.pug?raw")).toContain('export default "p"');
});

test("include and exclude choose the templates", async () => {
  const options = { include: ["views/**", /\.tpl$/], exclude: "**/old/*" };
  const { takes } = await compilerFor({}, { options });
  for (const id of ["views/a/B.pug", "C.tpl"]) expect(await takes(id), id).toBe(true);
  for (const id of ["A.pug", "views/old/B.pug", "views/c.js"])
    expect(await takes(id), id).toBe(false);
});

test("an include finds aliases, the root and packages, and is watched outside the root", async () => {
  const outside = folderWith({ "_far.pug": "p far" });
  const { codeOf } = await compilerFor(
    {
      "App.pug": "include @/_far\ninclude ~near\ninclude /parts/_top\ninclude kit/_button",
      "parts/_near.pug": "p near",
      "parts/_top.pug": "p top",
      "node_modules/kit/package.json": '{ "name": "kit" }',
      "node_modules/kit/_button.pug": "p kit",
    },
    {
      resolve: {
        alias: [
          { find: "@", replacement: outside },
          { find: /^~/, replacement: "/parts/_" },
        ],
      },
    },
  );
  expect(await codeOf("/App.pug")).toMatch(/"far".*"near".*"top".*"kit"/s);
  const afterSave = () =>
    codeOf("/App.pug").finally(() => write(outside, { "_far.pug": "p saved" }));
  await eventually(afterSave).toContain('"saved"');
});

test("imports and includes follow resolve.tsconfigPaths, in the dev server and a build", async () => {
  const files = {
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json":
      '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } }, "include": ["src"] }',
    "App.pug": 'script(setup).\n  import Page from "./src/Page.pug"\nPage',
    "src/Page.pug": `script(setup).
  import { word } from "@/lib/word"
  import Card from "@/lib/Card.pug"
include @/lib/_nav
Card= word`,
    "src/lib/word.ts": 'export const word: string = "from a script";',
    "src/lib/Card.pug": "p from a card",
    "src/lib/_nav.pug": "nav from an include",
  };
  const settings = { resolve: { tsconfigPaths: true } };
  const { codeOf, logs } = await compilerFor(files, settings);
  expect(await codeOf("/src/Page.pug")).toMatch(/src\/lib\/word\.ts.*src\/lib\/Card.*an include/s);
  expect(logs).toEqual([]);
  const { output } = await build({ ...project(files, settings).config, build: { write: false } });
  for (const words of ["a script", "a card", "an include"]) expect(output[0].code).toContain(words);
});

test("the dev server turns dev on, prints warnings and reads any encoding", async () => {
  const { codeOf, logs } = await compilerFor({
    "App.pug": Buffer.from('\ufeffinput(data-bind="name" title="Grüße")', "utf16le"),
    "Old.pug": Buffer.from("p\np Grüße", "latin1"),
  });
  expect(await codeOf("/App.pug")).toMatch(/checkWrites\(.*Grüße/s);
  expect(await codeOf("/Old.pug")).toContain("Grüße");
  expect(logs).toEqual([expect.stringMatching(/Old\.pug:2:5.*Windows-1252/)]);
});

test("the dev server compiles no template that server.fs keeps from a browser", async () => {
  const outside = folderWith({ "Private.pug": "p private words" });
  const { url } = await serve({ "App.pug": "p" });
  const response = await fetch(`${url}@fs${outside}/Private.pug?import`);
  expect(await response.text()).not.toContain("private words");
});

test("Vitest imports templates, with and without a DOM", async () => {
  const spec = (environment, render) => `// @vitest-${"environment"} ${environment}
    import m from "mithril"; import { expect, test } from "vitest";
    import { renderToString } from "pugm/server"; import View from "./View.pug";
    test("draws", async () => expect(${render}).toBe("<p>Hello, Ann</p>"));`;
  const files = {
    "vite.config.js": 'import pugm from "pugm/vite"; export default { plugins: [pugm()] };',
    "View.pug": 'script(setup).\n  const word: string = "Hello"\np #{word}, #{name}',
    "node.test.js": spec("node", 'await renderToString(View, { name: "Ann" })'),
    "dom.test.js": spec(
      "jsdom",
      '(m.render(document.body, m(View, { name: "Ann" })), document.body.innerHTML)',
    ),
  };
  const cwd = appWith(files, { vitest: "vitest", jsdom: "jsdom" });
  const command = ["node_modules/vitest/vitest.mjs", "run", "--reporter=json"];
  const { stdout } = await promisify(execFile)(process.execPath, command, { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 2, success: true });
});
