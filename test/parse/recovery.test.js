import fs from "node:fs";
import path from "node:path";
import { generate } from "@babel/generator";
import { describe, expect, test } from "vitest";
import { HOLE, isHole } from "../../src/compiler/parse/holes.ts";
import { parseParameters, parseProgram } from "../../src/compiler/parse/javascript.ts";
import { Report } from "../../src/diagnostics/report.ts";
import { spanIn } from "../../src/diagnostics/span.ts";
import { compile, compileFile } from "../../src/index.ts";
import { folderWith, project } from "../support/folder.js";
import { brief, objectsIn, thrownBy, tolerated, unlinked } from "./support.js";

const errorsOf = (source, options) => thrownBy(() => compile(source, options)).errors.map(brief);
const printed = (node) => generate(node, { compact: true }).code.replaceAll(HOLE, "□");
const snippet = (text) => ({ text, span: { file: { text }, start: 0, end: text.length } });

describe("a build reports all of a file's errors", () => {
  test("in source order, with the first one's fields", () => {
    const source = "Crad\np= a +\na(href=[1)\np.w-1/2\nul\n  li= b c\nelse\n| d #{e f}";
    const error = thrownBy(() => compile(source));
    expect(error.errors.map(brief)).toEqual([
      "unknown-component 1:1",
      "invalid-expression 2:7",
      "mismatched-bracket 3:10",
      "invalid-class 4:2",
      "invalid-expression 6:9",
      "else-without-if 7:1",
      "invalid-expression 8:9",
    ]);
    expect(error).toMatchObject(error.errors[0]);
    expect(error.stack.match(/^> \d/gm)).toHaveLength(7);
  });

  test("with an included file's at the line that includes it, from the cache too", () => {
    const folder = folderWith({
      "a.pug": "p= 1 +\ninclude b\ninclude gone\n:nothing x\n+fromGone\np= 2 +",
      "b.pug": "\n\n\n\n\n\n\np= 3 +",
    });
    const host = { cache: new Map() };
    for (let run = 0; run < 2; run++) {
      const { errors } = thrownBy(() => compileFile(path.join(folder, "a.pug"), { host }));
      expect(errors.map((error) => `${path.basename(error.filename)} ${brief(error)}`)).toEqual([
        "a.pug invalid-expression 1:7",
        "b.pug invalid-expression 8:7",
        "a.pug include-not-found 3:9",
        "a.pug unknown-filter 4:1",
        "a.pug invalid-expression 6:7",
      ]);
      expect(errors[1].includedFrom).toMatchObject([{ line: 2 }]);
    }
  });

  test("under a layout that is missing", () => {
    const filename = path.join(folderWith({}), "a.pug");
    expect(errorsOf("extends gone\nblock a\n  p= 1 +\n  +b", { filename })).toEqual([
      "include-not-found 1:9",
      "invalid-expression 3:9",
    ]);
  });

  test("but a limit stops it at once, and so do a hundred errors", () => {
    const deep = `p= 1 +\n${"a: ".repeat(300)}b\np= 2 +`;
    expect(errorsOf(deep)).toEqual(["invalid-expression 1:7", "nesting-too-deep 2:769"]);
    const many = errorsOf("p= +\n".repeat(5000));
    expect([many.length, many.at(-1)]).toEqual([101, "too-many-errors 1:1"]);
    const oneLine = errorsOf(`p ${"#{}".repeat(100_000)}`);
    expect(oneLine).toEqual(["invalid-expression 1:5", "too-many-errors 1:1"]);
  });
});

