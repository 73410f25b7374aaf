import path from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { compile, compileFile } from "../../src/index.ts";
import { renderToString } from "../../src/server/index.ts";
import { folderWith } from "../support/folder.js";
import { errorOf, load, loadFixture } from "../support/load.js";

const styled = (markup, css) => `${markup}\nstyle(scoped).\n${css.replace(/^/gm, "  ")}\n`;
const plain = (text) => text.replace(/\bp-[\da-z]{8}\b/g, "S");
const cssOf = (css) => plain(compile(styled("p", css), { css: "external" }).css).trim();
const withoutSheets = (html) => plain(html).replace(/<style data-pugm.*?<\/style>/gs, "");
const scopeOf = ({ code }) => /\bp-[\da-z]{8}\b/.exec(code)[0];

test.each([
  ["a, .b , #c", "a.S, .b.S , #c.S"],
  ["a > b ~ c", "a.S > b:where(.S) ~ c:where(.S)"],
  ["a:hover::before", "a.S:hover::before"],
  ["a:after", "a.S:after"],
  ["::selection", ".S::selection"],
  ["[title='a, b > c']", "[title='a, b > c'].S"],
  [".md\\:flex", ".md\\:flex.S"],
  ["a /* b */ c", "a.S /* b */ c:where(.S)"],
  [":is(a b, c)", ".S:is(a:where(.S) b, c)"],
  ["a:not(.b)", "a.S:not(.b)"],
  ["a:has(> b)", "a.S:has(> b:where(.S))"],
  ["a:has(:deep(b))", "a.S:has(b)"],
  [":is(:global(.a), .b) c", ":is(.a, .b:where(.S)) c.S"],
  [":global(.a b) c", ".a b c.S"],
  [":global(a):hover", "a:hover"],
  ["a:global(.b)", "a.S.b"],
  [".a:global(b)", ".a.S:is(b)"],
  [":root, :host(.a) b", ":root, :host(.a) b.S"],
  ["a :deep(b) c", "a.S b c"],
  ["a > :deep(b, c)", "a.S > :is(b, c)"],
  ["a:deep(> b)", "a.S > b"],
  [":deep(:global(a) b) :deep(c)", ".S a b c"],
  [":deep(b)", ".S b"],
  [":global(.a) :deep(b)", ".a .S b"],
])("the selector %s", (selector, scoped) => {
  expect(cssOf(`${selector} {}`)).toBe(`${scoped} {}`);
});

test.each([
  ["a { &:hover {} > b {} c & {} }", "a.S { &:hover {} > b:where(.S) {} c:where(.S) & {} }"],
  [":global(.a) { b {} }", ".a { b.S {} }"],
  ["a :deep(b) { c {} }", "a.S b { c {} }"],
  ["@media (a) { @container (b) { c {} } }", "@media (a) { @container (b) { c.S {} } }"],
  ["@layer a, b; @layer a { c {} }", "@layer a, b; @layer a { c.S {} }"],
  ["@scope (a) to (b) { c {} }", "@scope (a.S) to (b.S) { c.S {} }"],
  ["@font-face { font-family: a }", "@font-face { font-family: a }"],
  [
    "a { animation: 1s ease in, out; color: in } @keyframes in { from {} 50% {} }",
    "a.S { animation: 1s ease in-S, out; color: in } @keyframes in-S { from {} 50% {} }",
  ],
  [
    "@keyframes :global(in) {} a { animation-name: in }",
    "@keyframes in {} a.S { animation-name: in }",
  ],
  ['a { content: "#{b} #[c]" }', 'a.S { content: "#{b} #[c]" }'],
])("the rules %s", (css, scoped) => expect(cssOf(css)).toBe(scoped));

const Child = load("i&attributes($attrs)\n  = $attrs.top\n  yield");
const IMPORT = 'script(setup).\n  import Child from "child"\n';

