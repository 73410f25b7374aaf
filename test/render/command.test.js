import { spawnSync } from "node:child_process";
import path from "node:path";
import { expect, test } from "vitest";
import { folderWith, project } from "../support/folder.js";

const VIEW = { "View.pug": "ul.a\n  each name in names\n    li= name\n" };
const HTML = '<ul class="a"><li>&lt;b&gt;</li></ul>\n';

/** Runs in a folder that is in no project, so pugm must supply Mithril and its own helpers. */
function render(files, args, input) {
  const cwd = folderWith({ ...VIEW, ...files });
  const command = [path.join(project, "bin/pugm.js"), "render", ...args.split(" ")];
  const env = { ...process.env, NO_COLOR: "1" };
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    input,
    env,
    encoding: "utf8",
    timeout: 100_000,
  });
  return { status, stdout, stderr };
}

const printed = (stdout) => ({ status: 0, stdout, stderr: "" });

test.each([
  ["d.json", '{ "names": ["<b>"], "tag": "p", "key": 1 }'],
  ["d.yaml", "names: [<b>]"],
  ["d.mjs", 'setInterval(() => {}, 1000); export default async () => ({ names: ["<b>"] })'],
  ["named.mjs", 'export const names = ["<b>"]'],
  ["d.cjs", 'module.exports = { names: ["<b>"] }'],
  ["-", "names:\n  - <b>"],
])("data from %s", (name, text) => {
  expect(render({ [name]: text }, `View.pug ${name}`, text)).toEqual(printed(HTML));
});

test("the formats", () => {
  const run = (flags) => render({}, `View.pug - ${flags}`, '{ "names": ["x"] }').stdout;
  expect(run("--pretty")).toBe('<ul class="a">\n  <li>x</li>\n</ul>\n');
  expect(run("--format hiccup")).toBe('["ul",{"class":"a"},["li",{},"x"]]\n');
  const tree = {
    tag: "ul",
    attrs: { class: "a" },
    children: [{ tag: "li", attrs: {}, children: ["x"] }],
  };
  expect(run("--format json --pretty")).toBe(`${JSON.stringify(tree, null, 2)}\n`);
});

test("imported components, the doctype, the config's filters, and no data", () => {
  const files = {
    "Page.pug":
      'script(setup).\n  import Card from "./my parts/Card.pug"\ndoctype html\nCard(who="Ann")\n  :shout hi',
    "my parts/Card.pug": "p #{who}\n  yield",
    "pugm.config.mjs": "export default { filters: { shout: (text) => text.toUpperCase() } }",
  };
  expect(render(files, "Page.pug")).toEqual(printed("<!DOCTYPE html><p>AnnHI</p>\n"));
});

test.each([
  [
    "faulty JSON",
    { "d.json": '{\n  "a": 1,\n}' },
    "View.pug d.json",
    1,
    /^d\.json:3:1: .*\[invalid-json\]/,
  ],
  ["a module's syntax", { "d.mjs": "\nexport default {;" }, "View.pug d.mjs", 1, /^d\.mjs:2:17: /],
  ["a module that throws", { "d.mjs": "\nnull.a;" }, "View.pug d.mjs", 1, /^d\.mjs:2:6: /],
  [
    "a faulty template",
    { "B.pug": "p\np= 1 +" },
    "B.pug",
    1,
    /^B\.pug:2:\d+: .*\[invalid-expression\]/,
  ],
  [
    "missing data",
    { "B.pug": "include c", "c.pug": "p\np= user.name" },
    "B.pug",
    1,
    /^c\.pug:2:9: .*the data has/,
  ],
  ["the browser's globals", { "B.pug": "p= window.name" }, "B.pug", 1, /^B\.pug:1:\d+: .*oncreate/],
  [
    "a missing import",
    { "B.pug": 'script(setup).\n  import C from "./C.pug"\nC' },
    "B.pug",
    1,
    /^B\.pug.*C\.pug/,
  ],
  [
    "endless recursion",
    { "Loop.pug": "div: Loop" },
    "Loop.pug",
    1,
    /^Loop\.pug:1:\d+: .*without end\? \[/,
  ],
  [
    "endless waiting",
    { "d.mjs": "export default new Promise(() => {})" },
    "View.pug d.mjs",
    1,
    /never settles/,
  ],
  ["a missing file", { "data.json": "{}" }, "View.pug date.json", 2, /Did you mean data\.json/],
  ["swapped files", { "d.json": "{}" }, "d.json View.pug", 2, /template comes first/],
])("%s is reported with no stack trace", (_, files, args, status, message) => {
  const result = render(files, args);
  expect(result).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});