describe("one mistake gives one error, and the next mistake is still found", () => {
  test.each([
    ["a(href='x)\np it's\np(b='c')", "unclosed-string"],
    ["a(title='x\n  y')\np", "invalid-expression"],
    ["script(setup.\n  import Card from './Card.pug'\nCard", "unclosed-bracket"],
    ["div\n    each a in b\n  c", "inconsistent-indentation"],
    ["a(href=x\np it's", "unclosed-bracket"],
    ["a(\n  b=[1\n  c=2\n)\n  i d", "mismatched-bracket"],
    ["a(b=1\n  c=2\np", "unclosed-bracket"],
    ["p #[b #{c\np d", "unclosed-bracket"],
    ["p.\n  a #{b c}\n  {{ d", "invalid-expression"],
    ["p.md:flex.\n  {{ a", "invalid-class"],
    ["p.md:flex(\n  a=1\n  b='c'\n)", "invalid-class"],
    ["script(setup)\n  import Card from './Card.pug'\n  let a = {}\nCard", "setup-without-dot"],
    ["if a b\n  p\nelse if c\n  p\nelse\n  p", "invalid-expression"],
    ["else if a\n  p\nelse\n  p", "else-without-if"],
    ["each a\n  - break\nelse\n  p", "malformed-each"],
    ["case\n  when 1\n    p\n  default\n    p", "incomplete-keyword"],
    ["case a\n  p\n    b\n  when 1: p", "stray-line-in-case"],
    ["mixin a(b\n  block\n+a(1)", "unclosed-bracket"],
    ["div\n    a\n  if b\n    c\n  else\n    d", "inconsistent-indentation"],
    ["div\n  a\n\tb\n\t\tc\n\td", "mixed-indentation"],
    ["| a\n  b\n  c", "unexpected-indent"],
    ["input(data-bind=)", "invalid-expression"],
    ["div\n\u00a0\u00a0a\n\u00a0\u00a0\u00a0\u00a0b\ndiv\n\u00a0\u00a0c", "unexpected-text"],
    ["---\ntitle: Hi, all\n---", "front-matter"],
  ])("%j", (source, code) => {
    const codes = (text) => errorsOf(text).map((error) => error.split(" ")[0]);
    expect(codes(source)).toEqual([code]);
    expect(codes(`${source}\n!!! 5`)).toEqual([code, "old-doctype"]);
  });
});

