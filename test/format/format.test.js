import path from "node:path";
import { format as prettier, formatWithCursor } from "prettier";
import { describe, expect, test } from "vitest";
import plugin from "../../src/tools/format/index.ts";
import { folderWith } from "../support/folder.js";
import { expectSafe, format, OPTION_SETS } from "../support/formatting.js";

const lines = (...all) => all.join("\n");

/** Each case is a name, a template, its formatted text unless that is the same, and options. */
const cases = (title, list) =>
  describe(title, () => {
    for (const [name, source, wanted = source, style = {}] of list) {
      test(name, async () => {
        expect(await format(source, style)).toBe(`${wanted}\n`);
        const options = { syntax: style.parser ?? "pug" };
        expect(await expectSafe(source, options, [style, OPTION_SETS[1]])).toBe(true);
      });
    }
  });

const JADE = { parser: "jade" };

cases("markup", [
  ["indentation", "ul\n     li\n      a x\n     li", "ul\n  li\n    a x\n  li"],
  ["tabs", "ul\n  li.\n    a\n      b", "ul\n\tli.\n\t\ta\n\t\t  b", { useTabs: true }],
  ["blank lines", "\n\ndiv\n\n  p\n\n\n\n  p\n\n", "div\n  p\n\n  p"],
  ["spaces after a colon", "li:   a:  b", "li: a: b"],
  ["blocks", "block   append  a\n    p", "block append a\n  p"],
  [
    "keywords",
    "if   (a&&b)  \n p\nelse if  !c\n p\nelse  \n p",
    "if a && b\n  p\nelse if !c\n  p\nelse\n  p",
  ],
  [
    "case",
    "case  a+1\n when  'x' :  p\n default\n  p",
    'case a + 1\n  when "x": p\n  default\n    p',
  ],
  ["a colon in `when`", "case a\n when (b?c:d): p", "case a\n  when (b ? c : d): p"],
  ["loops", "for {a,b},i  of  f( x )\n p", "for { a, b }, i of f(x)\n  p"],
  [
    "mixins",
    "mixin  a (b:string,c=1)\n p\n+ a ('x')(d='e')",
    'mixin a(b: string, c = 1)\n  p\n+a("x")(d="e")',
  ],
  ["output", "p=a+1\n!=b\n#{ t }&attributes({a:1})", "p= a + 1\n!= b\n#{t}&attributes({ a: 1 })"],
  [
    "a long expression stays on its line",
    "p= a.map(x=>x.b).filter(x=>x).join()",
    "p= a.map((x) => x.b).filter((x) => x).join()",
    { printWidth: 20 },
  ],
  ["a comment in an expression", "p= a /* b */ + 1\np= a // c"],
]);

cases("text and comments", [
  ["spaces in text", "p  a  b \np \n|  c\n|\n| d  "],
  [
    "interpolation",
    "p a  #{ b+1 } #[i(c='d')=e]  \\#{ f }",
    'p a  #{b + 1} #[i(c="d")= e]  \\#{ f }',
  ],
  [
    "blank lines in a block of text",
    "pre.\n    a  \n\n\n      #{b+1}\n\n\np",
    "pre.\n  a  \n\n\n    #{b + 1}\n\n\np",
  ],
  ["a style that is too deep to be scoped", "div\n  style(scoped).\n    a{b:c}"],
  ["a plain script and style", "script.\n  a( 'b' )\nstyle.\n  a{b:c}"],
  [
    "comments",
    "div\n    //- a  \n        b\n\n    // #{ c }\n     d\n    p",
    "div\n  //- a  \n      b\n\n  // #{ c }\n   d\n  p",
  ],
  [
    "text that starts with a tab",
    "div\n    pre.\n        \ta",
    "div\n  pre.\n    \ta",
    { useTabs: true },
  ],
  [
    "prettier-ignore",
    lines(
      "div",
      "    //- prettier-ignore",
      "    if  a",
      "        p(b = 1,",
      "          c = 2)",
      "    else",
      "        -d( )",
      "    p(b = 1)",
    ),
    lines(
      "div",
      "  //- prettier-ignore",
      "  if  a",
      "      p(b = 1,",
      "        c = 2)",
      "  else",
      "      -d( )",
      "  p(b=1)",
    ),
  ],
]);

