import { describe, expect, test } from "vitest";
import { PugmError } from "../../src/diagnostics/diagnostic.ts";
import { brief, parsed, thrownBy } from "./support.js";

describe("a fault has its own message and place", () => {
  test.each([
    ["p= 1 +* 2", "invalid-expression 1:7", "`*` is unexpected"],
    ["p=", "invalid-expression 1:3", "missing"],
    ["if", "invalid-expression 1:3", "missing"],
    ["p #{a +}", "invalid-expression 1:8", "ends too early"],
    ["p.\n  a\n  b #{c d}", "invalid-expression 3:9", "`d` is unexpected"],
    ["p #[b #[i= a b]]", "invalid-expression 1:14", "`b` is unexpected"],
    ["a(b=1\n  c=d.+e f=2)", "invalid-expression 2:7", "`+`"],
    ["a(b=)", "invalid-expression 1:5", "missing"],
    ["+m(1,\n  2)\n+m(3,\n  4 5)", "invalid-expression 4:5", "expected"],
    ["+m(1,,2)", "invalid-expression 1:4", "argument is missing"],
    ["mixin m(a, 1)\n  p", "invalid-expression 1:12", ""],
    ["mixin m(a) => (b)\n  p", "invalid-expression 1:10", "`)`"],
    ["p&attributes(a b)", "invalid-expression 1:16", "`b`"],
    ["p= a |> b", "invalid-expression 1:6", "`|` is unexpected"],
    ["p(title='a)\np", "unclosed-string 1:9", "closing '"],
    ["p(a=1\np", "unclosed-bracket 1:2", "`(`"],
    ["p #{a\np }", "unclosed-bracket 1:4", "`{`"],
    ["p #[b c\np ]", "unclosed-bracket 1:4", "`#[`"],
    ["p(a=[1)", "mismatched-bracket 1:7", "`]`"],
    ["script(setup)\n  let a = {", "setup-without-dot 1:14", "script(setup)."],
    ["script(setup) let a", "setup-without-dot 1:14", "script(setup)."],
    ["a\n  b\n\tc", "mixed-indentation 3:1", "tabs"],
    ["a\n    b\n  c", "inconsistent-indentation 3:3", "by 0 or by 4"],
    ["| a\n  b", "unexpected-indent 2:3", "`|`"],
    ["\n  p", "unexpected-indent 2:3", ""],
    ["p\n  ¡Hola!", "unexpected-text 2:3", "`¡Hola!`"],
    ["p\n\u00a0\u00a0b", "unexpected-text 2:1", "U+00A0"],
    ["(a)", "unexpected-text 1:1", "`(a)`"],
    ["!!! 5", "old-doctype 1:1", "doctype html"],
    ["p\n  {{ name }}", "foreign-braces 2:3", "= value"],
    ["#", "invalid-id 1:1", "`#`"],
    ["p#é", "invalid-id 1:2", "`#é`"],
    ["p.50", "invalid-class 1:2", "`.50`"],
    ["p.w-1/2 x", "invalid-class 1:2", 'class="w-1/2"'],
    [".a.md:flex(b)", "invalid-class 1:3", 'class="md:flex"'],
    [".w-[3px] x", "invalid-class 1:1", 'class="w-[3px]"'],
    [".hover:bg-red-500/50: b", "invalid-class 1:1", 'class="hover:bg-red-500/50"'],
    [".p-1.5.b", "invalid-class 1:1", 'class="p-1.5"'],
    ["p\n<<<<<<< HEAD\n  a\n=======\n  b\n>>>>>>> c", "merge-conflict 2:1", "one side"],
    ["---\ntitle: a\n---\np", "front-matter 1:1", "front matter"],
    ["+++\ntitle = 'a'\n+++\np", "front-matter 1:1", "front matter"],
    ["  div\n    p\n  div\n", "unexpected-indent 1:3", "every line"],
    ["\tdiv\n\t\tp", "unexpected-indent 1:2", "every line"],
    ["p\n \u00a0b", "unexpected-text 2:2", "no-break spaces"],
    ["\u00a0p", "unexpected-text 1:1", "no-break spaces"],
    ["p. text", "invalid-class 1:2", ""],
    ["p(a)b", "unexpected-after-tag 1:5", "`b`"],
    ["li: \np", "nothing-after-colon 1:3", ""],
    ["p('a'b)", "malformed-attribute 1:6", ""],
    ["p(a!b)", "malformed-attribute 1:5", ""],
    ["#a(id='b')", "duplicate-attribute 1:4", "`id`"],
    ["p(title=x as string)", "type-operator-in-attribute 1:11", "title=(value as Type)"],
    ["p(a={} satisfies B c)", "type-operator-in-attribute 1:8", "parentheses"],
    ["a(onclick={() => go()})", "braces-around-value 1:11", ""],
    ["a(href=#{url})", "braces-around-value 1:8", ""],
    ["a(href={{ url }})", "braces-around-value 1:8", ""],
    ["while", "incomplete-keyword 1:1", "`while`"],
    ["case a\n  default b", "incomplete-keyword 2:3", "`default`"],
    ["p&attributes", "incomplete-keyword 1:2", "parentheses"],
    ["case-study", "keyword-as-tag 1:1", '#{ "case-study" }'],
    ["for-sale", "keyword-as-tag 1:1", "`for`"],
    ["each a in b\np", "missing-body 1:1", "`each`"],
    ["case a", "missing-body 1:1", "`case`"],
    ["if a\n  p\nelse b", "else-with-condition 3:1", "else if"],
    ["if a\n  p\n// c\nelse\n  p", "else-without-if 4:1", "//-"],
    ["- if (a)\n  p\nelse\n  p", "else-after-code 3:1", "- else"],
    ["when 1\n  p", "when-outside-case 1:1", ""],
    ["case a\n  when 1\n    when 2", "when-outside-case 3:5", ""],
    ["case a\n  p", "stray-line-in-case 2:3", ""],
    ["each a\n  p", "malformed-each 1:1", ""],
    ["each (a, i) in b\n  p", "malformed-each 1:6", ""],
    ["for const a of b\n  p", "malformed-each 1:5", ""],
    ["for (const a of b)\n  p", "malformed-each 1:1", "- for"],
    ["- each a in b\n  p", "dashed-loop 1:1", ""],
    ["= a\n  p", "block-under-output 2:3", ""],
    ["mixin m(1)", "mixin-without-body 1:1", "+m"],
    ["p\n  block", "block-outside-mixin 2:3", "yield"],
    ["include", "missing-path 1:8", ""],
    ["include a", "missing-filename 1:9", "filename"],
    ["extends /a", "missing-basedir 1:9", "basedir"],
    ["include a.txt\n  p", "block-under-raw-include 2:3", ""],
    [":nothing-by-this-name a", "unknown-filter 1:1", "jstransformer-nothing-by-this-name"],
  ])("%j", (source, expected, words) => {
    const error = thrownBy(() => parsed(source));
    expect(error).toBeInstanceOf(PugmError);
    expect(brief(error)).toBe(expected);
    expect(error.message).toContain(words);
  });
});

