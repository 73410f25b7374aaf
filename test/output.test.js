// @vitest-environment jsdom
import path from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test, vi } from "vitest";
import { compile } from "../src/index.ts";
import { show } from "./support/dom.js";
import { folderWith } from "./support/folder.js";
import { errorOf, load, loadModule } from "./support/load.js";

test("a plain template reads as if written by hand", () => {
  const source =
    "section.card\n  h1 Hello, #{user.name}!\n  if unread > 0\n    a(href=`/inbox/${user.id}` onclick=open) Read them";
  const codeWith = (optimize) => compile(source, { filename: "user-card.pug", optimize }).code;
  expect(codeWith(true)).toContain(`m("h1", ["Hello, ", name, "!"])`);
  expect(codeWith(true)).toContain(`m("a", { href, onclick }, "Read them")`);
  expect(codeWith(false)).toMatchInlineSnapshot(`
    "import m from "mithril";
    import { dataOf, text } from "pugm/internal";

    const UserCard = {
      view($vnode) {
        const $root = dataOf($vnode);
        return m("section.card", [
          m("h1", ["Hello, ", text($root.user.name), "!"]),
          $root.unread > 0
            ? m("a", { href: \`/inbox/\${$root.user.id}\`, onclick: $root.open }, "Read them")
            : null
        ]);
      }
    };

    export default UserCard;
    "
  `);
});

test("an `else` follows a brace", () => {
  const { code } = compile("script(setup).\n  if (a) b(); else if (c) d(); else { e() }");
  expect(code).toContain("  if (a) {\n    b();\n  } else if (c) {\n    d();\n  } else {\n    e();");
});

test.each([true, false])(
  "helpers that wrap one another are broken up (optimize: %s)",
  (optimize) => {
    const source = `script(setup).
  let name, field
input(type="text" placeholder="Your name" data-bind.trim="name" data-bind:this="field")
input(placeholder="What needs to be done?" data-bind.trim="draft.title" data-bind:this="refs.title")`;
    const lines = compile(source, { optimize }).code.split("\n");
    expect(lines.filter((line) => line.length > 100 && !line.startsWith("import "))).toEqual([]);
  },
);

test("only what is used is imported", () => {
  expect(compile("p a").code).not.toContain("pugm/internal");
  const setup =
    "script(setup).\n  import { Shape, area, type Size } from './shapes'\n  import './a.css'\n  let s: Shape & Size\np= area";
  expect(compile(setup).code).toContain("import { area } from './shapes';\nimport './a.css';");
});

test.each([true, false])(
  "the source map leads to each name, in includes too (types: %s)",
  (typed) => {
    const folder = folderWith({
      "part.pug": "ul\n  each item in items\n    li(title=item.tip)\n      | a #{item.inner}",
    });
    const source = [
      "script(setup).",
      `  const first${typed ? ": Record<string, number>" : ""} = { a: initial() }`,
      "div",
      "  include part",
      "  - if (first.flag) {",
      '  p(data-visible="shown && visible")= last',
      "  - }",
    ].join("\n");
    const options = { filename: path.join(folder, "main.pug") };
    const { code, map } = compile(source, { ...options, sourceMap: true });
    expect(code).toBe(compile(source, options).code);
    expect(map.sourcesContent).toHaveLength(2);
    const originOf = (word) => {
      const lines = code.slice(0, code.lastIndexOf(word)).split("\n");
      const found = originalPositionFor(new TraceMap(map), {
        line: lines.length,
        column: lines.at(-1).length,
      });
      const text = map.sourcesContent[map.sources.indexOf(found.source)];
      return text.split("\n")[found.line - 1].slice(found.column, found.column + word.length);
    };
    for (const word of ["initial", "items", "tip", "inner", "flag", "visible", "last"]) {
      expect(originOf(word)).toBe(word);
    }
  },
);

test("CommonJS keeps imports and exports live", async () => {
  const store = { count: 1, other: 2, default: "whole" };
  const Page = { default: {} };
  const source = `script(setup).
  import plain from "plain"
  import * as all from "store"
  import { count as module } from "store"
  export * from "store"
  export { other as renamed } from "store"
  export let seen = 0
  export const read = () => (seen++, [plain, all.other, module])
  export const page = () => import("./Page.pug")`;
  const exported = loadModule(source, { modules: { store, plain: "text", "./Page.pug": Page } });
  store.count = 5;
  expect([exported.read(), exported.seen, exported.renamed, exported.other]).toEqual([
    ["text", 2, 5],
    1,
    2,
    2,
  ]);
  expect(exported.default).toBeTypeOf("function");
  expect(await exported.page()).toBe(Page);
  expect(errorOf("script(setup).\n  import.meta.url", { module: "cjs" }).code).toBe(
    "import-meta-in-commonjs",
  );
});

test("dev warns of a lost write and of a dropped handler, once and with the place", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const View = load("hr\nbutton(onclick=() => count++)\na(onclick=action)", {
    dev: true,
    filename: "A.pug",
  });
  show(View, { $model: { count: 0 } })
    .find("button")
    .click();
  expect(warn).not.toHaveBeenCalled();
  const view = show(View, { count: 0, action: "go()" });
  view.find("button").click();
  view.find("button").click();
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/A\.pug:3.*dropped/),
    expect.stringMatching(/A\.pug:2.*"count".*\$model/),
  ]);
  warn.mockRestore();
});

test("markup can use import.meta", () => {
  const source =
    'if import.meta.env.DEV\n  - const a = import.meta.url\n  p(data-value="import.meta.b")= a';
  expect(compile(source).code).toMatch(
    /import\.meta\.env\.DEV[^]*import\.meta\.url[^]*import\.meta, "b"/,
  );
  expect(() => compile(source, { module: "cjs" })).toThrow("CommonJS has no");
});
