import { describe, expect, test } from "vitest";
import { spanIn } from "../../src/diagnostics/span.ts";
import { objectsIn, parsed, thrownBy, unlinked } from "./support.js";

const SOURCE = `script(setup).
  let one = 1

    let two
#a.b(c=d.e
     f = g ? "h" : i)&attributes( j )
  | k #{ l } \\#{m} #[n(o=p) q !{r}] s
  | t
  #{u}=   v
<ul>
  <li>#{w}</li>
    <b>x</b>
</ul>
p.
  y \\#[z
    aa #{bb}
  cc
// dd
  ee
-   ff()
-
  gg(
    hh)
if   if_
  p
else if ii
  p
unless jj
  p
case kk
  when ll: p
each { mm }, nn  of  oo
  p
while pp
  p
mixin qq( rr: string, ss = tt)
  p
+qq(uu,
  ...vv)(ww=xx)
+#{yy}(zz)
`;

const snippets = [...objectsIn(parsed(SOURCE).nodes)].filter(({ text, span }) => text && span);

test("each character of each snippet leads back to itself", () => {
  expect(snippets.length).toBeGreaterThan(35);
  for (const snippet of snippets) {
    const found = snippet.text.replace(/[^"]/g, (_, at) => SOURCE[spanIn(snippet, at).start]);
    expect(found).toBe(snippet.text);
  }
});

test("each name in parsed code leads back to itself", () => {
  const names = snippets.flatMap((js) =>
    [...objectsIn(js.node)]
      .filter(({ type }) => type === "Identifier")
      .map(({ name, start }) => [name, SOURCE.substr(spanIn(js, start).start, name.length)]),
  );
  expect(names.length).toBeGreaterThan(25);
  for (const [name, found] of names) expect(found).toBe(name);
});

test("each line's node is placed where the line begins", () => {
  const starts = parsed(SOURCE)
    .nodes.filter(({ type }) => type !== "Text" && type !== "Output")
    .map(({ span }) => SOURCE.slice(span.start).match(/^\S{1,4}/)[0]);
  expect(starts.join(" ")).toBe("scri #a.b p. // - - if unle case each whil mixi +qq( +#{y");
});

describe.each([
  ["LF", (text) => text],
  ["CRLF and a byte order mark", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["mixed line ends", (text) => text.replace(/\n(?= )/g, "\r\n")],
])("in a text with %s", (_, save) => {
  const saved = ({ file, start, end }) => file.text.slice(start, end).replace(/\r\n?/g, "\n");

  test("each node of parsed code covers its own text", () => {
    const code = [...objectsIn(parsed(save(SOURCE)).nodes)].filter((js) => js.node && js.span);
    expect(code.length).toBeGreaterThan(20);
    for (const js of code.filter(({ text }) => text[0] !== '"')) {
      expect(saved(js.span)).toBe(js.text);
      for (const { start, end } of [...objectsIn(js.node)].filter(({ type }) => type)) {
        expect(saved(spanIn(js, start, end))).toBe(js.text.slice(start, end));
      }
    }
  });

  test("a range in an indented block ends where its last character does", () => {
    const { code } = parsed(save(SOURCE)).nodes[0];
    const firstLine = code.text.indexOf("\n");
    expect(saved(spanIn(code, 0, firstLine))).toBe("let one = 1");
    expect(saved(spanIn(code, 0, firstLine + 1))).toBe("let one = 1\n");
    expect(saved(spanIn(code, 4, code.text.length))).toBe("one = 1\n\n    let two");
  });

  test.each([
    "a.b(c=d\n  e)&attributes(f)\n  g: h/",
    "p text #[b c] #{d}",
    "p.\n  a\n    b",
    "script(setup).\n  let a\n  let b",
    "-\n  a\n  b",
    "- if (a)\n  p",
    "!= a",
    "// a\n  b",
    "<a>\n  <b></b>\n</a>",
    "doctype html",
    "if a\n  p\nelse if b\n  p\nelse\n  p",
    "each a in b\n  p\nelse\n  p",
    "while a\n  p",
    "case a\n  when 1\n  default: p",
    "mixin a(b)\n  block",
    "+a(b)(c)\n  p",
    "yield",
    "block a\n  p",
    ":a(b=1):c\n  d",
    "include:a b",
    "include a\n  p",
    "extends a",
  ])("a node covers all of its lines: %j", (text) => {
    const { nodes } = unlinked(save(`hr\n${text}\nhr`));
    expect(nodes.map(({ span }) => saved(span))).toEqual(["hr", text, "hr"]);
  });

  test("names, attributes, paths, branches and clauses have spans of their own", () => {
    const { nodes } = unlinked(
      save(`extends  ./a \nblock append b
  mixin d(e)\n    #{f}.g(h = 1, 'i j'!=k l)\n  + m(n)\n  include:o(p=1) q.txt
  if r\n    .s\n  else if t\n  case u\n    when 1\n    when 2: v`),
    );
    const all = [...objectsIn(nodes)];
    const texts = (key, test) => all.filter(test).map((node) => saved(node[key].span ?? node[key]));
    expect(texts("nameSpan", (node) => node.nameSpan).join()).toBe("b,d,#{f},,h,i j,l,m,o,p,,,v");
    expect(texts("path", (node) => node.path)).toEqual(["./a", "q.txt"]);
    expect(texts("span", (node) => "escape" in node).join()).toBe(".g,h = 1,'i j'!=k,l,p=1,.s");
    const parts = ["if r\n    .s", "else if t", "when 1", "when 2: v"];
    expect(texts("span", (node) => "test" in node)).toEqual(parts);
  });

  test("an error has the same range and frame", () => {
    expect(thrownBy(() => parsed(save("p= a bcd\np")))).toMatchObject({
      line: 1,
      column: 6,
      endLine: 1,
      endColumn: 9,
      frame: "> 1 | p= a bcd\n    |      ^^^\n  2 | p",
    });
  });
});

test.each([
  ["tabs", "p\n\tb(c=1 c=\t22)", "    | \t      ^^\t^^"],
  ["wide text", "p(a='日本😀' a='é語')", "    |              ^^^^^^^"],
  ["combining marks", "p(a='e\u0301' a='e\u0301')", "    |         ^^^^^"],
  ["a range of several lines", "p(a a=[\n])", "    |     ^^^"],
])("an underline fits %s", (_, source, underline) => {
  expect(thrownBy(() => parsed(source)).frame.split("\n")).toContain(underline);
});