test.each([
  ["p.a(class=name)", '<p class="a S n"></p>'],
  ["svg: path", '<svg class="S"><path class="S"></path></svg>'],
  ["p&attributes({ class: name })", '<p class="S n"></p>'],
  ["mixin a\n  b\n    block\n+a: u", '<b class="S"><u class="S"></u></b>'],
  ['<b class="a"><u></u></b>', '<b class="a S"><u class="S"></u></b>'],
  ["#{tag}.a", '<b class="a S"></b>'],
  ["p!= html", '<p class="S"><u></u></p>'],
  ["table: tr", '<table class="S"><tbody class="S"><tr class="S"></tr></tbody></table>'],
  [
    "table\n  each n in [1]\n    tr",
    '<table class="S"><tbody class="S"><tr class="S"></tr></tbody></table>',
  ],
  ["table\n  #{'tr'}", '<table class="S"><tbody class="S"><tr class="S"></tr></tbody></table>'],
  [
    "if name\n  <b title='class=\"' class=a>\n<br/>\n!= html\nif name\n  </b>",
    '<b title="class=&quot;" class="a S"><br class="S"><u></u></b>',
  ],
  [`${IMPORT}Child.a: b`, '<i class="a"><b class="S"></b></i>'],
  [`${IMPORT}#{Child}.a`, '<i class="a"></i>'],
])("the scope in %j", async (markup, html) => {
  for (const options of [{}, { optimize: false }, { server: true }]) {
    const modules = { child: { __esModule: true, default: Child } };
    const View = load(styled(markup, ""), { modules, ...options });
    const data = { name: "n", tag: "b", html: "<u></u>" };
    expect(withoutSheets(await renderToString(View, data))).toBe(html);
  }
});

test("the scope is part of a constant selector, so a redraw builds nothing for it", () => {
  expect(plain(compile(styled("p.a(class=b)= c", "p {}")).code)).toContain('m("p.a.S"');
});

test("the scope depends on the template, and not on its folder or its line ends", () => {
  const source = styled("p", "p { top: 0 }");
  const scope = scopeOf(compile(source, { filename: "/a/A.pug" }));
  expect(scopeOf(compile(source.replaceAll("\n", "\r\n"), { filename: "b/A.pug" }))).toBe(scope);
  expect(scopeOf(compile(source, { filename: "/a/B.pug" }))).not.toBe(scope);
  expect(scopeOf(compile(`b\n${source}`, { filename: "/a/A.pug" }))).not.toBe(scope);
});

test("styles come from layouts, includes and files, each once and mapped to its source", () => {
  const folder = folderWith({
    "Page.pug":
      "extends _layout\nblock body\n  div\n    include _part\n    include _part\n" +
      "style(scoped).\n  div { animation: in }\nstyle(scoped media='print')\n  include print.css\n",
    "_layout.pug": styled("main\n  block body", "main {}"),
    "_part.pug": styled("b", "@keyframes in {}\nb {}"),
    "print.css": "\nb { top: 0 }",
  });
  const options = { css: "external", sourceMap: true };
  const { code, css, cssMap, warnings } = compileFile(path.join(folder, "Page.pug"), options);
  expect(warnings).toEqual([]);
  expect(code).toContain('import "./Page.css"');
  expect(plain(css).replace(/\s+/g, " ").trim()).toBe(
    "@keyframes in-S {} b.S {} main.S {} div.S { animation: in-S } @media print { b.S { top: 0 } }",
  );
  const sourceOf = (text) => {
    const lines = css.slice(0, css.indexOf(text)).split("\n");
    const at = { line: lines.length, column: lines.at(-1).length };
    const { source, line, column } = originalPositionFor(new TraceMap(cssMap), at);
    return `${path.basename(source)}:${line}:${column}`;
  };
  expect(["b.", "animation", "top"].map(sourceOf)).toEqual([
    "_part.pug:4:2",
    "Page.pug:7:8",
    "print.css:2:4",
  ]);
});

test("only the style's own text is raw, in any syntax and with any line ends", async () => {
  const source = 'style(scoped).\r\n\r\n\tp { content: "#{a}" }\r\np #{a}\r\n';
  for (const syntax of ["pug", "jade"]) {
    expect(plain(await renderToString(load(source, { syntax }), { a: 1 }))).toBe(
      '<style data-pugm-style="S">p.S{content:"#{a}"}</style><p class="S">1</p>',
    );
  }
});

test("a template without scoped styles has no sheet, and its other styles stay elements", async () => {
  const source = "style.\n  p { top: #{top} }\nstyle(scoped=false) b {}";
  expect(compile(source, { css: "external" })).toMatchObject({ css: null, cssMap: null });
  expect(await renderToString(load(source), { top: 1 })).toBe(
    "<style>p { top: 1 }</style><style>b {}</style>",
  );
});

test("renderToString prints each sheet once, in the head if there is one", async () => {
  const uses = 'script(setup).\n  import Item from "./Item.pug"\n';
  const folder = folderWith({
    "Item.pug": styled("b", 'b { content: "</style>" }'),
    "List.pug": `${uses}Item\nItem`,
    "Page.pug": styled(
      `${uses}doctype html\nhtml\n  head: title A\n  body\n    Item\n    Item`,
      "body {}",
    ),
  });
  const sheet = '<style data-pugm-style="S">b.S{content:"\\3c /style>"}</style>';
  const items = '<b class="S"></b><b class="S"></b>';
  const htmlOf = async (name) => plain(await renderToString(loadFixture(folder, name)));
  expect(await htmlOf("List.pug")).toBe(sheet + items);
  const [head, body] = (await htmlOf("Page.pug")).split("</head>");
  expect(head.match(/<style.*?<\/style>/g)).toHaveLength(2);
  expect(body).toBe(`<body class="S">${items}</body></html>`);
});

