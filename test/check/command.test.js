import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { bin, eventually, list, node, pugm, read, STACK_FRAME, start } from "../cli/command.js";
import { appWith, write } from "../support/folder.js";
import { errorsIn, marksIn, placeOf, projectWith, withSetup } from "./project.js";

const card = (markup) => withSetup("interface Attrs { title: string }", markup);
const caller = (attrs) =>
  `import m from "mithril";\nimport Card from "./views/Card.pug";\nm(Card, ${attrs});\n`;

test("an error has its place and a frame, and nothing is written into the project", async () => {
  const folder = projectWith({ "views/Card.pug": card("h1= titel") });
  const { status, stdout, stderr } = await pugm(folder, "check views");
  expect(status).toBe(1);
  expect(stderr).toMatch(/Card\.pug:3:5.*Did you mean 'title'.*> 3 \| h1= titel\n +\| {5}\^/s);
  expect(stdout).toBe("Checked 1 template: 1 error\n");
  expect(fs.readdirSync(folder).sort()).toEqual(["node_modules", "package.json", "views"]);
  expect(list(folder, "views")).toEqual(["Card.pug"]);
});

test("without TypeScript, it says what to install", async () => {
  const { status, stderr } = await pugm(appWith({ "Card.pug": card("p") }), "check .");
  expect(status).toBe(2);
  expect(stderr).toContain("npm install --save-dev typescript");
  expect(stderr).not.toMatch(STACK_FRAME);
});

test("a TypeScript that is too old is refused, and no tsconfig is blamed", async () => {
  const manifest = '{ "name": "typescript", "version": "5.4.5" }';
  const folder = appWith({
    "Card.pug": card("p"),
    "node_modules/typescript/package.json": manifest,
  });
  const { status, stderr } = await pugm(folder, "check .");
  expect([status, stderr]).toEqual([2, expect.stringContaining("needs 5.5 or later, not 5.4.5")]);
});

