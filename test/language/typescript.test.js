// Each piece of TypeScript gives a module that works, or an error that names its place.
import fs from "node:fs";
import path from "node:path";
import { parse } from "@babel/parser";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import m from "mithril";
import { describe, expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { renderToString } from "../../src/server/index.ts";
import { folderWith } from "../support/folder.js";
import { errorOf, load, loadModule } from "../support/load.js";

const withSetup = (setup, markup = "") =>
  `script(setup).\n${setup.replace(/^/gm, "  ")}\n${markup}`;

const DOUBLED = "const doubled = (method: any) => () => method() * 2";
const LIBRARY = "export const L = { v: 7 }; export const step = 5;";

/** The component of a template, compiled to a module of this format, beside a small library. */
async function componentOf(source, module) {
  if (module === "cjs") return load(source, { modules: { "./lib.js": { L: { v: 7 }, step: 5 } } });
  const folder = folderWith({ "lib.js": LIBRARY });
  const mithril = JSON.stringify(import.meta.resolve("mithril"));
  const file = path.join(folder, "View.js");
  fs.writeFileSync(file, compile(source).code.replace('"mithril"', mithril));
  return (await import(file)).default;
}

describe.for(["esm", "cjs"])("in %s", (module) => {
  test.for([
    [
      "let a: unknown = 1\n;(a as number)++\n;--(<number>a)\n;(a satisfies unknown as number)++",
      "a",
      "2",
    ],
    [
      "let a: any = 1\n;(a as number) += 1\n;[(a as any)] = [a + 1]\nfor ((a as any) of [a + 1]);",
      "a",
      "4",
    ],
    ['let a: typeof import("x", { with: { type: "json" } }) | 1 = 1', "a", "1"],
    ['export type A = import("x", { with: { "resolution-mode": "import" } }).A', "1", "1"],
    ["namespace N { export const a = 1 }", "N.a", "1"],
    ["export namespace A.B { export function f() { return m('i').tag } }", "A.B.f()", "i"],
    ["import { step } from './lib.js'\nnamespace N { export enum E { X = step } }", "N.E.X", "5"],
    ["namespace N { export const a = 1 }\nnamespace N { export const b = N.a + 1 }", "N.b", "2"],
    ["export function f() {}\nexport namespace f { export const a = 1 }", "f.a", "1"],
    ["enum E { X }\nnamespace E { export const all = [E.X] }", "E.all", "0"],
    ["export namespace T { export type A = 1 }\nconst a: T.A = 1", "a", "1"],
    ["export const k = 3\nenum A { X = k, Y }", "A.Y", "4"],
    ["const X = 9\nenum A { X = 1, Y = X + 1 }", "A.Y", "2"],
    ["enum Size { Size, Next = Size + 1 }", "Size[1]", "Next"],
    ["enum A { package, 'a-b', default }", "A.default + A[0]", "2package"],
    ["export enum A { X = 1 }\nexport enum A { Y = X + 1 }", "A.X + A.Y", "3"],
    ["function f() { enum A { X }; enum A { Y = 2 }; return A.X + A.Y }", "f()", "2"],
    ["function f() { namespace N { export const a = 1 }; return N.a }", "f()", "1"],
    ["export const enum A { X = 'a' + 'b' }", "Object.keys(A)", "X"],
    ["const k = 3\nfunction f() { enum A { X = k }; return A.X }", "f()", "3"],
    ["import { L } from './lib.js'\nimport v = L.v", "v", "7"],
    ["namespace L { export const v = 2 }\nexport import v = L.v", "v", "2"],
    ["import { T } from './missing.js'\nimport A = T.A\nimport B = A.B\nconst b: B = 1", "b", "1"],
    [
      "import type T = require('./missing.js')\nimport U = require('./gone.js')\nconst a: T & U = 1",
      "a",
      "1",
    ],
    [`${DOUBLED}\nclass A { @doubled f() { return 2 } }`, "new A().f()", "4"],
    [
      `export ${DOUBLED}\nconst x = 1\nexport class A { @doubled f() { return 2 } }`,
      "new A().f()",
      "4",
    ],
    ["import { step } from './lib.js'\n@((c: any) => void (c.n = step)) class A {}", "A.n", "5"],
    ["export class A { accessor n = 3; static accessor #p: number }", "new A().n", "3"],
  ])("%s", async ([setup, expression, shown]) => {
    const source = withSetup(setup, `p= ${expression}`);
    expect(await renderToString(await componentOf(source, module))).toBe(`<p>${shown}</p>`);
    const plugins = [["typescript", { dts: true }], "decoratorAutoAccessors"];
    parse(compile(source).dts, { sourceType: "module", plugins });
  });

  test.for([
    ["const k = 3\nenum A { X = k }", "instance-name-in-module", 3, 16],
    ["const k = 3\nnamespace N { export const a = k }", "instance-name-in-module", 3, 34],
    ["function f() {}\nnamespace f { export const a = 1 }", "instance-name-in-module", 3, 13],
    ["const L = { v: 1 }\nimport v = L.v", "instance-name-in-module", 3, 14],
    ["namespace N {\n  export let a = 1\n}", "namespace-variable", 3, 5],
    [
      "namespace N { export const a = 1 }\nnamespace N { export const b = a }",
      "namespace-in-parts",
      3,
      3,
    ],
    ["enum A { X = 'a', Y }", "unsupported-syntax", 1, 1],
    ["import defer * as all from 'x'\nall.a", "import-phase", 2, 3],
  ])("%s is refused", ([setup, code, line, column]) => {
    expect(errorOf(withSetup(setup), { module })).toMatchObject({ code, line, column });
  });
});

test("a handler can update through a cast", () => {
  const $model = { a: 1, b: { c: 1 } };
  const View = load("p(onclick=() => ((a as number)++, --(b.c as number)))");
  View.view(m(View, { $model })).attrs.onclick();
  expect($model).toEqual({ a: 2, b: { c: 0 } });
});

test("`import x = require()` works in CommonJS, and is refused in an ES module", async () => {
  const source = withSetup("import lib = require('lib')", "p= lib()");
  const View = load(source, { modules: { lib: () => "called" } });
  expect(await renderToString(View)).toBe("<p>called</p>");
  expect(errorOf(source)).toMatchObject({ code: "require-in-module", line: 2, column: 3 });
});

test("TypeScript output keeps what JavaScript output refuses", () => {
  const lines = [
    "import defer * as all from 'x';",
    "import fs = require('fs');",
    "export let a = 1;",
  ];
  const setup = `${lines[0]}\n${lines[1]}\nnamespace N { ${lines[2]} }`;
  const { code } = compile(withSetup(setup, "p= N.a + all.b + fs.c"), { lang: "ts" });
  for (const line of lines) expect(code).toContain(line);
  expect(code).toContain("N.a + all.b + fs.c");
  expect(code).not.toContain("$root");
});

describe("CommonJS", () => {
  const exportsOf = (setup, modules) => loadModule(withSetup(setup), { modules });

  test.for([
    "export let n = 1\nexport * from 'lib'",
    "export * from 'lib'\nexport let n = 1",
    "export * from 'lib'\nexport const a = 0, n = 1",
  ])("the module's own export wins over `export *`: %s", (setup) => {
    const exported = exportsOf(setup, { lib: { n: 2, other: 3, default: "theirs" } });
    expect(exported).toMatchObject({ n: 1, other: 3, default: expect.any(Function) });
  });

  test("each kind of write to an export shows", () => {
    const setup = `export let a = 1, b = 1, { c } = { c: 1 }
export { a as "a-b" }
export function change() { a++; [b] = [2]; for (c of [2]); }`;
    const exported = exportsOf(setup);
    exported.change();
    expect(exported).toMatchObject({ a: 2, b: 2, c: 2, "a-b": 2 });
  });

  test("a namespace import is the required object itself", () => {
    const lib = Object.assign(() => {}, { a: 1 });
    const setup = `import whole, * as all from "Ann's"
export * as again from "Ann's"
export { all, whole }`;
    const { all, again, whole } = exportsOf(setup, { "Ann's": lib });
    for (const one of [all, again, whole]) expect(one).toBe(lib);
  });

  test("the names of Node's wrapper can be exported", async () => {
    const source = withSetup(
      "export const require = 1, exports = 2, module = 3",
      "p= require + exports",
    );
    const exported = loadModule(source);
    expect(exported).toMatchObject({ require: 1, exports: 2, module: 3 });
    expect(await renderToString(exported.default)).toBe("<p>3</p>");
  });
});

test.for([
  ["cjs", "const unit: number = 1"],
  ["cjs", "import unit from 'unit'"],
  ["cjs", "import unit from 'unit'\nenum A { X }"],
  ["esm", "import unit from 'unit'\nenum A { X }"],
])("the source map leads to each name in %s, with %s", ([module, setup]) => {
  const source = withSetup(
    `${setup}\nconst first = initial(unit)`,
    "ul\n  li(title=tip)= first.inner",
  );
  const { code, map } = compile(source, { module, sourceMap: true });
  expect(code).toBe(compile(source, { module }).code);
  for (const word of ["initial", "tip", "inner"]) {
    const lines = code.slice(0, code.lastIndexOf(word)).split("\n");
    const position = { line: lines.length, column: lines.at(-1).length };
    const { line, column } = originalPositionFor(new TraceMap(map), position);
    expect(source.split("\n")[line - 1].slice(column, column + word.length)).toBe(word);
  }
});
