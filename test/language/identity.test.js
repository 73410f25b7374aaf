// @vitest-environment jsdom
import m from "mithril";
import { describe, expect, test } from "vitest";
import { show } from "../support/dom.js";
import { load } from "../support/load.js";

describe.each([true, false])("optimize: %s", (optimize) => {
  const draw = (source, data) => show(load(source, { optimize }), data);

  test.each([
    ["if", "if on\n  p a\n  p b"],
    ["a dashed if", "- if (on)\n  p a"],
    ["case", "case on\n  when true: p a"],
    ["each", "each n in on ? [1, 2] : []\n  p= n"],
    ["a for loop", "- for (let n = 0; n < on; n++)\n  p= n"],
    ["a mixin's early return", "mixin a\n  - if (!on) return\n  p a\n+a"],
  ])("%s does not shift its siblings", (_, source) => {
    const view = draw(`div\n${source.replace(/^/gm, "  ")}\n  input`, { on: false });
    const input = view.find("input");
    for (const on of [true, false]) {
      view.draw({ on });
      expect(view.find("input")).toBe(input);
    }
  });

  test.each([
    ["if", "if on\n  input\nelse\n  input"],
    ["long branches", "if on\n  input\n  hr\n  hr\n  hr\n  hr\nelse\n  input"],
    ["a dashed if", "- if (on)\n  input\n- else\n  input"],
    ["case", "case on\n  when true: input\n  default: input"],
    ["each and its else", "each n in on ? [1] : []\n  input\nelse\n  input"],
    ["one mixin in both", "mixin a\n  input\nif on\n  +a\nelse\n  +a"],
    ["a dynamic call", "mixin true\n  input\nmixin false\n  input\n+#{on}"],
    ["a keyed row", "each n in [1]\n  if on\n    input(key=n)\n  else\n    input(key=n)"],
    ["a lone key", "hr\ninput(key=on)"],
  ])("the branches of %s share no DOM", (_, source) => {
    const view = draw(source, { on: true });
    const input = view.find("input");
    view.draw({ on: false });
    expect(view.find("input")).not.toBe(input);
  });

  test.each([
    ["one root", "each n in list\n  p(key=n)= n"],
    ["a root under if", "each n in list\n  if n !== 9\n    p(key=n)= n"],
    ["several roots", "each n in list\n  hr\n  p(key=n)= n"],
    ["a mixin", "mixin a(n)\n  p(key=n)= n\neach n in list\n  +a(n)"],
    [
      "a mixin's attributes",
      "mixin a(n)\n  p&attributes(attributes)= n\neach n in list\n  +a(n)(key=n)",
    ],
    ["a for loop", "- for (const n of list)\n  p(key=n)= n"],
    ["a callback", "- list.forEach((n) => {\n  p(key=n)= n\n- })"],
    [
      "an inner loop",
      "each group in [1, 2]\n  if group === 1\n    each n in list\n      p(key=n)= n",
    ],
    ["vnodes", "each n in list\n  = m('p', { key: n }, n)"],
  ])("keyed rows move with %s", (_, source) => {
    const view = draw(source, { list: [1, 9, 2, 3] });
    const byText = new Map(view.all("p").map((row) => [row.textContent, row]));
    view.draw({ list: [3, 9, 1, 2] });
    expect(view.root.textContent.replace("9", "")).toBe("312");
    for (const row of view.all("p")) expect(row).toBe(byText.get(row.textContent));
  });

  test("missing, repeated and object keys do not throw", () => {
    const [a, b] = [{}, {}];
    const view = draw("each key, n in keys\n  p(key=key)= n", { keys: [] });
    for (const keys of [
      [1, 1, null, 2],
      [2, a, b, 1, 1],
      [b, undefined, a, 0, "", 0],
      [],
      [null],
    ]) {
      view.draw({ keys });
      expect(view.root.textContent).toBe([...keys.keys()].join(""));
    }
  });

  test("a row that shows nothing can swap with one of several roots", () => {
    const view = draw("div(data-each='list' data-key='$item')\n  if $item\n    p a\n    p b", {
      list: [0, 1],
    });
    expect(view.draw({ list: [1, 0] })).toBe("<div><p>a</p><p>b</p></div>");
  });

  test("siblings that all have keys may lose one", () => {
    const view = draw("div\n  p(key=a) a\n  p(key=b) b", { a: 1, b: 2 });
    expect(view.draw({ a: 1 })).toBe("<div><p>a</p><p>b</p></div>");
  });

  test.each([
    "if on\n  p(onbeforeremove=leave)",
    "if on\n  hr\n  p(onbeforeremove=leave)\nelse\n  p",
    "if on\n  p(key=1 onbeforeremove=leave)",
    "- if (on)\n  hr\n  p(onbeforeremove=leave)",
    "each n in on ? [1] : []\n  p(key=n onbeforeremove=leave)",
    "each n in on ? [] : [1]\n  hr\nelse\n  p(onbeforeremove=leave)",
  ])("an element that leaves gets onbeforeremove: %j", (source) => {
    let calls = 0;
    const leave = () => void calls++;
    draw(source, { on: true, leave }).draw({ on: false, leave });
    expect(calls).toBe(1);
  });

  test("vnodes are placed, with Mithril's rules for an array that holds one", () => {
    const view = draw("p= one\np= many\np= plain", {
      one: m("b", { key: 1 }),
      many: ["a", false, [m("i")], {}],
      plain: ["a", false],
    });
    expect(view.html()).toBe("<p><b></b></p><p>a<i></i>[object Object]</p><p>a,false</p>");
  });

  test("controls whose values come from data are set back on every draw", () => {
    const source =
      "each n in [1]\n  div\n    input(value=a)\n    input(type='checkbox' checked=off)\n    select(value=y)\n      option x\n      option y\n    select(multiple)\n      option(selected=off) z";
    const view = draw(source, { a: "a", y: "y", off: false });
    const [text, box] = view.all("input");
    const [single, multiple] = view.all("select");
    [text.value, box.checked, single.value, multiple.value] = ["typed", true, "x", "z"];
    view.draw();
    expect([text.value, box.checked, single.value, multiple.value]).toEqual(["a", false, "y", ""]);
  });

  test("a custom element gets objects and functions as properties", () => {
    const [rows, format] = [[1], () => {}];
    const view = draw("my-grid(rowData=rows format=format label=label)", {
      rows,
      format,
      label: "a",
    });
    const grid = view.find("my-grid");
    expect([grid.rowData, grid.format, grid.outerHTML]).toEqual([
      rows,
      format,
      '<my-grid label="a"></my-grid>',
    ]);
    view.draw({});
    expect([grid.rowData, grid.outerHTML]).toEqual([undefined, "<my-grid></my-grid>"]);
  });
});
