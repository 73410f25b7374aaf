// Random text and attributes that Jade 1.11 can render, and data for them.
import fc from "fast-check";
import { lines, maybe, pick, scalar, sequence, some, text } from "./random-pug.js";

export const jadeData = fc.record({ a: scalar, b: scalar, flag: fc.boolean(), list: some(scalar) });

const value = pick("a", "b", "flag", "list", "'s'", "'<&>'", "0", "null", "a + '!'", "{ k: 1 }");
const piece = fc.oneof(
  pick("word", " b c", " ", "&amp;", "a & b", "'\"", "<br>", "<em>#{a}</em>", "\\#{a}"),
  pick("#{a}", "#{list}", "!{flag}", "#[em in]", "#[span= b]"),
);
const phrase = some(piece, 3, 1).map((all) => all.join(""));

const attribute = fc.oneof(
  text`${pick("title", "lang")}=${value}`,
  // Jade leaves an `&` unescaped in the JSON of a `data-*`, where pugm keeps data as it is.
  text`data-n=${pick("a", "flag", "[1, 's']", "{ k: '<' }", "null")}`,
  // Jade prints `false` and `0` as classes, which is a documented difference.
  text`class=${pick("(a || null)", "list.filter(Boolean)", "'x y'", "[b || '', 'k']", "{ on: flag }")}`,
  pick("hidden", "hidden=flag", "dir='#{a} and #{b}'", 'id="x#{flag}"', "slot!='a &amp; b'"),
  pick("style='top: 1px'", "style={ color: 'red' }"),
);
const attributes = fc
  .uniqueArray(attribute, { minLength: 1, maxLength: 3, selector: (one) => one.split(/!?=/)[0] })
  .map((all) => `(${all.join(", ")})`);
const head = text`${pick("div", "span", "section.c")}${maybe(attributes)}`;

const leaf = fc.oneof(
  { weight: 4, arbitrary: lines(text`| ${phrase}`) },
  { weight: 2, arbitrary: lines(text`<b>${phrase}</b>${maybe(phrase)}`) },
  lines(text`${head} ${phrase}`),
  lines(text`${head}.`, some(text`t${phrase}`, 3, 1)),
  lines(pick("= a", "// note", "//- note", "- var c = 1", "br")),
);

const block = fc.memo((depth) => some(node(depth), 4, 1).map((all) => all.flat()));
const node = fc.memo((depth) => {
  if (depth <= 1) return leaf;
  const body = block(depth - 1);
  return fc.oneof(
    { weight: 4, arbitrary: leaf },
    lines(text`${pick("", "div: ")}${head}${maybe(text` ${phrase}`)}`, body),
    lines(text`${head}= ${value}`, body),
    lines(pick("if flag", "each item in list"), body),
    lines(text`+box${maybe(text` t${phrase}`)}`, body),
  );
});

export const jadeTemplates = sequence(
  lines("mixin box", lines("| [", "block", "| ]")),
  block(3),
).map((all) => all.join("\n"));