describe("half-typed code stays in the tree", () => {
  test.each([
    ["p= user.", "user.□"],
    ["p= f(user", "f(user)"],
    ["p= a ? b", "a?b:□"],
    ["p= (event: Ev", "event as Ev"],
    ["p= 'ab", "'ab'"],
    ["p= `a${b.}`", "`a${b.□}`"],
    ["a(href=)", "□"],
    ["a(href=user.)", "user.□"],
    ["a(href=f(user.", "f(user.□)"],
    ["a(title='ab", "'ab'"],
    ["a(onclick=() => { go(a", "()=>{go(a);}"],
    ["a&attributes(rest.", "rest.□"],
    ["if ", "□"],
    ["case ", "□"],
    ["while a.", "a.□"],
    ["p #{", "□"],
    ["p #{user.", "user.□"],
    ["p #[b= user.", "user.□"],
    ["#{tags.", "tags.□"],
    ["+row(a, user.", "a user.□"],
    ["each item in list.", "item list.□"],
    ["each item", "item □"],
    ["mixin row(a: User, { b", "a {b}"],
  ])("%j", (source, expected) => {
    const { nodes, errors } = tolerated(source);
    expect(errors).toHaveLength(1);
    const code = [...objectsIn(nodes)].filter((js) => js.node && js.span);
    expect(code.flatMap(({ node }) => [node].flat().map(printed)).join(" ")).toBe(expected);
  });

  test("a hole is empty, and lies where the next character would be typed", () => {
    const source = "div\r\n  p= f(user.\r\n  p";
    const { value } = tolerated(source).nodes[0].children[0].children[0];
    const { property } = value.node.arguments[0];
    const at = source.indexOf("user.") + 5;
    expect(isHole(property)).toBe(true);
    expect(spanIn(value, property.start, property.end)).toMatchObject({ start: at, end: at });
  });

  test.each([
    ["Badge(co", { name: "Badge", attributes: [{ name: "co", nameSpan: { start: 6, end: 8 } }] }],
    ["+ro", { type: "Call", name: "ro", nameSpan: { start: 1, end: 3 } }],
    ["+", { type: "Call", name: "", nameSpan: { start: 1, end: 1 } }],
    ["p #[Ba", { children: [{ name: "Ba" }] }],
    ["p a #[", { children: [{ text: "a " }] }],
  ])("%j", (source, node) => expect(tolerated(source).nodes).toMatchObject([node]));

  test.each([
    ["setup", "const a = user.\nconst b = 2", "const a=user.□;const b=2;", 1],
    ["setup", "let a = f(user\nlet b = 2\ngo()", "let a=f(user);let b=2;go();", 1],
    ["setup", "function f() {\n  user.\n}\nlet c", "function f(){user.□;}let c;", 1],
    ["setup", "import { a", 'import{a}from"";', 1],
    ["setup", "let a = 'x\nlet b", "let a='x';let b;", 1],
    ["setup", "let a = )\nlet b", "let a=□;let b;", 1],
    ["setup", "interface Attrs {\n  a:\n}", "interface Attrs{a:□;}", 1],
    ["setup", "const a =\nconst b = 1 +\nconst c = 3", "const a=□;const b=1+□;const c=3;", 2],
    ["code", "for (const a of", "for(const a of □)□;", 1],
    ["code", "let a; let a", "let a;let a;", 1],
  ])("in %s: %j", (kind, text, expected, errors) => {
    const report = new Report();
    const { node } = parseProgram(snippet(text), kind, report);
    expect([printed(node), report.errors.length]).toEqual([expected, errors]);
    for (const name of [...objectsIn(node)].filter(({ type }) => type === "Identifier")) {
      expect(text.slice(name.start, name.end)).toBe(isHole(name) ? "" : name.name);
      if (isHole(name)) expect(text[name.start - 1]).not.toBe("\n");
    }
  });

  test("in parameters", () => {
    const { node } = parseParameters(snippet("a, b = f(c."), new Report());
    expect(node.map(printed)).toEqual(["a", "b=f(c.□)"]);
  });
});

test("a template that is cut at any character gives a tree, with spans inside its text", () => {
  const texts = new Map();
  for (const folder of ["fixtures", "examples"].map((name) => path.join(project, name))) {
    for (const name of fs.readdirSync(folder, { recursive: true })) {
      if (!/\.(pug|jade)$/.test(name) || name.includes("node_modules")) continue;
      const filename = path.join(folder, name);
      texts.set(fs.readFileSync(filename, "utf8"), filename);
    }
  }
  expect(texts.size).toBeGreaterThan(30);
  const faults = [];
  for (const [whole, filename] of texts) {
    for (let length = 0; length <= whole.length; length++) {
      const text = whole.slice(0, length);
      const { nodes } = unlinked(text, filename);
      const last = nodes.at(-1);
      // Whatever line came before the one that was cut is still there.
      const lost = !last && /^[a-z].*\n[a-z]/m.test(text);
      if (lost || last?.span.end > length || last?.span.end < last?.span.start) faults.push(text);
      // Repairing a whole block takes several parses, so a sample of its cuts must do.
      if (last?.type !== "Setup" || length % 11 > 0) continue;
      const { body } = parseProgram(last.code, "setup", new Report()).node;
      if (body.length === 0 && /^import .* from/m.test(last.code.text)) faults.push(text);
    }
  }
  expect(faults).toEqual([]);
});

test.each(["interface A extends B", "interface A<T> extends B<T>, C", "class A implements B"])(
  "a setup block that ends in `%s` keeps its statements",
  (end) => {
    const [setup] = unlinked(`script(setup).\n  let a\n  ${end}`, "View.pug").nodes;
    expect(parseProgram(setup.code, "setup", new Report()).node.body).toHaveLength(2);
  },
);