cases("attributes", [
  ["commas and quotes", "a( b = 'c',d,\n  e!=f+1 )", 'a(b="c" d e!=f + 1)'],
  ["single quotes", `a(b="c" d="it's")`, `a(b='c' d="it's")`, { singleQuote: true }],
  [
    "a list that is too wide",
    "a(href=link title=name) Go",
    "a(\n  href=link\n  title=name\n) Go",
    { printWidth: 24 },
  ],
  [
    "long text breaks no list",
    "a(b=c d=e) Some text that is too long",
    undefined,
    { printWidth: 20 },
  ],
  ["an inline tag never breaks", "p #[a(href=link title=name)]", undefined, { printWidth: 10 }],
  [
    "one to a line",
    "a(b c)",
    "a(\n  b\n  c)",
    { singleAttributePerLine: true, bracketSameLine: true },
  ],
  ["a handler", "a(onclick=()=>{b();c()})", "a(\n  onclick=() => {\n    b();\n    c();\n  }\n)"],
  [
    "a long value",
    "a(b=first&&second&&third)",
    "a(\n  b=first &&\n    second &&\n    third\n)",
    { printWidth: 16 },
  ],
  ["type operators", "a(b=(c as D) e=(f satisfies G).h)"],
  ["`in`", "a(b=(c in d)?1:2 e)", "a(b=(c in d ? 1 : 2) e)"],
  ["a name that would go on with the value", "mixin m\n  p\n+m()(a=b, [c]=d)"],
  [
    "a template literal of several lines",
    "div\n    a(b=`c\n   d`)",
    "div\n  a(\n    b=`c\n   d`\n  )",
  ],
  ["a comment after a value", "a(b=c // why\n d=e)", "a(\n  b=c // why\n  d=e\n)"],
  [
    "long arguments",
    "mixin m(a,b)\n p\n+m('first',{b:'second'})",
    'mixin m(a, b)\n  p\n+m("first", {\n  b: "second",\n})',
    { printWidth: 20 },
  ],
]);

cases("directives", [
  ["an expression", `p(data-style='{color:a?"b":c}')`, `p(data-style="{ color: a ? 'b' : c }")`],
  [
    "a loop",
    'ul(data-each="(a,i)  in b.slice(0,3)" data-key="a.id+i")',
    'ul(data-each="(a, i) in b.slice(0, 3)" data-key="a.id + i")',
  ],
  [
    "what keeps one plain",
    'p(data-value=("a+b") data-html=`a+b`)',
    undefined,
    { singleQuote: true },
  ],
  ["what would become plain", 'p(data-value="(3)" data-display="(static)")'],
  ["a comment after the string", 'p(data-value="a+b" /* why */)'],
  ["what is none", 'mixin m\n  p\n+m()(data-value="a+b")\np(data-key="a+b" data-tap="a+b")'],
  ["the path that names a radio", 'input(type="radio" data-bind="a[ 0 ]")'],
  ["a tag that is printed as text", 'script(type="text/template")\n  p(data-value="1+b")'],
]);

cases("code", [
  ["semicolons", "-let a=1\n- a++;b()", "- let a = 1;\n- a++; b();"],
  ["no semicolons", "- let a=1;\n- [a].map(f);", "- let a = 1\n- [a].map(f)", { semi: false }],
  ["braces", "-if(a){\n p\n-}else if(b){\n p\n-}", "- if (a) {\n  p\n- } else if (b) {\n  p\n- }"],
  [
    "blocks",
    "-for(let i=0;i<2;i++)\n p\n-try\n p\n-catch(e)\n p",
    "- for (let i = 0; i < 2; i++)\n  p\n- try\n  p\n- catch (e)\n  p",
  ],
  ["a callback", "-a.forEach(b=>{\n p\n-})", "- a.forEach((b) => {\n  p\n- });"],
  [
    "a switch",
    "-switch(a){\n-case 'b':\n p\n -break\n-}",
    '- switch (a) {\n- case "b":\n  p\n  - break;\n- }',
  ],
  ["lines that only look like statements", "- var a = {\n- b: 1\n- }\np= a.b"],
  ["a comment", "- a( 1 ) // b\n- if (a) { // c\n- }", "- a(1); // b\n- if (a) { // c\n- }"],
  ["a block", "-\n     const a={b:1}\n\n\np", "-\n  const a = { b: 1 };\n\np"],
  [
    "the setup block",
    "script(setup).\n    interface Attrs {a:string}\n    const b=`c\n     d` // e\n\n\np",
    "script(setup).\n  interface Attrs {\n    a: string;\n  }\n  const b = `c\n   d`; // e\n\np",
  ],
  [
    "a scoped style",
    "style(scoped).\n    p{margin:0}\n\n\np",
    "style(scoped).\n  p {\n    margin: 0;\n  }\n\np",
  ],
]);

