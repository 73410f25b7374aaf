// @vitest-environment jsdom
import { describe, test } from "vitest";
import { expectLikePug } from "../support/like-pug.js";

const odd = [
  { v: "<a&amp;\"'>" },
  { v: null },
  { v: 0 },
  { v: false },
  { v: true },
  { v: "" },
  { v: [1, [2]] },
  { v: { a: 1 } },
];
const words = [{ v: "a&b <i>" }, { v: "" }];
const lists = [{ list: [1, 2] }, { list: [] }];
const cases = (name, rows) =>
  describe(name, () => test.each(rows)("%s", (_, source, data) => expectLikePug(source, data)));

cases("text", [
  ["any value", "p= v\np a#{v}b", odd],
  ["a date", "p(title=v)= v", [{ v: new Date(0) }]],
  ["entities", "p &copy &hearts; &#x41; &notanentity; &amp;amp;"],
  ["a less-than sign", "p 1 < 2, 1 <#{v} and 1 <= 2", [{ v: 3 }]],
  [
    "quotes and line separators",
    "p `${a}` */ \\ \u2028 \" '\nscript(type='x').\n  `${a}` \\n \u2028 #{1 + 1}",
  ],
]);

cases("literal HTML", [
  ["around values and lines", '<section class="a #{v}" hidden>\np= v\n</section>', words],
  ["implied end tags", "<ul><li>a<li>#{v}</ul>", words],
  ["a table around a loop", "<table><tbody>\neach n in list\n  tr: td= n\n</tbody></table>", lists],
  ["a comment", "p a<!-- #{v} <b> -->c", words],
  ["a script", "<script type='x'>a < b && '</b>#{v}'</script>", words],
  ["svg", '<svg viewbox="0 0 1 1"><lineargradient/><use xlink:href="#a"/></svg>'],
  ["opened and closed by strings", "!= '<b>'\np= v\n!= '</b>'", words],
  ["a string that does not balance", "p(title='a')!= '<b>open'"],
  ["a tag name from a value", "div <h#{v}>a</h#{v}>", [{ v: 2 }]],
  ["attributes from a value", "p <input !{v}>", [{ v: "disabled" }]],
  ["opened and closed in branches", "if v\n  <a href='x'>\nb= v\nif v\n  </a>", words],
  [
    "opened in either branch",
    "div\n  if v\n    <b class='a'>\n  else\n    != '<b>'\n  - var n = 1\n  | #{v}</b>\np= n",
    words,
  ],
  [
    "a row break in a loop",
    ".row\n  each n in list\n    p= n\n    if n === 1\n      </div><div class='row'>",
    lists,
  ],
  ["newlines in pre", "<pre>\n| \n| a\n</pre>"],
]);

cases("raw text", [
  ["values in a script", "script(type='x').\n  a = '#{v}'; b = !{JSON.stringify(v)}", odd],
  [
    "control flow in a style",
    "style\n  each n in list\n    | .a#{n} > b {}\n  else\n    | none",
    lists,
  ],
  [
    "tags and mixins in a script",
    "mixin a(v)\n  i(title=v hidden)= v\nscript(type='x')\n  // note\n  p.b &amp;\n    +a(v)\n    br\n+a(v)",
    words,
  ],
  ["a title", "title a &amp; #{v} !{'&lt;'}", words],
  ["a newline in pre", "pre= v\npre\n  if v\n    = v\ntextarea= v", [{ v: "\n\na" }, { v: "b" }]],
  ["a template", "template\n  p= v", words],
]);

