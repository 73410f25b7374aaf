// Random templates that Pug itself can render, and data for them. A piece of template is a list of
// lines. Nothing here meets a documented difference from Pug, or nesting that HTML would rearrange.
import fc from "fast-check";

export const pick = fc.constantFrom;
export const some = (item, maxLength = 3, minLength = 0) =>
  fc.array(item, { minLength, maxLength });
export const maybe = (item, otherwise = "") => fc.oneof(fc.constant(otherwise), item);
const indent = (lines) => lines.map((line) => `  ${line}`);

/** A tag for template literals whose holes are arbitraries. */
export const text = (parts, ...holes) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));

/** Lines in order: a string or an arbitrary one is a line, and an arbitrary list is indented. */
export const lines = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((values) => values.flatMap((value) => (Array.isArray(value) ? indent(value) : [value])));

export const sequence = (...pieces) => fc.tuple(...pieces).map((all) => all.flat());

const words = pick("", "a", "two words", " x ", "<i>&amp;\"'", "0", "é😀", "a\nb");
export const scalar = fc.oneof(words, pick(0, 1, 2, -1.5, true, false, null, undefined));
const rows = some(fc.record({ id: fc.nat(3), name: words, tags: some(words, 2) }));
// Pug writes the values of `&attributes` unescaped, and pugm keeps data as text.
const harmless = scalar.filter((value) => !String(value).includes("<"));
const spread = fc.record(
  { title: harmless, lang: harmless, class: pick("u", "u v", ["w", "x"], { y: true, z: false }) },
  { requiredKeys: [], noNullPrototype: true },
);

export const data = fc.record({
  a: scalar,
  b: scalar,
  x: scalar,
  flag: fc.boolean(),
  count: fc.nat(2),
  list: some(scalar),
  rows,
  table: fc.dictionary(pick("k", "l", "m"), harmless, { noNullPrototype: true }),
  extra: spread,
  element: pick("div", "span", "section"),
  markup: pick("", "plain", "<b>bold</b> &lt; tail", "<i>1</i><br><i>2</i>"),
});

// `item`, `i`, `row`, `p` and `q` are missing data wherever no loop or mixin declares them.
const name = pick("a", "b", "x", "y", "flag", "count", "item", "i", "p", "q");
const literal = pick("'s'", '"<&>"', "''", "0", "7", "true", "false", "null", "undefined");
const simple = fc.oneof(name, name, literal, pick("list.length", "table.k", "(row && row.name)"));
const value = fc.oneof(
  { weight: 4, arbitrary: simple },
  text`${simple} + ${simple}`,
  text`${simple} ${pick("||", "&&", "===", "!=", "<")} ${simple}`,
  text`${simple} ? ${simple} : ${simple}`,
  text`\`[\${${simple}}]\``,
  text`!${name}`,
  pick("list.join('-')", "JSON.stringify(table)", "Math.max(count, 1)"),
);

const attributeOf = {
  title: value,
  lang: value,
  "data-n": fc.oneof(value, pick("table", "{ a: 1 }")),
  "aria-label": text`(${value}) + ''`,
  hidden: fc.oneof(pick("flag", "true", "false"), text`!${name}`),
  class: fc.oneof(value, text`[${simple}, 'k']`, text`{ on: ${simple}, off: !flag }`),
  style: pick("'color: red'", "flag ? 'top: 1px' : null", "{ color: flag ? 'red' : 'blue' }"),
};
const attribute = fc.oneof(
  ...Object.entries(attributeOf).map(([key, code]) => code.map((js) => `${key}=${js}`)),
  pick("hidden", "dir='ltr'", "title!='a &amp; b'"),
);
const attributeList = fc
  .tuple(
    fc.uniqueArray(attribute, {
      minLength: 1,
      maxLength: 3,
      selector: (one) => one.split(/!?=/)[0],
    }),
    pick(" ", ", "),
  )
  .map(([all, separator]) => `(${all.join(separator)})`);
