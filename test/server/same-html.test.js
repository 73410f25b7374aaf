// There are three ways to HTML: a tree, a walk of the vnodes, and a module's own `html`.
// For a longer search: SEED=2 RUNS=5000 npx vitest run --project pugm test/server/same-html
import path from "node:path";
import fc from "fast-check";
import m from "mithril";
import { describe, expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { draw } from "../../src/server/draw.ts";
import { toHtml } from "../../src/server/html.ts";
import { renderToString } from "../../src/server/index.ts";
import { apps, FIELD, makeModel } from "../release/random-apps.js";
import { folderWith, write } from "../support/folder.js";
import { load } from "../support/load.js";
import { jadeData, jadeTemplates } from "../support/random-jade.js";
import { data, templates } from "../support/random-pug.js";
import * as rows from "../support/random-views.js";

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 50);

/** `build` gives a component for some options. `attrs` makes fresh attrs around a `log`. */
async function expectSameHtml(build, attrs = () => ({}), optimize = true) {
  const [plain, forServer] = [build({ optimize }), build({ optimize, server: true })];
  const outcome = async (render, View) => {
    const calls = [];
    const log = (...entry) => void calls.push(entry.join(" "));
    // A few random templates throw, and must do so on each path.
    const html = await render(View, attrs(log)).catch((error) => error.name);
    return { html, calls };
  };
  const asTree = await outcome(async (...args) => toHtml(await draw(...args)), plain);
  expect(await outcome(renderToString, plain), "walked").toEqual(asTree);
  expect(await outcome(renderToString, forServer), "written").toEqual(asTree);
  return asTree.html;
}

function compiles(source) {
  try {
    return !!compile(source);
  } catch (error) {
    if (error.name !== "PugmError") throw error;
    return false;
  }
}

const search = (arbitraries, check) =>
  fc.assert(fc.asyncProperty(fc.boolean(), ...arbitraries, check), { seed, numRuns });

describe("the same HTML and the same calls", { timeout: 0 }, () => {
  test("for random Pug", () => {
    const folder = folderWith();
    const filename = path.join(folder, "main.pug");
    return search([templates, data], async (optimize, { main, part }, values) => {
      write(folder, { "part.pug": part });
      const build = (options) => load(main, { ...options, filename });
      await expectSameHtml(build, () => structuredClone(values), optimize);
    });
  });

  test("for random Jade", () =>
    search([jadeTemplates, jadeData], async (optimize, source, values) => {
      const build = (options) => load(source, { ...options, syntax: "jade" });
      await expectSameHtml(build, () => structuredClone(values), optimize);
    }));

  test("for random apps with bindings, components and slots", () =>
    search([apps], async (optimize, { main, child }) => {
      const build = (options) => {
        const modules = { child: load(child, options), field: load(FIELD, options) };
        return load(main, { ...options, modules });
      };
      // Some of these declare a name twice.
      fc.pre(compiles(main) && compiles(child));
      const $validation = { a: { required: true } };
      const attrs = (log) => ({ $model: { ...makeModel(), log }, $validation });
      await expectSameHtml(build, attrs, optimize);
    }));

  test("for random keyed rows, given to a component that reads and copies them", () =>
    search([rows.views], async (optimize, source) => {
      const outline = (node) =>
        Array.isArray(node) || node?.tag === "["
          ? (node.children ?? node).flatMap(outline)
          : /^(div|span|b)$/.test(node?.tag)
            ? [node.tag, node.attrs?.className, node.attrs?.title]
            : [];
      const copied = (node) => (node?.tag === "span" ? { ...node, attrs: { lang: "x" } } : node);
      const child = {
        view: ({ children }) => m("div", { title: `${outline(children)}` }, [children.map(copied)]),
      };
      const build = (options) => load(source, { ...options, modules: { child } });
      await expectSameHtml(build, (log) => ({ ...rows.makeModel(), log }), optimize);
    }));
});

const pair = (main, child) => (options) =>
  load(`script(setup).\n  import Child from "child"\n${main}`, {
    ...options,
    modules: { child: load(child, options) },
  });

