// @vitest-environment jsdom
import { expect, test } from "vitest";
import { show } from "../support/dom.js";
import { expectLikePug } from "../support/like-pug.js";
import { load } from "../support/load.js";

const lists = [{ list: [1, 2, 3, 4] }, { list: [] }, { list: [3, 1] }];
const flags = [{ on: true }, { on: false }];

test.each([
  [
    "siblings before code see the old value",
    "- var n = 1\np= n\ndiv(title=n)\n  - n++\n  b= n\np= n",
  ],
  ["declarations outlive their tag", "div\n  - const a = 1\n  - var b = 2\np= a + b"],
  ["var outlives its if", "if on\n  - var a = 'x'\np= a", flags],
  ["a function in a block is hoisted", "if true\n  - function f() { return 1 }\np= f()"],
  ["split braces", "- if (on) {\np a\n- } else {\np b\n- }\np c", flags],
  ["split braces over blocks", "- if (on) {\n  p a\n- } else {\n  p b\n- }", flags],
  ["a closing brace inside the block", "- if (on) {\n  p a\n  - }\np b", flags],
  ["else if", "- if (on)\n  p a\n- else if (!on)\n  p b\n- else\n  p c", flags],
  ["Pug's if with a dashed else", "if on\n  p a\n- else\n  p b", flags],
  [
    "try and catch",
    "- try {\n  p a\n  - if (on) throw 1\n  p b\n- } catch (e) {\n  p c\n- }",
    flags,
  ],
  ["do while", "- var i = 0\n- do {\n  p= i\n- } while (++i < 2)"],
  ["an undeclared loop variable", "- for (i = 0; i < list.length; i++)\n  p= list[i]\np= i", lists],
  ["for in", "- for (k in { a: 1, b: 2 })\n  p= k"],
  [
    "nested loops",
    "- for (const a of list)\n  h1= a\n  - for (const b of list)\n    p= a * b",
    lists,
  ],
  [
    "a labelled continue",
    "- outer: for (const a of list) {\n- for (const b of list) {\np= b\n- if (b === a) continue outer\n- }\nhr\n- }",
    lists,
  ],
  ["a callback", "ul\n  - list.forEach(function (n) {\n    li= n\n  - })", lists],
  [
    "a callback that returns early",
    "- list.forEach((n) => {\n  p= n\n  - if (n > 1) return\n  hr\n- })",
    lists,
  ],
  ["a chain of callbacks", "- list.filter((n) => n > 1).map((n) => {\n  p= n\n- })", lists],
  ["a callback that sums", "- total = 0\n- list.forEach((n) => { total += n })\np= total", lists],
  [
    "a named function that sums",
    "- function add(n) { total = (total || 0) + n }\n- list.forEach(add)\np= total",
    lists,
  ],
  [
    "a function that holds markup",
    "- function row(n) {\nli= n\n- }\nul\n  - row(1)\n  li mid\n  - list.forEach(row)",
    lists,
  ],
  [
    "a recursive one",
    "- function down(n) {\ndiv= n\n  - if (n) down(n - 1)\n- }\n- list.forEach(down)",
    lists,
  ],
  ["block called from code", "mixin a\n  div\n    - block && block()\n+a\n  p x\n+a"],
  ["continue in each", "each n in list\n  p= n\n  if n > 1\n    - continue\n  hr", lists],
  ["break in each", "each n in list\n  p= n\n  - if (n === 3) break\n  hr\np end", lists],
  [
    "break in a nested each",
    "each a in list\n  each b in list\n    - if (b === a) break\n    p= b\n  hr",
    lists,
  ],
  ["return in a mixin", "mixin a(on)\n  p a\n  - if (on) return\n  p b\n+a(on)\np c", flags],
  [
    "var is carried between turns",
    "each n in list\n  p #{previous}-#{n}\n  - var previous = n",
    lists,
  ],
  [
    "var set in a branch is carried",
    "each n in list\n  if n % 2\n    - var odd = n\n  p= odd",
    lists,
  ],
  [
    "an assignment starts from the data",
    "- title = title || 'none'\np= title",
    [{}, { title: "a" }],
  ],
  ["var outlives each of", "each n of list\n  - var last = n\n  p= n\np= last", lists],
  ["var starts from the data", "- var title = title || 'none'\np= title", [{ title: "a" }]],
  ["destructuring assignment", "- ({ a, b = 2 } = { a: 1 }); [c] = [3]\np #{a}#{b}#{c}"],
  ["shorthand properties", "p= JSON.stringify({ on })", flags],
  [
    "reserved words",
    "- var public = 1, { static } = { static: 2 }\neach package in [3]\n  p= [public, static, package, interface, JSON.stringify({ public })]",
    [{ interface: 4 }],
  ],
  ["octal literals", "p #{010} #{'\\101'}"],
  ["locals", "p= locals.on", flags],
  ["typeof a missing name", "p= typeof missing"],
  ["data over a lower-case global", "p #{escape} #{parseInt('4px')}", [{ escape: "e" }]],
  [
    "names of the helpers",
    "- var text = 1, each = 2, m = 3, $root = 4, rows = 5\neach attr in [6]\n  p(id=attr)= text + each + m + $root + rows + on",
    flags,
  ],
  ["assigning to m", "- m = 'a1'.match(/\\d/)\np= m[0]"],
  ["a comment that holds markup", "- /*\np no\n- */\np yes"],
  [
    "code in a case",
    "case list.length\n  when 0\n    - break\n  when 2\n    - var a = 1\n    p= a\n  default\n    p many",
    lists,
  ],
  ["a default in the middle", "case on\n  default\n    p a\n  when true\n    p b", flags],
  ["a call as the subject", "- var n = 0\ncase ++n\n  when 2: p two\n  when 1: p one\np= n"],
  ["while with keys", "- var n = 0\nwhile n < list.length\n  p= list[n++]", lists],
  ["a class", "- class A { n = on; get twice() { return [this.n, on] } }\np= new A().twice", flags],
])("%s", (_, source, data) => expectLikePug(source, data));

