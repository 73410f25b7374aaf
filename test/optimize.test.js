// @vitest-environment jsdom
import fc from "fast-check";
import m from "mithril";
import { expect, onTestFinished, test, vi } from "vitest";
import { compile } from "../src/index.ts";
import { show, type } from "./support/dom.js";
import { appHistory, viewHistory } from "./support/history.js";
import { load } from "./support/load.js";
import { apps, changes, views } from "./support/random-views.js";

// For a longer search: SEED=2 RUNS=5000 npx vitest run test/optimize.test.js
const search = (runs) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? runs),
});

test(
  "the DOM, its nodes, the hooks and the handlers are the same either way",
  { timeout: 0 },
  () => {
    const property = fc.property(views, changes, (source, steps) => {
      expect(viewHistory(source, steps, { optimize: true })).toEqual(
        viewHistory(source, steps, { optimize: false }),
      );
    });
    fc.assert(property, search(100));
  },
);

test(
  "so they are for templates inside each other, of which one may be plain",
  { timeout: 0 },
  () => {
    const plainOne = fc.constantFrom("none", "none", "none", "View", "Outer", "Last");
    const property = fc.property(apps, changes, plainOne, (sources, steps, plain) => {
      expect(appHistory(sources, steps, (name) => ({ optimize: name !== plain }))).toEqual(
        appHistory(sources, steps, () => ({ optimize: false })),
      );
    });
    fc.assert(property, search(40));
  },
);

test.each([
  [true, ": i two"],
  [false, ": i two"],
  [true, "\n      - const two = 2\n      i= two"],
  [false, "\n      - const two = 2\n      i= two"],
])("a key takes its node from one sibling to another: %s, %j", (optimize, content) => {
  const source = `each n in list\n  div\n    p(key=n): b one\n    p(key=n + 1)${content}`;
  const view = show(load(source, { optimize }), { list: [1] });
  const second = view.all("p")[1];
  view.draw({ list: [2] });
  expect(view.all("p")[0]).toBe(second);
});