cases("attributes", [
  ["any value", "p(id=v title=v lang=v data-a=v foo=v tag=v)", odd],
  [
    "properties that an element has",
    "input(placeholder=v disabled=v size=v)\na(download=v href=v)",
    odd,
  ],
  [
    "the same through a spread",
    "input&attributes({ placeholder: v, disabled: v, innerHTML: v, tag: v })",
    odd.slice(1),
  ],
  [
    "a form's fields",
    "form(title=v action=v)\n  input(name='title')\n  input(name='action')",
    words,
  ],
  ["classes in their order", "p(class=v).a(class=['b', { c: v }])", odd.slice(1)],
  ["classes that a selector cannot hold", "p(class='a.b #c [d]' id='e f')"],
  [
    "values that a selector cannot hold",
    "p(title=' a' lang='b]' dir='\"' data-a='\\\\' data-b='')",
  ],
  ["unescaped values", "a(href!=v title!='a &amp; b')", [{ v: "?a&amp;b&eacute;&#65;" }]],
  ["upper case", "DIV(TITLE='a' onClick='b()' dataX=v)", words],
  [
    "inline handlers",
    "a(onclick=v ? 'a()' : null)\nsvg(onclick=v ? 'b()' : false)\na&attributes({ onclick: 'c()' })",
    words,
  ],
  [
    "an inline handler in a variable",
    "- let go = v ? 'a()' : null\n- if (!v) go = `b()`\na(onclick=go)",
    words,
  ],
  ["xmlns on an HTML element", "div(xmlns='http://www.w3.org/1999/xhtml'): input(value='a')"],
  ["a custom element", "my-box(title=v count=1 once=v)", odd.slice(0, 6)],
  ["svg in any case", "svg(viewbox='0 0 1 1' class=v): clippath: a(target=v)", words],
]);

cases("mixins", [
  [
    "attributes handed on",
    "mixin a\n  a.x&attributes(attributes)\nmixin b\n  +a.y&attributes(attributes)\n+b(href=v onclick='go()').z",
    words,
  ],
  [
    "attributes that are read",
    "mixin a\n  a(href!=attributes.href title=attributes.href)&attributes(attributes)= attributes.href\n  p!= attributes.href\n+a(href=v)",
    words,
  ],
  ["an unescaped attribute", "mixin a\n  p!= attributes.title\n+a(title!='<b>x</b>')"],
  [
    "attributes that are changed",
    "mixin a\n  - attributes.id = attributes.id || 'x'\n  p&attributes(attributes)\n+a\n+a#y",
  ],
  [
    "a class that is read",
    "mixin a\n  p= attributes.class.length\n+a(class=v)",
    [{ v: "" }, { v: "ab" }],
  ],
  ["redefinition", "mixin a\n  p 1\n+a\nmixin a\n  p 2\n+a"],
  ["definition in a branch", "if v\n  mixin a\n    p= v\nelse\n  mixin a\n    p none\n+a", words],
  ["definition in a mixin", "mixin a(n)\n  mixin b\n    p= n\n  +b\n+a(1)\n+a(2)"],
  [
    "a dynamic call",
    "mixin a\n  input(placeholder='a')\nmixin b\n  input\n  block\n+#{v}\n  p x",
    [{ v: "a" }, { v: "b" }],
  ],
  [
    "a block handed on",
    "mixin a\n  div\n    block\nmixin b\n  +a\n    block\n    block\n+b\n  p= v",
    words,
  ],
  ["arguments", "mixin a()\n  p= Array.from(arguments)\n  block\n+a(1, 2)"],
  ["a parameter named block", "mixin a(block, n)\n  p= n\n  block\n+a(1, 2)\n  b x"],
  [
    "a name like a keyword or a variable",
    "- var link = 1\nmixin link\n  p= link\nmixin new\n  +link\n+new",
  ],
  ["an unknown one that is not reached", "if false\n  +missing\np a"],
  ["in svg", "mixin a\n  a(target='x'): title b\nsvg\n  +a"],
]);

cases("tables", [
  ["rows gain a body", "table\n  caption a\n  tr: td 1\n  tr: td 2\n  tfoot\n  tr: td 3"],
  ["no rows, no body", "table\n  thead\n  each n in list\n    tr: td= n", lists],
  ["rows from a mixin", "mixin row(n)\n  tr: td= n\ntable\n  each n in list\n    +row(n)", lists],
  ["rows beside code", "table\n  thead\n  - var all = list\n  each n in all\n    tr: td= n", lists],
  [
    "rows and sections from a block",
    "mixin a\n  table\n    block\n+a\n  thead\n  each n in list\n    tr: td= n\n  tfoot",
    lists,
  ],
  ["trusted rows", "table!= v", [{ v: "<tr><td>a</td></tr>" }, { v: "<tbody></tbody>" }]],
]);
