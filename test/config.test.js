import path from "node:path";
import { expect, test } from "vitest";
import { compileOptions } from "../src/host/config/merge.ts";
import { htmlOf, list, pugm, read, STACK_FRAME } from "./cli/command.js";
import { appWith, folderWith } from "./support/folder.js";

const options = '{ basedir: "parts", dts: false, filters: { up: (text) => text.toUpperCase() } }';
const site = { "views/A.pug": "p\n  include /b\n  :up loud", "parts/b.pug": "b" };

test.for([
  [
    "pugm.config.js",
    "module",
    `import { defineConfig } from "pugm";\nexport default defineConfig(${options});`,
  ],
  ["pugm.config.js", "module", `export default await Promise.resolve(${options});`],
  ["pugm.config.js", undefined, `export default ${options};`],
  ["pugm.config.js", undefined, `module.exports = ${options};`],
  ["pugm.config.mjs", "commonjs", `export default ${options};`],
  ["pugm.config.cjs", "module", `module.exports = require("pugm").defineConfig(${options});`],
])("%s in a package of type %s, seen from a folder below: %s", async ([name, type, text]) => {
  const folder = appWith({ ...site, [name]: text, "package.json": JSON.stringify({ type }) });
  const result = await pugm(path.join(folder, "views"), "compile . -o ../out");
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(list(folder)).not.toContain("A.d.ts");
  expect(await htmlOf(folder, "out/A.js")).toBe("<p><b></b>LOUD</p>");
});

test("flags win over the config, and --config names another", async () => {
  const folder = appWith({
    "A.pug": "include /b",
    "etc/other.js": 'export default { module: "cjs", dts: false, basedir: "." };',
    "etc/b.pug": "p beside the config",
    "pugm.config.js": "throw 1;",
  });
  await pugm(folder, "compile A.pug -o out -c etc/other.js --module esm --dts");
  expect(list(folder)).toEqual(["A.d.ts", "A.js"]);
  expect(read(folder, "out/A.js")).toMatch(/^import [^]*beside the config/m);
});

test("a config above the project is not run", async () => {
  const folder = folderWith({
    "pugm.config.js": "throw 1;",
    "app/package.json": "{}",
    "app/A.pug": "p",
  });
  expect((await pugm(path.join(folder, "app"), "compile A.pug")).status).toBe(0);
});

test.for([
  [
    "export default {\n  sourcemap: true };",
    /:2:3: error: .*`sourcemap`.*Did you mean `sourceMap`/,
  ],
  ['export default { "zzzzzz": 1 };', /:1:19: error: .*The options are basedir, /],
  ['export default {\n\n  lang: "coffee" };', /:3:3: error: .*lang/],
  ["export default { basedir: 3 };", /:1:18: error: .*basedir/],
  ['export default { dts: "no" };', /:1:18: error: .*`dts`.*true or false/],
  ["export default {\n  dev: true,,\n};", /:2:13: error: The config could not be loaded/],
  ["\nexport default { dev: nope };", /:2:23: error: .*nope is not defined/],
  ['import "no-such-package";', /error: .*no-such-package/],
  ["module.exports = {};", /:1:1: error: .*Rename it to pugm.config.cjs/],
  ["export const dev = true;", /: error: The config does not export an object/],
  ["export default () => ({});", /: error: The config does not export an object/],
])("a faulty config: %s", async ([text, message]) => {
  const folder = appWith({ "A.pug": "p", "pugm.config.js": text });
  const { status, stdout, stderr } = await pugm(folder, "compile A.pug");
  expect(stderr).toMatch(/^pugm.config.js:/);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(STACK_FRAME);
  expect([status, stdout]).toEqual([2, ""]);
});

test("an ES config in a CommonJS package is told its name", async () => {
  const folder = folderWith({
    "A.pug": "p",
    "package.json": '{ "type": "commonjs" }',
    "pugm.config.js": "export default {};",
  });
  expect((await pugm(folder, "compile A.pug")).stderr).toContain("Rename it to pugm.config.mjs");
});

test("layers of options: filters add up, and undefined overrides nothing", () => {
  const [a, b] = [() => "a", () => "b"];
  const config = { dev: true, lang: "ts", dts: false, filters: { a } };
  expect(compileOptions(config, { dev: undefined, lang: "js", filters: { b } })).toStrictEqual({
    dev: true,
    lang: "js",
    filters: { a, b },
  });
});
