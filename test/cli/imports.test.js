import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import webpack from "webpack";
import { appWith, folderWith } from "../support/folder.js";
import { htmlOf, list, pugm, read } from "./command.js";

const page = `script(setup).
  import Card from "../Card.pug"
  import Chip from "./_Chip.pug"
  import Far from "../../shared/Far.jade"
  import { shout } from "../../lib/shout.mjs"
div
  Card(text=shout($root.name))
  Chip
  Far
`;
const site = {
  "views/pages/Page.pug": page,
  "views/pages/_Chip.pug": "i chip",
  "views/Card.pug": "b= text",
  "shared/Far.jade": "u far",
  "lib/shout.mjs": "export const shout = (text) => text.toUpperCase();",
};
const HTML = "<div><b>ADA</b><i>chip</i><u>far</u></div>";
const modules = ["Card", "_external/shared/Far", "pages/Page", "pages/_Chip"];

test.for([
  ["module", "esm", false],
  ["module", "cjs", true],
  ["commonjs", "esm", true],
  ["commonjs", "cjs", false],
  [undefined, "cjs", false],
])("in a package of type %s, %s output runs as it is", async ([type, format, needsManifest]) => {
  const folder = appWith({ ...site, "package.json": JSON.stringify({ type }) });
  const args = `compile views -o build/out --no-dts --module ${format}`;
  const expected = [
    ...modules.map((stem) => `${stem}.js`),
    ...(needsManifest ? ["package.json"] : []),
  ];
  for (let run = 0; run < 2; run++) {
    expect(await pugm(folder, args)).toMatchObject({ status: 0, stderr: "" });
    expect(list(folder, "build/out")).toEqual(expected.sort());
  }
  expect(await htmlOf(folder, "build/out/pages/Page.js", { format })).toBe(HTML);
});

test("the folder's package.json follows a change of format", async () => {
  const folder = appWith(site);
  await pugm(folder, "compile views -o out --module cjs");
  await pugm(folder, "compile views -o out");
  expect(await htmlOf(folder, "out/pages/Page.js")).toBe(HTML);
  await pugm(folder, "compile views -o again");
  await pugm(folder, "compile views -o again --module cjs");
  expect(await htmlOf(folder, "again/pages/Page.js", { format: "cjs" })).toBe(HTML);
  expect(list(folder, "again")).toEqual(list(folder));
});

test("among other people's scripts, the other format gets its own extension", async () => {
  const folder = appWith({ ...site, "out/main.js": "export {};" });
  await pugm(folder, "compile views -o out --module cjs");
  const outputs = modules.flatMap((stem) => [`${stem}.cjs`, `${stem}.d.cts`]);
  expect(list(folder)).toEqual([...outputs, "main.js"].sort());
  expect(await htmlOf(folder, "out/pages/Page.cjs", { format: "cjs" })).toBe(HTML);
});

test("one file brings the templates that it imports, into a linked folder too", async () => {
  const folder = appWith({ ...site, "deep/down/real/.keep": "" });
  fs.symlinkSync("deep/down/real", path.join(folder, "out"));
  await pugm(folder, "compile views/pages/Page.pug -o out");
  expect(await htmlOf(folder, "out/Page.js")).toBe(HTML);
});

test("outputs can stand beside their sources, and templates can import each other", async () => {
  const folder = appWith({
    "v/Outer.pug": 'script(setup).\n  import Inner from "./Inner.pug"\np\n  Inner',
    "v/Inner.pug": 'script(setup).\n  import Outer from "./Outer.pug"\nif deeper\n  Outer\ni b',
  });
  await pugm(folder, "compile v -o v");
  expect(await htmlOf(folder, "v/Outer.js")).toBe("<p><i>b</i></p>");
});

test("TypeScript output and declarations import what exists", async () => {
  const folder = appWith({
    "v/A.pug": `script(setup).
  import Card from "./Card.pug"
  import type { User } from "../types.js"
  interface Attrs { user: User }
Card`,
    "v/Card.pug": "p",
    "types.ts": "export interface User { name: string }",
  });
  await pugm(folder, "compile v -o out/ts --lang ts");
  await pugm(folder, "compile v -o out/js");
  expect(list(folder, "out/ts")).toEqual(["A.ts", "Card.ts"]);
  expect(read(folder, "out/ts/A.ts")).toContain('from "./Card.js"');
  expect(read(folder, "out/ts/A.ts")).toContain('from "../../types.js"');
  expect(read(folder, "out/js/A.d.ts")).toContain('from "../../types.js"');
  expect(read(folder, "out/js/A.d.ts")).not.toContain('Card.pug"');
});

test("an import of a missing template gets a located warning", async () => {
  const folder = folderWith({ "v/A.pug": 'script(setup).\n  import Card from "./Card.pug"\nCard' });
  const { status, stderr } = await pugm(folder, "compile v -o out");
  expect(stderr).toContain(
    "v/A.pug:2:21: warning: The imported template ./Card.pug does not exist",
  );
  expect(status).toBe(0);
});

test("an output never replaces a script that its template imports", async () => {
  const script = "export const n = 1;";
  const folder = folderWith({
    "v/A.pug": 'script(setup).\n  import { n } from "./A.js"\np= n',
    "v/A.js": script,
  });
  const { status, stderr } = await pugm(folder, "compile v -o v");
  expect(stderr).toContain("would replace v/A.js");
  expect([status, read(folder, "v/A.js")]).toEqual([1, script]);
});

test("in a folder marked as a module, imports are named in full for webpack and Node", async () => {
  const folder = appWith({
    "package.json": '{ "type": "commonjs" }',
    "views/A.pug": `script(setup).
  import util from "./util"
  import lib from "../lib"
  import Stream from "mithril/stream"
  interface Attrs { later?: Stream<string> }
p= util + lib + Stream("c")()`,
    "views/util.js": 'module.exports = "a";',
    "lib/index.js": 'module.exports = "b";',
  });
  await pugm(folder, "compile views -o out");
  expect(await htmlOf(folder, "out/A.js")).toBe("<p>abc</p>");
  expect(read(folder, "out/A.d.ts")).toContain('"mithril/stream"');
  const config = { context: folder, mode: "none", entry: "./out/A.js", externals: ["mithril"] };
  const stats = await promisify(webpack)({
    ...config,
    output: { path: path.join(folder, "dist") },
  });
  expect(stats.compilation.errors.map(String)).toEqual([]);
  expect(read(folder, "dist/main.js")).toContain('module.exports = "b"');
});
