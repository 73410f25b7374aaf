// @vitest-environment jsdom
import m from "mithril";
import { expect, test, vi } from "vitest";
import { compile } from "../../src/index.ts";
import { renderToString } from "../../src/server/index.ts";
import { show } from "../support/dom.js";
import { errorOf, load } from "../support/load.js";

const IMPORT = 'script(setup).\n  import Child from "child"\n';
const withChild = (source, child, options) =>
  load(IMPORT + source, { modules: { child }, ...options });

test("a slot's parameters may be patterns, with defaults, and see what is around them", async () => {
  const Child = { view: ({ attrs }) => m("p", attrs.cell({ id: 1 }), attrs.cell({ id: 2 }, "x")) };
  const source =
    'ul(data-each="groups")\n  Child\n    template(slot="cell" let="{ id }, sign = mark") #{sign}#{id}#{$index}';
  const data = { groups: [{ mark: "+" }] };
  expect(show(withChild(source, Child), data).root.textContent).toBe("+10x20");
  expect(await renderToString(withChild(source, Child), data)).toBe("<ul><p>+10x20</p></ul>");
});

test("a slot's variables are its own", () => {
  const Child = load("= cell(1)\n= cell(2)");
  const source =
    'Child\n  template(slot="cell" let="n")\n    - const twice = n * 2\n    b= twice\ni= twice';
  expect(show(withChild(source, Child), { twice: "data" }).root.textContent).toBe("24data");
});

test("let needs a quoted list of parameters", () => {
  const slot = (value) => errorOf(`${IMPORT}Child\n  template(slot="a" let=${value}) x`);
  expect(slot("row")).toMatchObject({ code: "unquoted-slot-data", line: 4 });
  expect(slot('"row +"')).toMatchObject({ code: "invalid-expression", line: 4 });
});

test.each([
  ['Child\n  template(v-slot:cell="row") x', 'template(slot="cell" let="row")'],
  ['Child\n  template(#cell="{ row }") x', 'template(slot="cell" let="{ row }")'],
  ["Child\n  template#cell x", 'template(slot="cell")'],
  ['Child\n  template(slot="cell" slot-scope="row") x', 'template(slot="cell" let="row")'],
  ['Child\n  template(slot="cell" let:row) x', 'template(slot="cell" let="row")'],
  ['Child\n  template(let="row") x', 'template(slot="name" let="row")'],
  ['Child(v-slot="row") x', 'template(slot="name" let="data")'],
  ["label= label\n  input&attributes($attrs)", "&attributes($rest)"],
  ['input(v-bind="$attrs")', "&attributes($rest)"],
  ["input&attributes($$restProps)", "&attributes($rest)"],
])("%j gets one message, which shows our form", (source, form) => {
  const messages = compile(IMPORT + source).warnings.map(({ message }) => message);
  expect(messages).toEqual([expect.stringContaining(form)]);
});

test("$rest leaves out a binding's pair, even where the component does not read it", () => {
  const Child = load("p= Object.keys($rest)");
  const source = 'Child(data-bind="name" title="t" $opts={})\nChild(value="v" onchange=f)';
  const view = show(withChild(source, Child), { $model: { name: "a" } });
  expect(view.all("p").map((one) => one.textContent)).toEqual(["title", "value,onchange"]);
});

test("$rest is current in script(setup), and empty under m.mount", () => {
  const View = load("script(setup).\n  const names = () => Object.keys($rest)\np= names() + a");
  const view = show(View, { a: 1, b: 2 });
  view.draw({ a: 1, c: 3 });
  expect(view.root.textContent).toBe("c1");
  const root = document.createElement("div");
  m.mount(root, load("p&attributes($rest)"));
  expect(root.innerHTML).toBe("<p></p>");
  m.mount(root, null);
});

test("dev warns of a class or an id that a template drops", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const draw = (filename, source) =>
    show(load(source, { dev: true, filename }), { class: "a", id: "b" });
  draw("Keeps.pug", "p&attributes($rest)");
  draw("Reads.pug", "p(class=$attrs.class)= id");
  draw("Drops.pug", "p= id");
  expect(warn.mock.calls.flat()).toEqual([expect.stringMatching(/Drops\.pug.*class="a".*\$rest/)]);
  warn.mockRestore();
});

test("a name in scope wins over the rule for tags in capitals", () => {
  const modules = { heading: { view: ({ children }) => m("header", children) } };
  const source = `script(setup).
  import H1 from "heading"
H1 a
H2 b
each B in [H1]
  B c
B(title="t") d`;
  expect(show(load(source, { modules })).root.innerHTML).toBe(
    '<header>a</header><h2>b</h2><header>c</header><b title="t">d</b>',
  );
});