test("the user's tsconfig decides the strictness and the aliases", async () => {
  const files = {
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    "base/tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["../src/*"] } } }',
    "tsconfig.app.json": `{
      "extends": "./base/tsconfig.json", // A comment, and a last comma.
      "compilerOptions": { "strict": true, "noUncheckedIndexedAccess": true, "module": "preserve", },
      "include": ["src"]
    }`,
    "src/Card.pug": card("p= title"),
    "src/Page.pug": withSetup(
      'import Card from "@/Card.pug"\ninterface Attrs { titles: string[] }',
      "Card(«title=titles[0])",
    ),
  };
  expect((await errorsIn(projectWith(files), "src")).map(placeOf)).toEqual(marksIn(files));
});

test("a broken tsconfig is named", async () => {
  const folder = projectWith({ "Card.pug": "p", "tsconfig.json": '{ "extends": "./gone.json" }' });
  const { status, stderr } = await pugm(folder, "check .");
  expect(status).toBe(2);
  expect(stderr).toMatch(/tsconfig\.json.*gone\.json, which does not exist/s);
});

test("--emit gives plain tsc the real attrs, and tidies up after a template", async () => {
  const compilerOptions = { strict: true, noEmit: true, module: "preserve", types: [] };
  const folder = projectWith(
    {
      "tsconfig.json": JSON.stringify({
        compilerOptions: { ...compilerOptions, allowArbitraryExtensions: true },
      }),
      "views/Card.pug": card("p= title"),
      "views/Old.pug": "p",
      "views/Own.d.pug.ts": "export {};\n",
      "main.ts": caller('{ title: "a" }'),
    },
    undefined,
    { "@types/mithril": "@types/mithril" },
  );
  expect((await pugm(folder, "check views --emit")).status).toBe(0);
  write(folder, { "main.ts": caller("{ title: 1 }") });
  const { output } = await node(folder, ["node_modules/typescript/bin/tsc"]);
  expect(output).toMatch(/main\.ts\(3,.*'number' is not assignable to type 'string'/s);

  fs.rmSync(path.join(folder, "views/Old.pug"));
  write(folder, { "views/Card.pug": withSetup("interface Attrs { title: number }", "p") });
  const stale = { status: 1, stderr: expect.stringContaining("stale-declarations") };
  expect(await pugm(folder, "check views")).toMatchObject(stale);
  expect((await pugm(folder, "check views --emit")).status).toBe(0);
  expect(list(folder, "views")).toEqual(["Card.d.pug.ts", "Card.pug", "Own.d.pug.ts"]);
  expect(read(folder, "views/Own.d.pug.ts")).toBe("export {};\n");
});

test("--watch follows templates, includes and scripts, and ends on Ctrl-C", async () => {
  const folder = projectWith({
    "views/Card.pug": card("include ../parts/_title"),
    "parts/_title.pug": "h1= title",
    "main.ts": caller('{ title: "a" }'),
  });
  const watcher = start(folder, process.execPath, [bin, "check", "views", "--watch"]);
  await eventually(() => expect(watcher.stdout).toMatch(/no errors\nWatching/));
  for (const [name, text, verdict] of [
    ["parts/_title.pug", "h1= titel", "1 error"],
    ["main.ts", caller("{}"), "2 errors"],
    ["views/Card.pug", "p", "no errors"],
  ]) {
    write(folder, { [name]: text });
    await eventually(() => expect(watcher.stdout.endsWith(`: ${verdict}\n`), name).toBe(true));
  }
  watcher.child.kill("SIGINT");
  expect((await watcher.exit).status).toBe(0);
});

test("includes are found through the tsconfig's paths, in packages and from the root", async () => {
  const files = {
    "tsconfig.json":
      '{ "compilerOptions": { "module": "preserve", "paths": { "@/*": ["./src/*"] } } }',
    "node_modules/kit/_button.pug": "button= title.«a",
    "src/parts/_nav.pug": "nav= title.«b",
    "_top.pug": "p= title.«c",
    "src/Card.pug": card("include @/parts/_nav\ninclude kit/_button\ninclude /_top"),
  };
  const errors = await errorsIn(projectWith(files), "src");
  expect(errors.map(placeOf).sort()).toEqual(marksIn(files).sort());
});

test("a likely misspelling of an attribute or an event is a warning", async () => {
  const files = {
    "Form.pug": `input(«placeholdr="x" «onclik=f «aria-lable="a" «tpye="text" «onpointerdwn=f)
a(foo="1" date="2" hx-get="/" onpick=f onfocusin=f oncreate=f key=1 Href="/" itemprop="url")
my-field(placeholdr="x" onclik=f)`,
  };
  const { status, stdout } = await pugm(projectWith(files), "check --json");
  const warnings = JSON.parse(stdout);
  expect([status, warnings.map(placeOf)]).toEqual([0, marksIn(files)]);
  const guesses = warnings.map(({ message }) => /mean `(.*)`/.exec(message)[1]);
  expect(guesses).toEqual(["placeholder", "onclick", "aria-label", "type", "onpointerdown"]);
});

test.each([
  ["a bundler", { "vite.config.js": "" }, true],
  ["assets: true", { "pugm.config.js": "export default { assets: true }" }, true],
  ["no bundler", {}, false],
  [
    "assets: false",
    { "vite.config.js": "", "pugm.config.js": "export default { assets: false }" },
    false,
  ],
])("an asset that is missing, with %s", async (_, files, isReported) => {
  const urls = ["./nope.svg", "./logo.svg#a", "@/aliased.svg", "/public.svg"];
  const template = urls.map((url) => `img(src="${url}")`).join("\n");
  const folder = projectWith({ ...files, "views/Card.pug": template, "views/logo.svg": "" });
  const { stdout } = await pugm(folder, "check --json views");
  expect(JSON.parse(stdout)).toMatchObject(
    isReported ? [{ code: "asset-not-found", line: 1 }] : [],
  );
});