const spreadOf = (...objects) => text`&attributes(${pick("extra", "{ lang: count }", ...objects)})`;

const piece = fc.oneof(
  pick(
    "word",
    " ",
    " b c",
    "&amp;",
    "&nbsp;",
    "&#65;",
    "&copy; ",
    "a & b",
    "1 < 2",
    "\\#{a}",
    "'\"`",
  ),
  pick("<br>", "<em>html</em>", "<span class='h'>#{a}</span>", '<span title="t #{count}">u</span>'),
  text`#{${value}}`,
  text`#[em ${pick("in", "#{a}", "#[b deep]")}]`,
  text`#[span(title=${simple})= ${simple}]`,
  pick("!{markup}"),
);
const phrase = some(piece, 3, 1).map((all) => all.join(""));

// Literal tags whose two ends stand apart. The values that they hold must stay in their place.
const startTag = pick("<section>", "<section class='s'>", '<section title="#{a}" lang=x#{count}>');
const START_AND_END = [
  "mixin start(name)",
  "  != '<'",
  "  = name",
  "  each value, key in attributes",
  "    = ' ' + key",
  "    != '=\"' + value + '\"'",
  "  != '>'",
  "mixin end(name)",
  "  != '</' + name + '>'",
  "mixin wrap(name)",
  "  +start(name)&attributes(attributes)",
  "  block",
  "  +end(name)",
];

/** The comments keep Pug from joining the lines, and from parting a `-` line from its block. */
function spanning(body) {
  const [start, end] = [lines(text`| ${startTag}`), lines("| </section>")];
  const around = (before, after) => sequence(before, body, lines("//"), after);
  const attributes = pick("", ".k", "(title='' + a)", "(class='u' lang=count)");
  return fc.oneof(
    around(lines("if flag", start), lines("if flag", end)),
    around(lines("if flag", start, "else", start), end),
    around(lines("- if (flag) {", start, "- }"), lines("- if (flag) {", end, "- }")),
    around(lines("!= flag ? '<section>' : ''"), lines("!= flag ? '</section>' : ''")),
    around(lines('| <#{element} title="#{b}">'), lines("| </#{element}>")),
    around(lines(text`+start(element)${attributes}`), lines("+end(element)")),
    lines(text`+wrap(element)${attributes}`, body),
    lines("each n in [0, 1, 2, 3]", around(lines("if n % 2 === 0", start), lines("if n % 2", end))),
    lines("each n in [0, 1, 2]", lines("if n === 0", start, "else if n === 2", end, "else", body)),
    lines(
      "section",
      lines("each n in list", sequence(body, lines("if n", lines("| </section><section>")))),
    ),
  );
}

/** Inside these, what Pug prints is text, so it has to match to the letter. */
const textTag = text`${pick("b", "b.c", "#{element}")}${pick("", "(title=a)", "(lang!='<%= x %>' hidden)", "(title!='' + a)")}`;
const textLine = fc.oneof(
  lines(text`${textTag}= ${simple}`),
  lines(text`${textTag} t${phrase}`),
  lines(pick("input(value=a)", "br", "+none: b= b", "+start(element)", "!= markup")),
);
const textElement = lines(
  pick("script(type='text/template')", "textarea"),
  sequence(lines(textTag), textLine, lines(pick("if flag", "each n in list", "i"), textLine)),
);

