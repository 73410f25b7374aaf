// @vitest-environment jsdom
import m from "mithril";
import stream from "mithril/stream";
import { transform } from "sucrase";
import { describe, expect, test, vi } from "vitest";
import { compile as compileWith } from "../../src/host/compile.ts";
import { compile } from "../../src/index.ts";
import * as internal from "../../src/runtime/internal.ts";
import { show, type } from "../support/dom.js";
import { load } from "../support/load.js";

function run(code) {
  const exports = {};
  const modules = { mithril: m, "pugm/internal": internal };
  new Function("require", "exports", code)((name) => modules[name], exports);
  return exports;
}

const getter = (value) => () => value;

describe.each([
  ["plain values", (value) => value],
  ["streams", stream],
  ["getters", getter],
])("%s", (_, hold) => {
  const data = () => ({
    n: hold(2),
    key: hold("name"),
    user: { name: hold("Ann") },
    held: hold({ name: hold("Bo") }),
    list: hold([{ done: hold(true) }, { done: hold(false) }]),
    double: (n) => n * 2,
    find: () => ({ name: hold("Cy") }),
  });
  test.each([
    ["n + 1", "3"],
    ["n() + $root.n + $item.n()", "6"],
    ["`${n} ${user.name}`", "2 Ann"],
    ["user[key]", "Ann"],
    ["user && user.name", "Ann"],
    ["held().name().toUpperCase().at(0)", "B"],
    ["double(n()) + double(n + 1)", "10"],
    ["list().filter((item) => item.done).length", "1"],
    ["[...list].length", "2"],
    ["find(1).name + find(1)?.name", "CyCy"],
    ["nobody?.name().first.letter ?? nobody?.() ?? 'none'", "none"],
    ["typeof n", "number"],
    ["new Date(0) instanceof Date", "true"],
    ["(n as number)! * Math.max(1, 2)", "4"],
  ])("%s", (expression, text) => {
    expect(show(load(`p(data-value="${expression}")`), data()).root.textContent).toBe(text);
  });
});

test.each(["n ? n + 1 : 0", "!n || n > 1", "n == null ? 'none' : n", "n !== null && n + 1"])(
  "%s gives the same from TypeScript output, which guards its tests",
  (expression) => {
    const source = `p(data-value="${expression}")`;
    const { code } = compile(source, { lang: "ts" });
    const { default: Typed } = run(transform(code, { transforms: ["typescript", "imports"] }).code);
    for (const n of [null, 0, 2]) {
      const wanted = show(load(source), { n }).html();
      expect([n, stream(n)].map((n) => show(Typed, { n }).html())).toEqual([wanted, wanted]);
    }
  },
);

test("an argument is handed over uncalled, also inside a literal", () => {
  const [take, n] = [vi.fn(), stream(1)];
  show(load(`p(data-value="take(n, { n }, on ? $root.n : 0)")`), { take, n, on: stream(true) });
  expect(take.mock.calls).toEqual([[n, { n }, n]]);
});

test("a method keeps its this", () => {
  class Person {
    #name = "Ann";
    name() {
      return this.#name;
    }
    self(_) {
      return _ && this;
    }
  }
  const View = load(`p(data-value="name + name() + $root.name + self(1).name")`);
  expect(show(View, { $model: new Person() }).root.textContent).toBe("AnnAnnAnnAnn");
});

test("a missing field never calls the window's function of that name", () => {
  const alert = vi.spyOn(globalThis, "alert");
  expect(show(load(`p(data-value="alert")`), { other: 1 }).html()).toBe("<p></p>");
  expect(alert).not.toHaveBeenCalled();
});

test("a mixin's attributes can be read", () => {
  const View = load(`mixin a\n  p(data-value="attributes.label")\n+a()(label="Hi")`);
  expect(show(View).html()).toBe("<p>Hi</p>");
});

test.each([
  ["x of list", "x.n", "12"],
  ["x, i in list", "i + x.n", "13"],
  ["{ n } in list", "n", "12"],
  ["([name], i) in Object.entries(list[0])", "name + i", "n0"],
  ["index", "$item", "ab"],
])("data-each=%j", (each, value, text) => {
  const View = load(`p(data-each="${each}"): i(data-value="${value}")`);
  expect(show(View, { list: [{ n: 1 }, { n: 2 }], index: ["a", "b"] }).root.textContent).toBe(text);
});

describe("targets", () => {
  test.each([
    [`input(data-bind="$root.a.b")`],
    [`input(data-bind="a[key]")`],
    [`input(data-bind="a().b()")`],
    [`input(data-bind="(a.b as string)")`],
    [`each value in a\n  input(data-bind="value")`],
    [`p(data-each="[a]"): p(data-each="[1]"): input(data-bind="$parent.b")`],
    [`mixin field(owner, name)\n  input(data-bind="owner[name]")\n+field(a, "b")`],
    [`input(data-bind="a.b")&attributes({ type: "search" })`],
  ])("%s", (template) => {
    const $model = { a: { b: "old" }, key: stream("b") };
    const input = show(load(template), { $model }).find("input");
    expect(input.value).toBe("old");
    type(input, "new");
    expect($model.a).toEqual({ b: "new" });
  });

  test.each([
    [`script(setup).\n  const name = $root.held\ninput(data-bind="name")`],
    [`mixin field(value)\n  input(data-bind="value")\n+field(held)`],
    [`each item in [held]\n  input(data-bind="item()")`],
  ])("a stream in %j", (template) => {
    const held = stream("old");
    type(show(load(template), { held }).find("input"), "new");
    expect(held()).toBe("new");
  });

  test("a parameter that holds a plain value says what to do", () => {
    const View = load(`mixin field(text)\n  input(data-bind="text")\n+field("a")`);
    expect(() => View.view({ attrs: {}, state: {} })).toThrow(/cannot bind to text/);
  });
});

test("a row with one-way directives and taps is not diffed again until it changes", () => {
  const source = `ul(data-each="rows" data-key="id")
  li(data-select="on" data-enable="on" data-class-enable="{ on, id }" data-visible="on" data-display="on"
    data-style="{ top }" data-attr="{ title: id }" data-attr-enable="{ hidden: !on }" data-tap="pick")
    b(data-value="id")
    i(data-html="id")`;
  const rows = [{ id: 1, on: stream(true) }];
  const { root, draw, find } = show(load(source), { rows });
  const textVnode = (node) =>
    node && (node.tag === "#" ? node : textVnode(node.instance ?? node.children?.[0]));
  const first = textVnode(root.vnodes[0]);
  draw();
  expect(textVnode(root.vnodes[0])).toBe(first);
  rows[0].on(false);
  draw();
  expect(find("li").className).toBe("disabled id");
});

test("a literal type imports one binding helper", () => {
  const { code } = compile(`input(type="number" data-bind="n")`);
  expect([...new Set(code.match(/bind[A-Z]\w+/g))]).toEqual(["bindNumber"]);
});

test("pug-mithrilier's lists and filters", () => {
  const source = `p(data-each="groups"): p(data-each="$list" data-filter="isOdd"): i(data-value="$item()")`;
  const { code } = compileWith(source, { module: "cjs", syntax: "jade" }, { mithrilier: true });
  const $model = {
    groups: [{}],
    list: [1, 2, 3],
    by: 2,
    isOdd(n) {
      return n % this.by;
    },
  };
  expect(show(run(code).default, { $model }).root.textContent).toBe("13");
});
