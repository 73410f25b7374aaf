import fs from "node:fs";
import path from "node:path";
import jade from "jade";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { spanIn } from "../../src/diagnostics/span.ts";
import { folderWith } from "../support/folder.js";
import { brief, htmlOf, parsed, parsedFile, position } from "./support.js";

const data = { a: 1, b: 0, id: "x", list: ["p", "q"], none: [] };
const filename = "View.jade";

beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

test.each([
  'a(href="/u/#{id}/#{a + 1}" title=\'#{list.join("`")}\\n${a}`\' b="#{{ c: 2 }.c}")',
  'a(b=a ? "x#{id}" : "y" c=""+["c-#{id}", "d"] e="\\#{id}" f="#{" g="#{1 1} #{a}")',
  "- each v, i in list\n  p= v + i\n-for v in none\n  p\n- else\n  p no",
  "each v in list\n  p= $index",
  "mixin m(x)\n  p= x\nmixin m(a + 1)\nmixin n\n  b\nmixin n",
  ".50.col-1 x",
  "li:.a b\nli:#c",
  "p\n  © 2014 #{a}",
  "p!{id}\n# b",
  "ul\n    li a\n  li b\np",
  "= a\n  p",
  "p(a)<b>c</b>\n<i>d</i>",
  "if b\n  p x\n- else\n  p y",
])("%j is what Jade makes of it", (source) => {
  const wanted = jade.compile(source, { doctype: "html" })(data);
  expect(htmlOf(parsed(source, { filename }), data)).toBe(wanted);
});

test.each([
  ["!!! 5", "<!DOCTYPE html>"],
  ["!!!", "<!DOCTYPE html>"],
  ["doctype 5", "<!DOCTYPE html>"],
  ["!!! xml", '<?xml version="1.0" encoding="utf-8" ?>'],
  ["- if (b)\n  p x\nelse if a\n  p y\nelse\n  p z", "<p>y</p>"],
])("%j, from before Jade 1, works too", (source, html) => {
  expect(htmlOf(parsed(source, { filename }), data)).toBe(html);
});

test("an expression inside a quoted attribute has its own place", () => {
  const { value } = parsed('p\na(b="c #{d.e}")', { filename }).nodes[1].attributes[0];
  expect(position(spanIn(value, value.node.expressions[0].property.start))).toBe("2:12");
});

test("layouts are as lenient as Jade's, and say what they leave out", () => {
  const folder = folderWith({
    "page.jade":
      "// about\n- var x = 1\nextends main.layout\nblock body\n  include part\nblock typo\n  p\nappend end\n  i",
    "main.layout.jade": "block body\nblock append end\n  b",
    "part.jade": "p part",
  });
  const page = path.join(folder, "page.jade");
  const result = parsedFile(folder, "page.jade");
  expect(htmlOf(result)).toBe(jade.render(fs.readFileSync(page, "utf8"), { filename: page }));
  expect(result.warnings.map(brief)).toEqual(["ignored-beside-extends 2:1", "unused-block 6:1"]);
});

test("each file's own extension, in any case, decides its syntax", () => {
  const folder = folderWith({
    "a.pug": "include b.JADE",
    "b.JADE": "- each v in [1]\n  include c",
    "c.pug": 'p(title="#{v}")',
  });
  const result = parsedFile(folder, "a.pug");
  expect(htmlOf(result)).toBe('<p title="#{v}"></p>');
  expect(result.warnings.map(brief)).toEqual(["interpolation-in-attribute 1:10"]);
});

test("Jade's built-in filters work", () => {
  const { nodes } = parsed(":markdown\n  *a*\n:js\n  b()", { filename });
  expect(nodes.map(({ text }) => text)).toEqual(["<p><em>a</em></p>\n", "b()"]);
});