/** The tags that `m()` is asked for in a redraw. */
function builtBy(source, model, change) {
  const counting = Object.assign(vi.fn(m), m);
  const view = show(load(source, { modules: { mithril: counting } }), { $model: model });
  counting.mockClear();
  change?.(model);
  view.draw();
  return counting.mock.calls.map(([selector]) => selector.replace(/\[.*/, ""));
}

const list = () => ({ rows: [1, 2, 3].map((id) => ({ id, open: id > 1, tags: ["a"] })) });

test.each([
  ["unkeyed", "each row in rows\n  li: b= row.id"],
  ["keyed", "each row in rows\n  li(key=row.id): b= row.id"],
  ["data-each", "div(data-each='rows' data-key='id')\n  li: b(data-value='id')"],
  ["a for loop", "- for (const row of rows)\n  li: b= row.id"],
  ["handlers", "each row in rows\n  li(onclick=() => row.id): b= row.id"],
  ["conditionals", "each row in rows\n  li\n    if row.open\n      i= row.tags\n    b= row.id"],
  ["a mixin", "mixin a(row)\n  li: b= row.id\neach row in rows\n  +a(row)"],
  ["a mixin's block", "mixin a\n  li\n    block\neach row in rows\n  +a\n    b= row.id"],
  [
    "a mixin's attributes",
    "mixin a(row)\n  li&attributes(attributes): b= row.id\neach row in rows\n  +a(row)(title='t' onclick=() => row.id)",
  ],
  [
    "an inner loop",
    "each row in rows\n  li\n    b= row.id\n    each tag in row.tags\n      i= tag",
  ],
  ["code in the row", "each row in rows\n  - const { id } = row\n  li: b= id"],
])("only a changed row is built again: %s", (_, source) => {
  const rowTags = (tags) => tags.filter((tag) => tag !== "div").sort();
  expect(rowTags(builtBy(source, list()))).toEqual([]);
  expect(rowTags(builtBy(source, list(), ({ rows }) => (rows[0].id = 9)))).toEqual(["b", "li"]);
});

test("a changed row keeps its static parts, whose handlers stay current", () => {
  const source =
    "each row in rows\n  li(key=row.id)\n    b= row.open\n    a(onclick=() => picked = row): i x";
  const model = list();
  const replace = () => (model.rows[0] = { id: 1, open: "new" });
  expect(builtBy(source, model, replace)).toEqual(["b", "li"]);
  document.querySelector("a").click();
  expect(model.picked).toBe(model.rows[0]);
});

test("a view is built only as far as it has changed", () => {
  const source = "main\n  nav\n    a(href='/') a\n    a b\n  hr\n  p= rows.length";
  expect(builtBy(source, list())).toEqual([]);
  expect(builtBy(source, list(), ({ rows }) => rows.pop())).toEqual(["p", "main"]);
});

test.each([
  ["a component", "Row(key=row.id row=row)", "li: b= row.id"],
  [
    "script(setup)",
    "Row(key=row.id row=row)",
    "script(setup).\n  const id = () => $attrs.row.id\nli: b= id()",
  ],
  ["scoped styles", "Row(key=row.id row=row)", "li: b= row.id\nstyle(scoped).\n  b { top: 0 }"],
  ["a slot", "Row(key=row.id): a(onclick=() => row)= row.id", "li\n  b\n    yield"],
  ["$rest", "Row(key=row.id title=row.id onclick=() => row)", "li&attributes($rest): b x"],
  ["a bound checkbox", "li(key=row.id): input(type='checkbox' data-bind='row.open')", "hr"],
  ["a bound text field", "li(key=row.id): input(data-bind='row.id')", "hr"],
  ["a link", "li(key=row.id): Link(href=`/${row.id}`) Open", "hr"],
])("Mithril is spared the unchanged rows that hold %s", (_, row, child) => {
  const source = `script(setup).\n  import Row from "row"\nul\n  each row in rows\n    ${row}`;
  const view = show(load(source, { modules: { row: load(child) } }), { $model: list() });
  onTestFinished(() => document.querySelector("head > style")?.remove());
  const before = [...view.root.vnodes[0].instance.children];
  view.draw();
  expect(view.root.vnodes[0].instance.children[0]).toBe(before[0]);
});

test("a skipped link follows the router's prefix", () => {
  const view = show(load("each row in rows\n  p: Link(href='/a') a"), list());
  const { prefix } = m.route;
  onTestFinished(() => void (m.route.prefix = prefix));
  m.route.prefix = "?";
  view.draw();
  expect(view.all("a").map((a) => a.getAttribute("href"))).toEqual(["?/a", "?/a", "?/a"]);
});

test.each([
  [
    "the loop's variable is assigned",
    "each n in [1]\n  p(title=(n = 5) onclick=() => seen = n): b x",
    5,
  ],
  [
    "the list is an object",
    "each n, key in { a: 1 }\n  p(onclick=() => seen = key + n): b x",
    "a1",
  ],
  [
    "the list changes before the event",
    "each row in rows\n  p(onclick=() => seen = row.id): b x",
    1,
  ],
])("a row's handler sees the row as it was drawn: %s", (_, source, wanted) => {
  const model = list();
  const view = show(load(source), { $model: model });
  view.draw();
  model.rows.reverse();
  view.find("p").click();
  expect(model.seen).toBe(wanted);
});

const withRow = (row, child, model = list()) => {
  const source = `script(setup).\n  import Row from "row"\nul\n  each row in rows\n    ${row}`;
  return show(load(source, { modules: { row: load(child) } }), { $model: model });
};

test.each([
  ["in its children", "Row(key=row.id n=1): a(onclick=() => seen = row) x", "li: b\n  yield"],
  ["in its $rest", "Row(key=row.id onclick=() => seen = row)", "a&attributes($rest): b x"],
  ["as an attr", "Row(key=row.id pick=() => seen = row)", "li: a(onclick=() => pick()) x"],
])("a skipped row calls the latest handler %s", (_, row, child) => {
  const model = list();
  const view = withRow(row, child, model);
  const link = view.find("a");
  for (const open of [1, 2, 3]) {
    model.rows[0] = { id: 1, open };
    view.draw();
    link.click();
    expect(model.seen).toBe(model.rows[0]);
  }
});

test("a row that reads its children as well as yielding them sees new ones", () => {
  const model = list();
  const child = "li(title=$children[0].attrs.title): b\n  yield";
  const view = withRow("Row(key=row.id n=1): a(title=row.open) x", child, model);
  view.draw();
  model.rows[0].open = "de";
  view.draw();
  expect(view.find("li").title).toBe("de");
});

test("a name of the template's own does not clash with a helper of the rows", () => {
  const source = [
    'script(setup).\n  import Row from "row"\n  const memoChildren = "!"',
    "each child in rows\n  Row(key=child.id n=child.id): b= child.id + memoChildren",
  ].join("\n");
  const view = show(load(source, { modules: { row: load("p: i\n  yield") } }), list());
  expect(view.root.textContent).toBe("1!2!3!");
});

test.each([
  ["continue", "13"],
  ["return", "1"],
  ["break", "1"],
])("a loop of components may leave a row out with %s", (exit, wanted) => {
  const row = `- if (row.id === 2) ${exit}\n    Row(key=row.id n=row.id)`;
  const view = withRow(row, "li: b= n");
  view.draw();
  expect(view.root.textContent).toBe(wanted);
});

const withHandWritten = (markup, Row, model = list()) =>
  show(load(`script(setup).\n  import Row from "row"\n${markup}`, { modules: { row: Row } }), {
    $model: model,
  });

test.each([
  ["a row", "each row in rows\n  Row(row=row): a(href='/row') x"],
  ["outside a loop", "Row(row=rows[0]): a(href='/once') x"],
])("a hand-written component may write to the attrs of its child: %s", (_, markup) => {
  const Row = {
    view({ attrs, children }) {
      children[0].attrs.title = attrs.row.id;
      return children;
    },
  };
  const model = list();
  const view = withHandWritten(markup, Row, model);
  model.rows[0].id = 9;
  view.draw();
  expect(view.find("a").title).toBe("9");
});

/** A loop in the slot `body` of a component that places it twice. */
function withLoopTwice(card, row, model) {
  const modules = {
    inner: load("p\n  hr\n  = body"),
    row: load("li\n  button(onclick=() => pick())\n  yield"),
  };
  modules.card = load(`script(setup).\n  import Inner from "inner"\n${card}`, { modules });
  const source = [
    'script(setup).\n  import Card from "card"\n  import Row from "row"',
    `Card\n  template(slot="body")\n    ul\n      each row in rows\n        ${row}`,
  ].join("\n");
  return show(load(source, { modules }), { $model: model });
}

const TWICE = [
  ["in one view", "div\n  = body\n  = body"],
  ["after it was drawn", "div\n  = body\n  Inner(body=body)"],
];

test.each(TWICE)("a loop of bound fields can be placed again %s", (_, card) => {
  const model = list();
  const view = withLoopTwice(card, "li: input(data-bind='row.id')", model);
  view.draw();
  type(view.all("input")[3], "x");
  expect(view.all("input").map(({ value }) => value)).toEqual(["x", "2", "3", "x", "2", "3"]);
});

test.each(
  TWICE.flatMap(([when, card]) => [
    ["&attributes", when, card, "li&attributes({ title: row.id }): b= row.id"],
    ["components", when, card, "Row(key=row.id n=1): b= row.id"],
  ]),
)("a loop of %s can be placed again %s", (_, __, card, row) => {
  const model = list();
  const view = withLoopTwice(card, row, model);
  expect(view.root.textContent).toBe("123123");
  model.rows[0].id = 9;
  view.draw();
  expect(view.root.textContent).toBe("923923");
});

test.each([
  ["a component", "Row(key=row.id pick=() => seen = row)"],
  ["an element around a component", "div: Row(pick=() => seen = row)"],
  ["&attributes", "button&attributes({ onclick: () => seen = row }): b x"],
])("a copy of a drawn slot has the latest handlers: %s", (_, row) => {
  const model = list();
  const view = withLoopTwice(TWICE[1][1], row, model);
  for (const open of [1, 2, 3]) {
    model.rows[0] = { id: 1, open };
    view.draw();
    view.all("button")[3].click();
    expect(model.seen).toBe(model.rows[0]);
  }
});

test("a row may yield its children and hand them on as well", () => {
  const modules = { inner: load("p\n  hr\n  yield") };
  const child = 'script(setup).\n  import Inner from "inner"\nli\n  yield\n  = m(Inner, $children)';
  const markup = "each row in rows\n  Row(n=1): a(onclick=() => clicks++) x";
  const model = { ...list(), clicks: 0 };
  const view = withHandWritten(markup, load(child, { modules }), model);
  for (const link of view.all("a")) link.click();
  expect(model.clicks).toBe(6);
});

test.each([
  [
    "gives it a model",
    (Row, v) => Row.view({ ...v, attrs: { $model: v.attrs.row } }),
    "b[title='2']",
  ],
  [
    "puts it in an element",
    (Row, v) => (v.attrs.row.open ? m("p", Row.view(v)) : Row.view(v)),
    "p li",
  ],
  [
    "adds a child",
    (Row, v) => Row.view({ ...v, children: v.attrs.row.open ? [m("i"), v.children] : v.children }),
    "i + a",
  ],
  [
    "changes its result",
    (Row, v) => Object.assign(Row.view(v), { attrs: { lang: v.attrs.row.open } }),
    "li[lang='2']",
  ],
])("a row may wrap a template's view: it %s", (_, wrap, selector) => {
  const Row = load("li\n  b(title=open)\n  yield");
  const markup = "each row in rows\n  Row(row=row): a(onclick=() => seen = true) x";
  const model = { rows: [{ open: 0 }] };
  const view = withHandWritten(markup, { ...Row, view: (vnode) => wrap(Row, vnode) }, model);
  view.draw();
  model.rows[0].open = 2;
  view.draw();
  expect(view.all(selector)).toHaveLength(1);
  view.find("a").click();
  expect(model.seen).toBe(true);
});

test("the views of two templates each get their own $rest from one vnode", () => {
  const parts = ["a&attributes($rest): b x", "p&attributes($rest): b= title"].map((one) =>
    load(one),
  );
  const view = show({ view: (vnode) => parts.map((part) => part.view(vnode)) }, { title: "t" });
  expect(view.draw()).toBe('<a title="t"><b>x</b></a><p><b>t</b></p>');
});

test("without optimize the output is plain", () => {
  const source = "nav\n  a(href='/') a\n  a b\neach row in rows\n  p= row";
  expect(compile(source).code).toContain("memo(");
  expect(compile(source, { optimize: false }).code).not.toMatch(/memo|\[href/i);
});
