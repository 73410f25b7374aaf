import fs from "node:fs";
import path from "node:path";
import pug from "pug";
import { describe, expect, test } from "vitest";
import { folderWith, write } from "../support/folder.js";
import { brief, htmlOf, parsed, parsedFile, thrownBy } from "./support.js";

const filters = {
  wrap: (text, { with: mark = "|" }) => mark + text + mark,
  options: (_, options) =>
    JSON.stringify({ ...options, filename: path.basename(options.filename) }),
  hex: { renderBuffer: (bytes) => Buffer.from(bytes).toString("hex") },
};

/** A folder of templates, named without their `.pug`. */
const templates = (files) =>
  folderWith(
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [
        name.includes(".") ? name : `${name}.pug`,
        text,
      ]),
    ),
  );

function deepFreeze(value) {
  if (typeof value !== "object" || !value || Object.isFrozen(value)) return;
  if (!ArrayBuffer.isView(value)) Object.values(Object.freeze(value)).forEach(deepFreeze);
}

describe("links as Pug does, and leaves cached files as they were", () => {
  test.each(
    Object.entries({
      "replace, append and prepend": {
        a: "//- note\nextends b\nmixin m\n  i m\nblock x\n  +m\nappend y\n  i 1\nblock prepend y\n  i 2",
        b: "block x\n  b x\np\n  block y\n    b y\nif true\n  block x",
      },
      "blocks in blocks, over three levels": {
        a: "extends b\nblock inner\n  i a\nappend outer\n  i end",
        b: "extends sub/c\nblock outer\n  p\n    block inner\n      b b\n    block outer",
        "sub/c": "block outer\n  b c\ninclude ../d",
        d: "block inner",
      },
      "a block that four levels name": {
        a: "extends b\nappend x\n  i a",
        b: "extends c\nblock x\n  i b",
        c: "extends d\nblock x\n  i c",
        d: "block x",
      },
      "blocks and mixins from an include beside extends": {
        a: "extends b\ninclude c",
        b: "block x",
        c: "mixin m\n  i\nblock x\n  +m",
      },
      "an included file with a layout of its own": {
        a: "extends b\nblock x\n  include c\n  include c",
        b: "block x",
        c: "extends d\nappend x\n  i c",
        d: "p\n  block x",
      },
      "yield, twice and passed on": {
        a: "include b\n  i a\ninclude b\ninclude d\n  i e",
        b: "yield\ninclude c\n  p\n    yield",
        c: "b\n  yield",
        d: "include c",
      },
      "a block with no yield": {
        a: "include b\n  i\ninclude c\n  i\ninclude b",
        b: "div\n  p\n    b x\n  script.\n    y\nhr",
        c: "if true\n  p z",
      },
      "a block with no yield, in a file whose layout repeats a block": {
        a: "include b\n  i",
        b: "extends c\nblock x\n  block y",
        c: "block x\nblock x",
      },
      "raw files and basedir": {
        a: "p\n  include t.txt\n  include /sub/b",
        "t.txt": "<b>#{x}</b>\r\nline\n",
        "sub/b": "include /t.txt",
      },
      filters: {
        a: ":wrap(with='*'):wrap\n  a #{b}\n\n  c\np #[:wrap d]\n:wrap\ninclude:wrap:hex t.txt\ninclude:wrap b",
        "t.txt": Buffer.from([0xff, 0, 1]),
        b: "not(pug",
      },
      "constant options": {
        a: ":options(a b=-1 + 2 c=[true, null] d={ e: `f${1}`, 'g': !0 ? 1 : 2 })\ninclude:options t.txt",
        "t.txt": "",
      },
    }),
  )("%s", (_, files) => {
    const folder = templates(files);
    const options = { basedir: folder, filters };
    const wanted = pug.renderFile(path.join(folder, "a.pug"), { ...options, doctype: "html" });
    const cache = new Map();
    expect(htmlOf(parsedFile(folder, "a.pug", { ...options, cache }))).toBe(wanted);
    for (const { template } of cache.values()) deepFreeze(template?.root);
    expect(htmlOf(parsedFile(folder, "a.pug", { ...options, cache }))).toBe(wanted);
  });
});

test("only a yield of the template or its layout places the children", () => {
  const folder = templates({
    a: "extends b\nblock x\n  include c\n  include c\n    yield",
    b: "yield\nblock x",
    c: "p\n  yield",
  });
  expect(parsedFile(folder, "a.pug").nodes).toMatchObject([
    { type: "Yield" },
    { children: [] },
    { children: [{ type: "Yield" }] },
  ]);
});