test.each([
  ["select(value='b')\n  Child", "option a\noption b", "<option selected>b</option>"],
  ["Child\n  option a\n  option b", "select(value='b')\n  yield", "<option selected>b</option>"],
  ["svg\n  Child", "a: link", "<a><link></link></a>"],
  ["noscript\n  Child", "p: style a<b", "a\\3C b"],
  ["Child\n  tr: td a", "table\n  yield", "<tbody><tr>"],
  [
    "Child\n  b a",
    "p= $children[0].children[0].children\nyield\nyield",
    "<p>a</p><b>a</b><b>a</b>",
  ],
  ["svg(viewbox='0 0 1 1' class=1): path(d=1 + 1)\nChild", "p", 'viewBox="0 0 1 1"'],
  [
    "input(name='a' type='text')\ninput(name=1 + 1 type='text')\nChild",
    "p",
    'type="text" name="2"',
  ],
  ["- try {\n  div: b= [][0].x\n- } catch {\n  i caught\n- }\nChild", "p", "<i>caught</i>"],
  ["Child\n  a.x(href='/a'): b.y(lang='en')\n  input(name='a' type='text')", "p\n  yield", "<a "],
  ["mixin a\n  a.x(href='/a')\nChild\n  +a", "p\n  yield", "<a "],
  ["Child(id='a' n=1)", "p.own&attributes($rest)\n  b= n", 'id="a"'],
  [
    "Child\n  template(slot='cell' let='n'): b= n",
    "p= cell(1)\n= cell(2)",
    "<p><b>1</b></p><b>2</b>",
  ],
  ["hr\ndiv\n  b a\n  - return\nChild", "p", "<hr>"],
])("what is around an element counts: %j in %j", async (main, child, part) => {
  expect(await expectSameHtml(pair(main, child))).toContain(part);
});

test.each([
  [
    "doctype html\nhtml(lang='en')\n  head: title a\n  body: Child",
    /^<!DOCTYPE html><html lang="en"><head><title>a<.title><style/i,
  ],
  ["html: body\n  Child\n  head\nhr", /^<html><style.*<.html><hr>$/s],
  ["div\n  Child\n  Child", /^<style[^<]*<.style><div><p class="p-/],
])("a scoped sheet is printed once, in its place: %j", async (main, pattern) => {
  const child = "p a\nstyle(scoped).\n  p { top: 0 }";
  expect(await expectSameHtml(pair(main, child))).toMatch(pattern);
});

test("components start in order, after their parent's view, and wait for one another", async () => {
  const child = [
    "script(setup).",
    "  async function oninit() { $root.log('start', $root.n); await null; $root.log('ready') }",
    "i(title=log('view', n))\n  yield",
  ].join("\n");
  const main =
    "div\n  Child(n=1 log=log): Child(n=2 log=log) &lt;\n  b= log('parent')\n  select: Child(n=3 log=log)\n  Child(n=4 log=log)\n  | end";
  expect(await expectSameHtml(pair(main, child), (log) => ({ log }))).toBe(
    "<div><i><i>&lt;</i></i><b></b><select><i></i></select><i></i>end</div>",
  );
});

test("deep components spare the stack, and endless ones are refused", async () => {
  const Chain = load("if n\n  View(n=n - 1)\n  | .\nelse\n  b", { server: true });
  expect(await renderToString(Chain, { n: 2000 })).toBe(`<b></b>${".".repeat(2000)}`);
  const Endless = load("div: p: View", { server: true });
  await expect(renderToString(Endless)).rejects.toThrow("more than 512 elements");
});

test("renderToString makes no element vnodes, unless the view has been replaced", async () => {
  const selectors = [];
  const mithril = Object.assign((tag, ...rest) => (selectors.push(tag), m(tag, ...rest)), m);
  const View = load("ul\n  each n in [1]\n    li= n", { server: true, modules: { mithril } });
  expect([await renderToString(View), selectors]).toEqual(["<ul><li>1</li></ul>", []]);
  const Wrapped = { ...View, view: (vnode) => m("nav", View.view(vnode)) };
  expect(await renderToString(Wrapped)).toBe("<nav><ul><li>1</li></ul></nav>");
});
