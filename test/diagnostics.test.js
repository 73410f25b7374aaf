import path from "node:path";
import { expect, test } from "vitest";
import { compile, compileFile, PugmError } from "../src/index.ts";
import { folderWith } from "./support/folder.js";
import { errorOf } from "./support/load.js";

test.each([
  ["unclosed-html", "p a\nif b\n  <section>\nCard", 3, 3],
  ["unclosed-html", "if a\n  <b>\nelse\n  p\n<b></b>\nyield", 2, 3],
  ["unclosed-html", "if a\n  <b>\np(onclick=c)\nif a\n  </b>", 2, 3],
  ["stray-end-tag", "p(onclick=c) a </b>", 1, 16],
  ["pug-inside-literal-tag", "<h#{n}>\nCard\n</h#{n}>", 2, 1],
  ["lost-in-html-string", "mixin a\n  <h#{n}>\n  block\n  </h#{n}>\n+a\n  Card", 6, 3],
  ["content-in-void-element", "img\n  p a", 2, 3],
  ["duplicate-slot", "Link(b=1)\n  template(slot='b')", 2, 3],
  ["dynamic-slot", "Card\n  template(slot=b)", 2, 12],
  ["nested-slot", "Link\n  if b\n    template(slot='c')", 3, 5],
  ["duplicate-default", "case a\n  default: p\n  default: p", 1, 1],
  ["second-else", "if a\n  p\nelse\n  p\n- else\n  p", 1, 1],
  ["unclosed-brace", "div\n  - if (a) {\n  p\n  p", 2, 12],
  ["invalid-expression", "- if (a) {\np\n- b = = 1\n- }", 3, 7],
  ["stray-jump", "each a in b\n  +c\n    - break\nmixin c\n  block", 3, 7],
  ["unknown-mixin", "mixin card\n  p\n+crad", 3, 1],
  ["mixin-in-raw-text", "mixin a\n  block\n  script\n    block\n+a\n  Card", 5, 1],
  ["misplaced-setup", "div\n  script(setup).\n    let a", 2, 3],
  ["second-setup", "script(setup).\n  let a\nscript(setup).\n  let b", 3, 1],
  ["default-export", "script(setup).\n  export default {}", 2, 3],
  ["await-in-setup", "script(setup).\n  const a = await b", 2, 3],
  ["unknown-component", "p\n  Card", 2, 3],
  ["redeclared", "p\n  - const a = 1\np\n  - const a = 2", 4, 11],
  ["not-assignable", "- const a = 1\np(onclick=() => a++)", 2, 17],
  ["instance-name-in-module", "script(setup).\n  let a\n  export const b = a", 3, 20],
  ["with-statement", "- with (a) {}", 1, 3],
])("error %s", (code, source, line, column) => {
  const error = errorOf(source);
  expect(error).toBeInstanceOf(PugmError);
  expect(error).toMatchObject({ code, line, column });
  expect(error.frame).toContain(`> ${line} |`);
});