test.each([
  ["invalid-css", "p {}\np { color red }", 4, 7],
  ["invalid-css", "p {}\n\np {", 5, 3],
  ["invalid-css", "p > {}", 3, 3],
  ["invalid-css", "$a: 1;", 3, 3],
  ["invalid-css", "p, {}", 3, 3],
  ["invalid-css", "// note\np {}", 3, 3],
  ["invalid-css", "p,\np ::v-deep b {}", 4, 5],
  ["invalid-css", "p :global {}", 3, 5],
  ["code-in-scoped-style", "p { color: #{color} }", 3, 14],
])("error %s in %j", (code, css, line, column) => {
  expect(errorOf(styled("p", css))).toMatchObject({ code, line, column });
});

test.each([
  ["style-needs-bundler", 'style(scoped lang="scss").\n  p { top: #{$a + 1px} }'],
  ["unknown-style-language", 'style(scoped lang="sccs").\n  p {}'],
  ["code-in-scoped-style", "style(scoped)= css"],
])("error %s", (code, source) => expect(errorOf(source).errors).toMatchObject([{ code }]));

test.each([
  ["unmatched-selector", styled("p.a", "p,\np .b {}"), 4, 5],
  ["unmatched-selector", styled("p.a\nb", "b.a {}"), 4, 3],
  ["unmatched-selector", styled("p(class={ a })", "p { &.b {} }"), 3, 7],
  ["unmatched-selector", styled(`${IMPORT}Child.a`, ".a {}"), 5, 3],
  ["import-in-scoped-style", styled("p", '@import "a.css";'), 3, 3],
  ["ignored-style-attribute", "style(scoped nonce=a).\n  :root {}", 1, 14],
  ["src-of-scoped-style", 'style(scoped src="a.css")', 1, 14],
  ["uncompiled-style", 'style(lang="scss").\n  $a: 1;', 1, 7],
  ["uncompiled-style", 'head\n  style(media="print" lang="less") @a: 1;', 2, 23],
  ["nested-scoped-style", "p\n  style(scoped) p {}", 2, 3],
])("warning %s in %j", (code, source, line, column) => {
  expect(compile(source).warnings).toMatchObject([{ code, line, column }]);
});

test.each([
  ["p(class=a)", ".b {}"],
  ["p(class=[a ? 'b c' : 'd', { e }])", ".c.e {}"],
  ['p(data-class-enable="{ b: a }")', ".b {}"],
  ["p&attributes(a)", "#b {}"],
  ["#{a}", "b {}"],
  ["Link.b(href='/')", "a.b {}"],
  ["svg: linearGradient", "linearGradient {}"],
  ["table: tr", "tbody tr {}"],
  ["p", "p:not(.a), p:is(.a, p), p:global(.a), :global(.a) p, p :deep(.a) .b {}"],
])("no warning for %j with %s", (markup, css) => {
  expect(compile(styled(markup, css)).warnings).toEqual([]);
});

test("a shared file may style mixins that this template does not call", () => {
  const folder = folderWith({
    "A.pug": "include _kit\np",
    "_kit.pug": styled("mixin a\n  b", "b {}"),
  });
  expect(compileFile(path.join(folder, "A.pug")).warnings).toEqual([]);
});

test.each([
  "p { top: 0 }",
  "p {\n    top: 0;\n  }",
  ".a:hover,\n  #b { top: 0 }",
  "@media print { p { top: 0 } }",
  "* { top: 0 }",
  "/* A note. */\n  p { top: 0 }",
  ":root { --a: 0 }",
  "\n  form { top: 0 }",
])("CSS under a scoped style with no dot is one error: %j", (css) => {
  expect(errorOf(`p.a#b\nstyle(scoped)\n  ${css}\nform`).errors).toMatchObject([
    { code: "style-without-dot", line: 2, column: 14 },
  ]);
});

test.each(["| p { top: 0 }", "//- A note.\n  | p { top: 0 }", ":same\n    p { top: 0 }"])(
  "a scoped style needs no dot above %j",
  (body) => {
    const options = { css: "external", filters: { same: (text) => text } };
    expect(compile(`p\nstyle(scoped)\n  ${body}`, options).css).toContain("top: 0");
  },
);

test('`lang="en"` on a style element gets no warning', () => {
  expect(compile('style(lang="en") p {}').warnings).toEqual([]);
});
