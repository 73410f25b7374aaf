import pug from "pug";
import { describe, expect, test, vi } from "vitest";
import { htmlOf, parsed } from "./support.js";

const data = { a: 1, b: 0, s: "<x>", list: ["p", "q"], none: [], o: { k: "v" } };

describe("reads as Pug does", () => {
  test.each([
    "doctype\np",
    ...["xml", "transitional", "Strict", "frameset", "1.1", "basic", "mobile", "plist", "x y"].map(
      (name) => `doctype ${name}`,
    ),
    "#a.b.c(class='d' title=s)\n  .e: span#f text",
    "a:b-c\nimg/\nbr(a)/",
    "#{'h' + a}.x(b=b) y",
    "p \np  two\n|\n| \n|  x\n|y",
    "| a\n|\n| b\n\n| #{a}\n| #[i c]",
    "p a\n  | b\n  | c",
    "p \\#{a} \\!{a} \\#[b] #{s}!{s} ] \\\\#{a}",
    "p #[b #[i x] y #{list[0]}] #[b= list[1]] #[br]#[a(href=']') z]",
    "p #[| piped] #[!= s] #[b: i x]",
    "p.\n  a\n\n    b #{a}\n  #[i c]\n  \\#{d}\n\np.\n\n    deep\n  less\n\n",
    "div\n  .\n    dot\n    lines",
    "p.\n\ta\n\t  b\n\t\tc",
    "<ul>\n  <li>#{a}</li>\n  li x\n  <li>\n    <b>y</b>\n  </li>\n</ul>",
    "<b>\n= a\n</b>\n| c\n<i>#[u x]</i>",
    "// a\n  b #{a}\n//- c\n  #{ d\n| e\n//- f\n| g",
    "if b\n  | x\n//- why\n\nelse if !a\n  | y\nelse\n  | z\nunless b\n  | w",
    "if b\n  | x\n- else if (a)\n  | y\n- else\n  | z",
    "if(a)\nelse\n  p",
    "case a\n  // c\n  when 0\n  when 1: p x\n  when 'a:b': p y\n  when ({ k: 1 }).k\n    p z\n  default: p w",
    "each v, i in list\n  p #{i}#{v}\nfor v in none\n  p\nelse\n  p no\neach v,k in o\n  p= k",
    "each v of list\n  p= v\neach [k, v] of new Map([[1, 2]])\n  p= k + v\neach v in[1]\n  p= v",
    "- var n = 0\nwhile n < 2\n  p= n++",
    "-\n  var x = [1,\n    2]\n\n  var y = `a\n    b`\np= x + y",
    "- if (a) {\n  p x\n- } else {\n  p y\n- }\n- for (const v of list)\n  p= v",
    "mixin m(x, y = 2, ...z)\n  p&attributes(attributes)= x + y + z\n    block\n+m(1)(id='a').b t\n+m(1,\n  2, 3)\n+ m(title=s)\n+#{'m'}(4): b",
    "a(b=1 c = 2, d!=s\n  e=a ? 'x' : 'y'\n  'f g'=1, (h)='i', [j]=b, :k='l' m)",
    "a(b=a + 1 c=a -1 d=typeof a e=new Date(0).getTime() f=[1, 2].length g=list\n  .join(' '))",
    "a(b=/[a-z] \\)/.source c=4 / 2 d=`x ${`y ${a}`} )` e='\\'' f=\"(\" g=1. h=function () { return 1 }())",
    "a(b=a > b c=a < b d=a /* , */ + 1 e={ k: 1, l: 2 } f=(1, 2) as)",
    "a(b=1).c(d=2)#e&attributes(o)&attributes({ f: 3 })",
    "iffy\nformat\nblockquote\nelsewhere\nincluded\nmixins\nwhenever\ndefaults\nyields\nappend",
  ])("%j", (source) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const actual = htmlOf(parsed(source), data);
    expect(warn).not.toHaveBeenCalled();
    expect(actual).toBe(pug.compile(source, { doctype: "html" })(data));
    warn.mockRestore();
  });
});

describe("takes more than Pug does", () => {
  test.each([
    ["p(title=o?.k ?? 'x' id=b ?? 1)= 1_000", '<p title="v" id="0">1000</p>'],
    ["each v of none\n  p\nelse\n  p no", "<p>no</p>"],
    ["each v in none\n  p\n//- why\nelse\n  p no", "<p>no</p>"],
    ["each v in list.filter(x => x + ' of ')\n  p= v", "<p>p</p><p>q</p>"],
    ["each { k = ' in ' }, i in [o]\n  p= k + i", "<p>v0</p>"],
    ["each [x, y, z] of ['abc']\n  p= z", "<p>c</p>"],
    ["mixin m(f)\n  p= f(1)\n+m(x => x + 1)", "<p>2</p>"],
    ["mixin m(f)\n  p= f\n+m(a == 1)", "<p>true</p>"],
    ["mixin m(\n  x,\n  y\n)\n  p= x + y\n+m(1, 2)", "<p>3</p>"],
    ["p(title=/[/]/.test('/') + '')", '<p title="true"></p>'],
    ["<br>\n- if (b)\n  p x\n- else\n  p y", "<br><p>y</p>"],
    ["div\n  .\np", "<div></div><p></p>"],
  ])("%j", (source, html) => {
    expect(htmlOf(parsed(source), data)).toBe(html);
  });

  test("an async handler is one value", () => {
    const [{ attributes }] = parsed(
      "a(onclick=async e => go(e) onblur=async function () {} x)",
    ).nodes;
    expect(attributes.map(({ value }) => value?.node.async)).toEqual([true, true, undefined]);
  });

  test("a loop tells `in` from `of`", () => {
    const { nodes } = parsed("each of in of\n  p\neach { a } of b\n  p");
    expect(nodes.map((node) => node.of)).toEqual([false, true]);
  });

  test("a long chain of else if is flat", () => {
    const [node] = parsed("if a\n  p\n" + "else if b\n  p\n".repeat(5000)).nodes;
    expect(node.branches).toHaveLength(5001);
  });
});

describe("script(setup)", () => {
  test.each(["script(setup).", 'script(setup lang="ts").', 'script(lang="ts", setup). '])(
    "%s has a raw body",
    (line) => {
      const { nodes } = parsed(`${line}\n  let a = "#{x} #[y"\n\n    !{z}\np`);
      expect(nodes.map(({ type }) => type)).toEqual(["Setup", "Tag"]);
      expect(nodes[0].code.text).toBe('let a = "#{x} #[y"\n\n  !{z}');
    },
  );

  test("may be empty", () => {
    expect(parsed("script(setup).").nodes).toMatchObject([{ type: "Setup", code: { text: "" } }]);
  });

  test.each(["script.\n  a", "div(setup).\n  a", 'script(setup="x").\n  a', "script\n.a(setup)"])(
    "%j is ordinary",
    (source) => {
      expect(new Set(parsed(source).nodes.map(({ type }) => type))).toEqual(new Set(["Tag"]));
    },
  );
});