test.each([
  ["invalid-nesting", "p: span: div", 1, 10],
  ["invalid-nesting", "table: td", 1, 8],
  ["invalid-attribute-name", "p('a b'=1)", 1, 3],
  ["conditional-html", "if a\n  <b>\nif a\n  </b>", 2, 3],
  ["handler-case", "p(onClick=a)", 1, 3],
  ["handler-from-variables", "p(onclick=`go(${a})`)", 1, 3],
  ["handler-called-now", "p(onclick=a++)", 1, 3],
  ["handler-called-now", "script(setup).\n  function a(b) {}\np(onclick=a(1))", 3, 3],
  ["handler-in-quotes", "script(setup).\n  function a() {}\np(onclick='a()')", 3, 3],
  ["handler-in-quotes", "script(setup).\n  let a = 0\np(onclick='a++')", 3, 3],
  ["lost-write", "- let a = false\np(onclick=() => a = !a)= a", 2, 17],
  ["lost-write", "each a in b\n  p(onclick=() => a++)= a", 2, 19],
  ["data-in-setup", "script(setup).\n  const a = () => name\np= name", 2, 19],
  ["data-in-setup", "script(setup).\n  type Attrs = { b: 1 }\n  let a = b", 3, 11],
  ["attr-is-hook", "script(setup).\n  interface Attrs { onremove(): void }", 2, 21],
  ["handler-returns-false", "input(onclick=() => a = false)", 1, 7],
  ["attr-read-once", "script(setup).\n  const { a } = $root\np= a", 2, 11],
  ["export-as-attr", "script(setup).\n  export let a\np= a", 2, 14],
  ["foreign-function", "script(setup).\n  onMounted(() => {})", 2, 3],
  ["reactive-label", "script(setup).\n  $: a = 1\np= a", 2, 3],
  ["lower-case-component", "script(setup).\n  import Box from 'a'\nbox", 3, 1],
  ["quoted-key", "each a in b\n  p(key='a.id')", 2, 5],
  ["braces-in-text", "script(setup).\n  let a\np is {a}", 3, 6],
  ["v-bind-in-style", "p\nstyle(scoped).\n  p { color: v-bind(a) }", 3, 14],
  ["foreign-name", "p= $data", 1, 4],
  ["foreign-name", "- var a = require('a')", 1, 11],
  ["foreign-name", "p= process.env.A", 1, 4],
  ["foreign-syntax", "a(href={url})", 1, 3],
  ["foreign-syntax", "a(:href='url')", 1, 3],
  ["foreign-syntax", "a(on:click=a)", 1, 3],
  ["foreign-syntax", "a(class:on=a)", 1, 3],
  ["foreign-syntax", "form(onsubmit.prevent=a)", 1, 6],
  ["foreign-syntax", "template(#header)", 1, 10],
  ["foreign-syntax", "Link(...props)", 1, 6],
  ["likely-plain-attribute", "li(data-value='en-US')", 1, 4],
  ["likely-plain-attribute", "a(data-event-id='a')", 1, 3],
  ["property-as-attribute", "p(className='a')", 1, 3],
  ["old-mithril", "a(config=m.route)", 1, 3],
  ["old-mithril", "input(oninput=m.withAttr('value', a))", 1, 15],
  ["old-mithril", "script(setup).\n  const a = m.prop(1)", 2, 13],
  ["old-mithril", "= m.component(a)", 1, 3],
  ["dotted-tag", "m.route.Link(href='/')", 1, 1],
  ["dotted-tag", "script(setup).\n  import * as UI from 'ui'\nUI.Button", 3, 1],
  ["unknown-mixin-in-branch", "if a\n  +b", 2, 3],
])("warning %s: %j", (code, source, line, column) => {
  expect(compile(source).warnings).toMatchObject([{ code, line, column }]);
});

test.each(["p: button: div", "a: table: tr: td: a", "mixin a\n  td\ntr: +a", "ul: li: ul: li"])(
  "sound nesting has no warning: %j",
  (source) => expect(compile(source).warnings).toEqual([]),
);

test.each([
  "script(setup).\n  function a(b) { return () => b }\np(onclick=a(1))",
  "- let field\ninput(oncreate=({ dom }) => field = dom onblur=() => field.focus())",
  "- let sum = 0\n- list.forEach((n) => sum += n)\np= sum",
  "script(setup).\n  const a = () => location.href\np= a() + process.name",
  "p(class={ done } data-json={ a } xml:lang='en')\nmy-tag(model={ a })",
  "p(data-value='a - b' data-tap='go-on')",
])("what only looks like a slip has no warning: %j", (source) => {
  expect(compile(source).warnings).toEqual([]);
});

test("a message suggests the name that was meant", () => {
  expect(errorOf("mixin card\n  p\n+crad").message).toContain("`+card`");
  expect(errorOf("script(setup).\n  import Card from 'a'\nCrad").message).toContain("`Card`?");
  expect(errorOf("p\n  Hello world").message).toContain("put `| ` before it");
  expect(errorOf("Badge").message).toContain('import Badge from "./Badge.pug"');
  expect(errorOf("p", { sourcemap: true }).message).toContain("`sourceMap`");
  expect(errorOf("p", { lang: "tsx" }).message).toContain('"js" or "ts"');
});

test("a fault in an included file is placed there, and names the way to it", () => {
  const folder = folderWith({ "a.pug": "div\n  include b", "b.pug": "p\nCard" });
  const [a, b] = ["a.pug", "b.pug"].map((name) => path.join(folder, name));
  expect(() => compileFile(a)).toThrow(
    expect.objectContaining({
      filename: b,
      line: 2,
      dependencies: [b],
      includedFrom: [expect.objectContaining({ filename: a, line: 2 })],
    }),
  );
  expect(() => compileFile(`${a}x`)).toThrow(
    expect.objectContaining({ code: "unreadable-template" }),
  );
});