describe("script(setup) comes to the top", () => {
  const setup = "\n  script(setup).\n    let a";
  test.each([
    ["from a block deep in the layout", { a: `extends b\nblock x${setup}`, b: "p\n  block x" }],
    ["from a block that is replaced", { a: "extends b\nblock x", b: `block x${setup}\np` }],
    [
      "from the middle layout",
      { a: "extends b\nblock x", b: `extends c\nblock x${setup}`, c: "p\n  block x" },
    ],
  ])("%s", (_, files) => {
    expect(parsedFile(templates(files), "a.pug").nodes).toMatchObject([
      { type: "Setup", code: { text: "let a" } },
      { type: "Tag", children: [] },
    ]);
  });
});

test.each([
  [{ a: "include b", b: "p\n  p= +" }, "b.pug invalid-expression 2:7", ""],
  [{ a: "include haeder", header: "" }, "a.pug include-not-found 1:9", "`header.pug`"],
  [{ a: "include b", "b.jade": "" }, "a.pug include-not-found 1:9", "`b.jade`"],
  [{ a: "include 'b'", b: "" }, "a.pug include-not-found 1:9", "without quotes"],
  [{ a: "include b.d", "b.d/c": "" }, "a.pug include-unreadable 1:9", "folder"],
  [
    { a: "include b", b: "extends c", c: "include b" },
    "c.pug include-cycle 1:9",
    "b.pug → c.pug → b.pug",
  ],
  [{ a: "p\nextends b", b: "" }, "a.pug extends-not-first 2:1", ""],
  [{ a: "extends b\nextends b", b: "" }, "a.pug extends-not-first 2:1", ""],
  [{ a: "extends b\np", b: "" }, "a.pug content-beside-extends 2:1", ""],
  [{ a: "extends b\nscript(setup).", b: "" }, "a.pug setup-beside-extends 2:1", "block"],
  [{ a: "extends b\nblock mian", b: "block main" }, "a.pug unknown-block 2:1", "`main`"],
  [{ a: ":wrap(with=mark) a" }, "a.pug filter-option-not-constant 1:12", ""],
  [{ a: ":wrap(with=[1].map(x => x)) a" }, "a.pug filter-option-not-constant 1:12", ""],
  [{ a: "p\n  :wrap:broken a" }, "a.pug filter-failed 2:8", "out of ink"],
  [{ a: ":late a" }, "a.pug filter-failed 1:1", "promise"],
  [{ a: ":constructor a" }, "a.pug unknown-filter 1:1", ""],
])("%j is refused", (files, expected, words) => {
  const broken = () => {
    throw new Error("out of ink");
  };
  const settings = { filters: { ...filters, broken, late: async () => "" } };
  const error = thrownBy(() => parsedFile(templates(files), "a.pug", settings));
  expect(`${path.basename(error.filename)} ${brief(error)}`).toBe(expected);
  expect(error.message).toContain(words);
});

test("a filter comes from a package beside the template, with its dependencies", () => {
  const folder = templates({
    a: ":shout a\ninclude:shout t.txt\n:markdown-it *b*",
    "t.txt": "c",
    "node_modules/jstransformer-shout/index.js": `
      exports.render = (text) => ({ body: text.toUpperCase(), dependencies: [__filename] });
      exports.renderFile = (file) => require("path").basename(file);`,
  });
  const result = parsedFile(folder, "a.pug");
  expect(htmlOf(result)).toBe("At.txt<p><em>b</em></p>\n");
  expect(result.dependencies.map((file) => path.basename(file))).toEqual(["t.txt", "index.js"]);
});

test("the host can resolve a path", () => {
  const folder = templates({ "parts/b": "include c", "parts/c": "p" });
  const resolveInclude = (request) =>
    request.startsWith("@/") ? path.join(folder, "parts", request.slice(2)) : undefined;
  const result = parsed("include @/b", { resolveInclude });
  expect(htmlOf(result)).toBe("<p></p>");
  expect(result.dependencies).toEqual(
    ["b", "c"].map((name) => path.join(folder, `parts/${name}.pug`)),
  );
});

test("the cache parses a layout once, repeats its warnings and notices a change", () => {
  const folder = templates({ a: "extends b", b: "p(@a)= one" });
  const layout = path.join(folder, "b.pug");
  const cache = new Map();
  const [first, second] = [1, 2].map(() => parsedFile(folder, "a.pug", { cache }));
  expect(second.nodes[0].children[0].value).toBe(first.nodes[0].children[0].value);
  expect(second.warnings).toMatchObject([{ filename: layout, includedFrom: [{ line: 1 }] }]);

  const { atime, mtime } = fs.statSync(layout);
  write(folder, { "b.pug": "p(@a)= two" });
  fs.utimesSync(layout, atime, mtime);
  expect(parsedFile(folder, "a.pug", { cache }).nodes[0].children[0].value.text).toBe("two");
});
