// @vitest-environment jsdom
import pug from "pug";
import { describe, expect, test } from "vitest";
import m from "mithril";
import { compile } from "../../src/index.ts";
import { renderToString } from "../../src/server/index.ts";
import { show } from "../support/dom.js";
import { expectLikePug, shapeOf } from "../support/like-pug.js";
import { errorOf, load } from "../support/load.js";

const parsed = (html) =>
  Object.assign(document.createElement("template"), { innerHTML: html }).content;
const both = [
  { v: "a&b <i>", list: [1, 2, 3, 4], tag: "section" },
  { v: "", list: [], tag: "b" },
];

const LIBRARY = `
mixin start(name)
  != '<'
  = name
  each value, key in attributes
    = ' '
    = key
    != '="'
    != value
    != '"'
  != '>'
mixin end(name)
  != '</' + name + '>'
mixin box(name)
  +start(name)&attributes(attributes)
  block
  +end(name)
`;

describe("the DOM is Pug's, in the browser and on the server", () => {
  test.each([
    [
      "across turns",
      "each n in list\n  if n % 2\n    <div>\n  p= n\n  unless n % 2\n    </div>\nhr",
    ],
    [
      "across the turns of code",
      "- list.forEach(n => {\n- if (n % 2) {\n| <div>\n- }\np= n\n- if (n % 2 == 0) {\n| </div>\n- }\n- })",
    ],
    [
      "rows across turns",
      "table\n  each n in list\n    if n % 2\n      <tr>\n    td= n\n    if n % 2 == 0\n      </tr>\n  tfoot",
    ],
    [
      "sibling branches",
      "each n in list\n  case n\n    when 1\n      | <q>\n    when 4\n      | </q>\n    default\n      b= n",
    ],
    [
      "groups",
      "div\n  each n, i in list\n    if n % 2\n      if i\n        | </ul>\n      | <ul>\n    li= n\n  if list.length\n    | </ul>",
    ],
    ["an optional end tag", "ul\n  if v\n    | <li>\n  b= v\n  if v\n    | </li>"],
    ["an optional end tag that is left out", "div\n  if v\n    | <p>\n  b= v"],
    ["across mixins", "mixin a\n  <ul>\nmixin b\n  </ul>\n+a\nli= v\n+b"],
    [
      "across calls of one mixin",
      "mixin a(n)\n  if n == 1\n    | <b>\n  if n == 2\n    | </b>\n+a(1)\ni= v\n+a(2)",
    ],
    [
      "a library",
      `${LIBRARY}+box(tag).a(title=v onclick='go("x")')\n  +box('i')(class=v)= v\n  br`,
    ],
    ["a library that names a script", `${LIBRARY}+box('script')(type='x') a < b\np= v`],
    [
      "redefined and nested mixins",
      "mixin a\n  <b>\nmixin z\n  mixin e\n    </b>\n  +e\n+a\n= v\n+z\nmixin a\n  <b id='x'>\n+a\n= v\n+z",
    ],
    ["a dynamic call", "mixin b\n  <b>\nmixin section\n  <section>\n+#{tag}\n= v\n!= `</${tag}>`"],
    [
      "a block in a string",
      "mixin a\n  if v\n    <a>\n  block\n  if v\n    </a>\n+a\n  b(title=v) &amp; #{v}",
    ],
    [
      "a block in and beside a string",
      "mixin a\n  p\n    block\n  | <#{tag}>\n  block\n  | </#{tag}>\n+a\n  i= v",
    ],
    ["a block that ends a tag", "mixin a\n  div\n    block\n+a\n  | a</div><div>b"],
    ["a tag cut in a branch", "if v\n  | <a id='a'\nelse\n  | <a id='b'\n| >x</a>"],
    ["lines in a value", "<input title='\nif v\n  | b\n| '>"],
    [
      "concatenations",
      "!= '<' + tag + ' id=\"' + list.length + '\"'\n!= v ? ' hidden>' : '>'\ni= v\n!= '</' + tag + '>'",
    ],
    ["tags in variables", "- var open = `<${tag}>`, close = `</${tag}>`\n!= open\ni= v\n!= close"],
    ["a start tag in a variable", "- var open = `<${tag}>`\n!= open\ni= v\n!= '</' + tag + '>'"],
    ["a block in a literal textarea", "mixin a\n  <textarea>\n  block\n  </textarea>\n+a\n  p= v"],
    ["entities in a literal attribute", `<a title="&amp;lt;!{'&amp;' + tag}">x</a>`],
    ["a tag that never ends", "p a\nif v\n  <section>\np b"],
    ["an end tag that ends nothing", "p a </b> c"],
    ["tags that overlap", "p <b>a<i>b</b>c</i>"],
    ["end tags that make elements", "div one</br>two\ndiv </p>a\np a</p>b"],
    [
      "a script in a string",
      "if v\n  <div>\nscript(type='x')\n  p(title=v)= v\ntextarea= v\nif v\n  </div>",
    ],
    [
      "unescaped attributes in text",
      "script(type='x')\n  input.a(value!='<%= a %>' class!='<b>' title=v)\ntextarea\n  a(href!='&lt;&amp;amp;' title=v)",
    ],
    ["a block in a script", "mixin a\n  script(type='x')\n    block\n+a\n  | a <b && c\n  p= v"],
    [
      "any mixin in a script",
      "mixin b\n  b 1\nmixin b\n  b= v\nmixin section\n  hr\nscript(type='x')\n  +b\n  +#{tag}\n+b",
    ],
    [
      "cells after a comment",
      "table: tbody\n  tr!= `<!-- ${tag} --><td>4</td>`\n  tr!= `<TD>${tag}</TD>`",
    ],
  ])("%s", async (_, source) => {
    expectLikePug(source, both);
    for (const data of both) {
      const html = await renderToString(load(source), { $model: data });
      expect(shapeOf(parsed(html))).toBe(
        shapeOf(parsed(pug.render(source, { ...data, doctype: "html" }))),
      );
    }
  });
});