/** `calls` names the mixins that may be called. */
function content({ calls = [], inMixin = false, includes = false }) {
  const spreads = inMixin ? spreadOf("attributes", "attributes") : spreadOf();
  const decoration = text`${pick("", "", ".c", ".c.d", "#e")}${maybe(attributeList)}${fc.oneof(
    { weight: 3, arbitrary: fc.constant("") },
    spreads,
  )}`;
  const head = text`${pick("div", "span", "section", "#{element}")}${decoration}`;
  const leaf = fc.oneof(
    lines(text`${head} ${phrase}`),
    lines(text`${head}= ${value}`),
    lines(text`${head}!= markup`),
    lines(text`${head}.`, some(text`t${phrase}`, 3, 1)),
    lines(text`${pick("br", "hr", "img")}${decoration}`),
    lines(text`| ${phrase}`),
    lines(text`= ${fc.oneof(value, pick("list", "table"))}`),
    lines(text`<em>${phrase}</em>`),
    textElement,
    lines(text`- ${pick("var x", "var y", "x", "y")} = ${value}`),
    lines(pick("!= markup", "// note", "//- note", "|", "- count = count")),
    ...(inMixin ? [lines(pick("block", "span= rest"))] : []),
  );
  const list = pick("list", "table", "[1, 2]", "[]", "(row ? row.tags : 'ab')");

  const block = fc.memo((depth) => some(node(depth), 3, 1).map((all) => all.flat()));
  const node = fc.memo((depth) => {
    if (depth <= 1) return leaf;
    const body = block(depth - 1);
    const otherwise = maybe(lines("else", body), []);
    const call = text`+${pick(...calls, "none")}(${some(simple).map((all) => all.join(", "))})${decoration}`;
    return fc.oneof(
      { weight: 6, arbitrary: leaf },
      { weight: 3, arbitrary: lines(head, body) },
      lines(text`${head}: ${head}`, body),
      sequence(
        lines(text`${pick("if", "unless")} ${value}`, body),
        maybe(lines(text`else if ${value}`, body), []),
        otherwise,
      ),
      lines(
        text`case ${name}`,
        sequence(
          maybe(lines("when 0"), []),
          lines(text`when ${literal}`, body),
          maybe(lines(text`when ${name}: ${head}`), []),
          maybe(lines("default", body), []),
        ),
      ),
      lines(text`each ${pick("item", "item, i")} in ${list}`, body),
      // In Pug, a loop's variables hide the outer ones in its `else` too.
      lines(text`each v in ${list}`, lines("= v"), body, "else", lines("span= count")),
      lines(pick("each row in rows", "each row, i in rows"), body),
      // In Pug this loop has no scope of its own for a `var`, so none is put in it.
      lines("each item of list", lines(text`| ${phrase}`)),
      lines("- var w = 0", "while w++ < count", body),
      lines(text`- if (${value}) {`, "div", body, "- } else {", text`| ${phrase}`, "- }"),
      // The comments end any literal HTML, after which Pug parts a `-` line from its block.
      lines("//", text`- if (${value})`, body, "- else", body),
      lines("//", pick("- for (const item of list)", "- for (let i = 0; i < count; i++)"), body),
      lines("- list.forEach(function (item, i) {", body, "- })"),
      lines("- rows.forEach(row => {", body, "- })"),
      lines("-", fc.constant(["var y = [a,", "  b].join()"])),
      lines("<div>", lines("span", body), "</div>"),
      { weight: 2, arbitrary: spanning(body) },
      {
        weight: 2,
        arbitrary: fc.oneof(lines(call), lines(call, body), lines(text`${call} ${phrase}`)),
      },
      ...(includes ? [lines("include part"), lines("include part", body)] : []),
    );
  });
  return block;
}

const mixin = (name, calls) =>
  lines(`mixin ${name}(p, q = 'q', ...rest)`, content({ calls, inMixin: true })(2));

const source = (piece) => piece.map((all) => all.join("\n"));

/** `{ main, part }`, where `main` may include `part`. */
export const templates = fc.record({
  main: source(
    sequence(
      lines("mixin none", fc.constant(["block"])),
      fc.constant(START_AND_END),
      mixin("inner", []),
      mixin("outer", ["inner"]),
      content({ calls: ["inner", "outer"], includes: true })(4),
    ),
  ),
  part: source(sequence(content({ calls: ["inner"] })(2), lines("div", fc.constant(["yield"])))),
});
