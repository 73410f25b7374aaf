// @vitest-environment jsdom
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { show } from "../support/dom.js";
import { expectLikePug } from "../support/like-pug.js";
import { errorOf, load } from "../support/load.js";

const warningsOf = (source) => compile(source).warnings.map(({ code }) => code);

test("a name that hides a function of the block is not taken for that function", () => {
  const setup = "script(setup).\n  function save() { console.log(1) }\n";
  expect(warningsOf(`${setup}a(onclick=save())`)).toEqual(["handler-called-now"]);
  expect(warningsOf(`${setup}each save in list\n  a(onclick=save())`)).toEqual([]);
  expect(warningsOf(`${setup}mixin a(save)\n  a(onclick=save())\n+a(f)`)).toEqual([]);
});

test("a string in one scope does not make its namesake in another an inline handler", () => {
  const source = 'mixin a\n  - const save = "go()"\n  b(onclick=save)\n+a\ni(onclick=save)';
  expect(compile(source).code).toContain('m("i", { onclick: $root.save })');
  const view = show(load(source), { save: "fromData()" });
  expect(view.find("b").getAttribute("onclick")).toBe("go()");
  expect(view.find("i").getAttribute("onclick")).toBe(null);
});

test.each(['"var(--a)"', '"red" // var', "list.var"])("%s declares no var", (value) => {
  const source = `each x of object\n  - const c = ${value}\n  p= x`;
  const view = show(load(source), { object: { a: 1, b: 2 }, list: {} });
  expect(view.root.textContent).toBe("12");
});

test("a field named attributes or block gives a mixin no context", () => {
  const source = "mixin a(node)\n  p= node.attributes + node.block\n+a(node)(title='a<b')";
  expect(compile(source).code).toContain("function a(node)");
});

test("an item that is destructured still has a position", () => {
  const picked = [];
  const $context = { emit: (...args) => picked.push(args.at(-1).item) };
  const source = 'ul(data-each="{ id } in rows")\n  li(data-tap="pick")= id';
  const view = show(load(source), { rows: [{ id: 7 }], $context });
  view.find("li").click();
  expect([view.root.textContent, picked]).toEqual(["7", [{ id: 7 }]]);
});

test.each([
  '- const form = { name: "" }\ninput(data-bind="form.name")',
  '- const form = { user: { name: first } }\ninput(data-bind="form.user.name")',
  '- const copy = { ...user }\ninput(data-bind="copy.name")',
  '- const copy = structuredClone(user)\ninput(data-bind="copy.name")',
  '- const names = ["a"]\ninput(data-bind="names[0]")',
  'each row in rows.map(r => ({ ...r }))\n  input(data-bind="row.name")',
  'each row in rows.map(r => { return { ...r } }).filter(Boolean)\n  input(data-bind="row.name")',
  'ul(data-each="rows.map(r => ({ ...r }))")\n  li: input(data-bind="name")',
  'each [k, v] of Object.entries(o)\n  input(data-bind="v")',
  'each pair in Object.entries(o)\n  input(data-bind="pair[1]")',
  '- const { name } = user\ninput(data-bind="name")',
])("a binding whose write cannot last gets a warning: %j", (source) => {
  const [warning, ...others] = compile(source).warnings;
  expect([warning, others]).toMatchObject([{ code: "lost-binding", line: 2 }, []]);
});

test.each([
  '- const user = users[0]\ninput(data-bind="user.name")',
  '- const form = { user }\ninput(data-bind="form.user.name")',
  '- const form = { get name() { return a }, set name(v) { a = v } }\ninput(data-bind="form.name")',
  '- const form = { name: streamOf(user) }\ninput(data-bind="form.name")',
  'each row in rows.filter(r => r.shown)\n  input(data-bind="row.name")',
  'each row in rows.map(r => r.user)\n  input(data-bind="row.name")',
  'each [k, v] of Object.entries(o)\n  input(data-bind="v()")\n  input(data-bind="o[k]")',
  'each [k, v] of Object.entries(o)\n  input(data-bind="v.name")',
  'each { tags } in rows\n  input(type="checkbox" value="a" data-bind="tags")',
  'script(setup).\n  const form = { name: "" }\ninput(data-bind="form.name")',
])("one that can gets none: %j", (source) => expect(warningsOf(source)).toEqual([]));

const chain = (length, body) =>
  Array.from({ length }, (_, n) => `${n ? "else if" : "if"} n === ${n}\n${body(n)}`).join("\n");

test.each([
  ["markup", (n) => `  p ${n}\n  b= n`],
  ["code", (n) => `  - var own = ${n}\n  p= own`],
])("a long chain of else-if with %s grows in line with its length", (_, body) => {
  const [small, large] = [300, 3000].map((length) => compile(chain(length, body)).code.length);
  expect(large / small).toBeLessThan(12);
  expect(compile(chain(60, body)).code).not.toMatch(/^ {20}/m);
  const data = [0, 70, 99, 100].map((n) => ({ n }));
  expectLikePug(`${chain(100, body)}\nelse\n  p other\np end`, data);
});

test("a build reports the errors of every phase at once", () => {
  const source = [
    "p= a +",
    "Missing",
    'input(data-bind="a + b")',
    'p(data-visible="a b")',
    "+nowhere",
    "- const c = 1; c = 2",
    "- break",
  ].join("\n");
  expect(errorOf(source).errors.map(({ line, code }) => `${line} ${code}`)).toEqual([
    "1 invalid-expression",
    "2 unknown-component",
    "3 unwritable-target",
    "4 invalid-directive",
    "5 unknown-mixin",
    "6 not-assignable",
    "7 stray-jump",
  ]);
});
