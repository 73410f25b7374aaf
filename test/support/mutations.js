// Small random edits, such as a slip of the hand or a half-typed line would make.
import fc from "fast-check";

const FRAGMENTS = [
  ..."()[]{}<>\"'`\\/|.,:;=!?-+*&#@$ \t\n\r\0\u2028\ud800é0",
  ...[
    "\n  ",
    "\n    ",
    "\n\n",
    ": ",
    "#{",
    "!{",
    "#[",
    "${",
    "!=",
    "=>",
    "...",
    "//",
    "//-",
    "/*",
    "*/",
  ],
  ...[
    "<b>",
    "</b>",
    "<!--",
    "-->",
    "<script>",
    "<table>",
    "<a href=",
    "&amp;",
    "&#",
    "010",
    "\\8",
    "\\01",
  ],
  ...[
    "- ",
    "\n- }",
    "\n- {",
    "\n- else",
    "\nelse",
    "\nif a",
    "\neach a in b",
    "\nblock",
    "\nyield",
    "\n+a",
  ],
  ...[
    "\n- return",
    "\n- break",
    "\n- continue",
    "\n- var m",
    "\n- let a",
    "\n- function a() {",
    "\n- do",
  ],
  ...[
    "\n- with (a)",
    "\n- delete a",
    "\n- a:",
    "\n- switch (a) {",
    "\n- case 1:",
    "\n- try",
    "\n- class A {}",
  ],
  ...[
    "\nmixin a(b)",
    "\ncase a",
    "\nwhen 1",
    "\nscript(setup).",
    "\ninclude View",
    "\nextends a",
    "&attributes(a)",
  ],
  ...[
    "await ",
    "async ",
    "yield",
    "this",
    "arguments",
    "eval",
    "public",
    "let",
    "static",
    "new ",
    "typeof ",
  ],
  ...[
    "import ",
    "export ",
    "export default ",
    "enum A {}",
    " as A",
    "<A>",
    "__proto__",
    "constructor",
  ],
  ...["m", "$root", "$item", "$index", "$parent", "$attrs", "attributes", "block", "Link", "View"],
  ...[' data-bind="a"', ' data-each="a"', ' data-key="a"', ' data-value="a"', ' data-attr="{ a }"'],
  ...[" key=a", " class=a", " style=a", " onclick=a", ' slot="a"', " value=a"],
];

const EDITS = {
  insert: (text, at, fragment) => text.slice(0, at) + fragment + text.slice(at),
  remove: (text, at, _, size) => text.slice(0, at) + text.slice(at + size),
  truncate: (text, at) => text.slice(0, at),
  replaceWord: (text, at, fragment) =>
    text.slice(0, at) + text.slice(at).replace(/\b\w+/, () => fragment),
  endLineWith: (text, at, fragment) =>
    text.slice(0, at) + text.slice(at).replace(/$/m, () => fragment),
  repeatLine: (text, at) => text.slice(0, at) + text.slice(at).replace(/\n.*/, "$&$&"),
  removeLine: (text, at) => text.slice(0, at) + text.slice(at).replace(/\n.*/, ""),
  swapLines: (text, at) => text.slice(0, at) + text.slice(at).replace(/(\n.*)(\n.*)/, "$2$1"),
  indentLine: (text, at) => text.slice(0, at) + text.slice(at).replace("\n", "\n  "),
  outdentLine: (text, at) => text.slice(0, at) + text.slice(at).replace("\n  ", "\n"),
};

const edit = fc.record({
  kind: fc.constantFrom(...Object.keys(EDITS), "insert", "replaceWord", "endLineWith"),
  position: fc.noBias(fc.nat(9999)),
  fragment: fc.noBias(fc.constantFrom(...FRAGMENTS)),
  size: fc.integer({ min: 1, max: 8 }),
});

export const edits = fc.array(edit, { minLength: 1, maxLength: 3 });

export const mutate = (source, list) =>
  list.reduce(
    (text, { kind, position, fragment, size }) =>
      EDITS[kind](text, Math.round((position / 9999) * text.length), fragment, size),
    source,
  );