cases("Jade", [
  [
    "interpolation in a string",
    `a(b='#{c}', d='#{e ? "f" : g}')`,
    `a(b="#{c}" d='#{e ? "f" : g}')`,
    JADE,
  ],
  ["a loop with $index", "- each a in  b\n    p= $index", "each a in b\n  p= $index", JADE],
  ["a call with `mixin`", "mixin a(b)\n p\nmixin a('c')", 'mixin a(b)\n  p\nmixin a("c")', JADE],
]);

test("Sass is formatted, and Stylus is left as it is", async () => {
  expect(await format('style(scoped lang="scss").\n .a-#{$b}{c:d}')).toBe(
    'style(scoped lang="scss").\n  .a-#{$b} {\n    c: d;\n  }\n',
  );
  const stylus = 'style(scoped lang="stylus").\n  a\n     b:c\n';
  expect(await format(stylus)).toBe(stylus);
});

test("other files and filters need not exist", async () => {
  expect(await format("extends  a\nblock b\n include   c\n :d(e='f')\n    g")).toBe(
    'extends a\nblock b\n  include c\n  :d(e="f")\n    g\n',
  );
});

test("line ends follow endOfLine, in text too", async () => {
  const source = "p.\r\n    é\r\n    😀 #{a+b}\r\n";
  expect(await format(source)).toBe("p.\n  é\n  😀 #{a + b}\n");
  expect(await format(source, { endOfLine: "auto" })).toBe("p.\r\n  é\r\n  😀 #{a + b}\r\n");
});

test("with embeddedLanguageFormatting off, only the markup is formatted", async () => {
  const style = { embeddedLanguageFormatting: "off" };
  expect(await format("p( a=b+c )\n    =d+e", style)).toBe("p(a=b+c)\n  = d+e\n");
});

test("pragmas and the cursor", async () => {
  expect(await format("p=a", { requirePragma: true })).toBe("p=a");
  const marked = await format("p=a", { insertPragma: true });
  expect(marked).toBe("//- @format\n\np= a\n");
  expect(await format(marked, { insertPragma: true })).toBe(marked);
  const options = { parser: "pug", plugins: [plugin], cursorOffset: 12 };
  const { formatted, cursorOffset } = await formatWithCursor("div\n      p=name", options);
  expect(formatted.slice(cursorOffset).trim()).toBe("name");
});

test("the file's name and pugm's config say how a template is read", async () => {
  const folder = folderWith({
    "package.json": "{}",
    "old/pugm.config.mjs": 'export default { syntax: "jade", directives: false };',
  });
  const formatFile = (name, source, more) =>
    prettier(source, { filepath: path.join(folder, name), plugins: [plugin], ...more });
  const plain = 'p(data-value="a+b")\n';
  expect(await formatFile("a.jade", "!!! 5")).toBe("!!! 5\n");
  expect(await formatFile("a.pug", plain)).toBe('p(data-value="a + b")\n');
  expect(await formatFile("a.pug", plain, { pugmDirectives: false })).toBe(plain);
  expect(await formatFile("old/a.pug", `!!! 5\n${plain}`)).toBe(`!!! 5\n${plain}`);
});

test.each([
  ["markup", "div\n  p(a=1", 2, 4],
  ["an expression", "p\r\np= a +* b", 2, 7],
  ["the setup block", "script(setup).\n  const = 1", 2, 9],
  ["a directive", 'p(data-visible="a +* b")', 1, 20],
  ["a scoped style", "style(scoped).\n  a {", 2, 3],
  ["a `-` line", "p\n- const = 1", 2, 9],
])("a syntax error in %s is located", async (_, source, line, column) => {
  const error = await format(source).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SyntaxError);
  expect(error.loc.start).toEqual({ line, column });
  expect(error.message).toContain(`(${line}:${column})`);
  expect(error.codeFrame).toContain("^");
});