test("a statement may span lines, as it can without compileDebug", () => {
  expectLikePug("- var list = [\n- 1,\n- 2]\np= list", [{}], { compileDebug: false });
  expectLikePug("- switch (on) {\n- case true:\np a\n- break\n- default:\np b\n- }", flags, {
    compileDebug: false,
  });
});

test("a draw's variable leaves the data alone, and a handler's write reaches it", () => {
  const model = {};
  const view = show(
    load("- count = count ?? 5\n- seen = 1\nbutton(onclick=() => count++)= count"),
    { $model: model },
  );
  expect(model).toEqual({});
  view.find("button").click();
  expect([view.root.textContent, model]).toEqual(["6", { count: 6 }]);
});

test("a function that a dash line declares for a handler writes to the data", () => {
  const view = show(load("- const up = () => n++\nbutton(onclick=up)= n"), { $model: { n: 1 } });
  view.find("button").click();
  expect(view.root.textContent).toBe("2");
});

test("handlers see their own turn of a loop, also through var", () => {
  const picked = [];
  const source =
    "each n in [1, 2]\n  if n\n    - var twice = n * 2\n  button(onclick=() => pick(n, twice))";
  const view = show(load(source), { pick: (...args) => picked.push(args) });
  for (const button of view.all("button")) button.click();
  expect(picked).toEqual([
    [1, 2],
    [2, 4],
  ]);
});

test("only the listed globals are visible", () => {
  window.status = "window";
  expect(
    show(load("p #{name}|#{status}|#{typeof window.status}|#{typeof document}")).root.textContent,
  ).toBe("||string|object");
});

test("a view with no attrs keeps its data", () => {
  for (const setup of ["", "script(setup).\n  $root.n = 0\n"]) {
    const view = show(load(`${setup}button(onclick=() => n = (n ?? 0) + 1)= n`));
    view.find("button").click();
    view.find("button").click();
    expect(view.root.textContent).toBe("2");
  }
});