test.each([
  "img.a/",
  "li.a: b",
  "p #[i.a/] #[b.c]",
  "p.a.2x",
  "pre.\n  <<<<<<< a\n  =======\n  \u00a0b",
  " text",
])("%j only looks like such a fault", (source) => expect(parsed(source).nodes).toHaveLength(1));

test("Jade takes no-break spaces for text, and warns of them by name", () => {
  const { warnings } = parsed("p\n\u00a0\u00a0b", { filename: "a.jade" });
  expect(warnings[0].message).toContain("no-break spaces");
});

describe("a likely mistake gets a warning", () => {
  test.each([
    ['a(@click.prevent="go")', "vue-event 1:3", "onclick=handler"],
    ["a(onclick={go})", "braces-around-handler 1:11", "onclick=handler"],
    ["p Hi {{ user.name }}\np {{ b }}", "mustache-in-text 1:6", "#{user.name}"],
    ["if a\n  p\nelif b\n  p", "misspelt-else-if 3:1", "else if"],
    ['a(href="/u/#{user.id}")', "interpolation-in-attribute 1:12", "`${user.id}`"],
  ])("%j", (source, expected, words) => {
    const { warnings } = parsed(source);
    expect(warnings.map(brief)).toEqual([expected]);
    expect(warnings[0].message).toContain(words);
  });

  test.each(['a(href="\\#{a}" b="#{" c=`#${d}`)', "script.\n  a = {{ b }}", "a(class={ on })"])(
    "%j gets none",
    (source) => expect(parsed(source).warnings).toEqual([]),
  );
});