test.each([
  ["siblings", "button(onclick=go)\nif v\n  <b>\ni\nif v\n  </b>\nbutton(onclick=go)"],
  ["a library", `${LIBRARY}button(onclick=go)\n+box('b') x\nbutton(onclick=go)`],
  [
    "a mixin",
    "mixin a\n  button(onclick=go)\n  if v\n    <b>\n  block\n  if v\n    </b>\n+a: i\n+a",
  ],
  [
    "code",
    "- if (v) {\nbutton(onclick=go)\nif v\n  | <b>\nif v\n  | </b>\n- }\nbutton(onclick=go)",
  ],
])("the string is the smallest part that balances: %s", (_, source) => {
  let clicks = 0;
  const view = show(load(source), { v: true, go: () => clicks++ });
  for (const button of view.all("button")) button.click();
  expect(clicks).toBe(2);
  expect(view.find("b")).not.toBeNull();
  expect(compile(source).warnings.map(({ code }) => code)).toContain("conditional-html");
});

test("a page keeps its html, head and body", async () => {
  const source =
    "doctype html\nif v\n  <html lang=#{v} CLASS='a &amp; b'>\nelse\n  <html>\n<head>\ntitle= v\nbody(id=v): p a\n</html>";
  const html = `<html class="a &amp; b" lang="en"><head><title>en</title></head><body id="en"><p>a</p></body></html>`;
  expect(show(load(source), { v: "en" }).html()).toBe(html);
  expect(await renderToString(load(source), { v: "en" })).toBe(`<!DOCTYPE html>${html}`);
});

describe("a value stays in its place", () => {
  const draw = (source, v) => show(load(source), { n: 2, v }).root;
  test.each(["title='#{v}'", 'title="#{v}"', "title=#{v}", "title='!{v}'"])("%s", (attribute) => {
    for (const v of ["O'Brien", `x' onclick='go()`, `x" onclick="go()`, "a b=c>", ""]) {
      const { attributes } = draw(`<h#{n} ${attribute} id=a>a</h#{n}>`, v).firstChild;
      expect([...attributes].map(({ value }) => value)).toEqual([v, "a"]);
    }
  });

  test.each(["script(type='x')!= v", "| <script type='x'>!{v}</script>"])("%s", (line) => {
    const root = draw(`if n\n  <div>\n${line}\nif n\n  </div>\nhr`, "</script><b>");
    expect(root.innerHTML).toBe(`<div><script type="x"><\\/script><b></script></div><hr>`);
  });

  test("after a less-than sign", () => {
    expect(draw("if n\n  <p>\n| 1 <#{v} 2\nif n\n  </p>", "img").innerHTML).toBe(
      "<p>1 &lt;img 2</p>",
    );
  });
});

describe("what a string would lose is an error", () => {
  test.each([
    ["Card", "the component `Card` on line 3"],
    ["input(data-bind='a')", "`data-bind` on line 3"],
    ["p(data-value='a.b')", "`data-value` on line 3"],
    ["+a\nmixin a\n  p(onclick=go)", "the handler `onclick` on line 5"],
  ])("%j", (line, what) => {
    expect(errorOf(`if v\n  <b>\n${line}\nif v\n  </b>`).message).toContain(what);
  });

  test("a tag that is cut short", () => {
    expect(errorOf("p(onclick=go) x<y")).toMatchObject({ code: "unclosed-html", column: 16 });
  });

  test.each([
    ["= v", m("i")],
    ["#{v}", { view: () => null }],
    ["p&attributes(v)", { onclick() {} }],
  ])("%j, during the draw", (line, v) => {
    const View = load(`if v\n  <b>\n//\n${line}\nif v\n  </b>`);
    expect(() => View.view({ attrs: { v } })).toThrow("put together as a string");
  });
});

test("literal HTML counts towards the limit on nesting", () => {
  const nest = (depth) => "<div>".repeat(depth) + "</div>".repeat(depth);
  expect(compile(nest(256)).code).toContain("div");
  for (const source of [nest(257), nest(100_000), `p: b ${nest(255)}`, "<rt><b></b>".repeat(300)]) {
    expect(errorOf(source).code).toBe("nesting-too-deep");
  }
});
