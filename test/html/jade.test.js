// @vitest-environment jsdom
import jade from "jade";
import { expect, test, vi } from "vitest";
import { show } from "../support/dom.js";
import { load } from "../support/load.js";

const VALUES = [
  ["tea", "cake"],
  [],
  [[1, 2], null],
  { a: 1 },
  { toString: () => "own" },
  new Date(0),
];

test.each([
  "meta(content=v)",
  "meta(content!=v)",
  "p(data-x=v aria-label=v)",
  "input(value=v)",
  "p(title=v)&attributes({ lang: v, 'data-x': v })",
  "mixin a\n  p&attributes(attributes)\n+a()(title=v)",
  "#{'p'}(title=v)",
  "script(type='text/template')\n  p(title=v)",
])("arrays and objects are written as Jade writes them: %s", (source) => {
  // Jade warns that it will write dates differently one day.
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const View = load(source, { syntax: "jade" });
  const parsed = document.createElement("div");
  for (const v of VALUES) {
    parsed.innerHTML = jade.render(source, { v, doctype: "html" });
    expect(show(View, { v }).html()).toBe(parsed.innerHTML);
  }
});

test("a binding still gets an option's object", () => {
  const [first, second] = [{ id: 1 }, { id: 2 }];
  const $model = { chosen: first, all: [first, second] };
  const source = `select(data-bind="chosen")\n  each one in all\n    option(value=one)= one.id`;
  const select = show(load(source, { syntax: "jade" }), { $model }).find("select");
  select.selectedIndex = 1;
  select.dispatchEvent(new Event("change"));
  expect($model.chosen).toBe(second);
});
