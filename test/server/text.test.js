// Data never leaves the text or attribute that it was put in.
import fc from "fast-check";
import m from "mithril";
import { parse } from "parse5";
import { expect, test } from "vitest";
import { renderToString } from "../../src/server/index.ts";
import { load } from "../support/load.js";

const PIECES = [
  ...["</script>", "</SCRIPT ", "<script>", "</style>", "</textarea>", "</title>", "</noscript>"],
  ...["</iframe>", "</select>", "<img src=x>", "<!--", "-->", "<![CDATA[", "&amp;", "&lt"],
  ...['"', "'", "<", "/", "script", ">", "\n", "\r", "\\", " ", "é😀", "\u2028"],
];
const data = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((all) => all.join(""));
const forAll = (check) => fc.assert(fc.asyncProperty(data, data, check), { seed: 5, numRuns: 300 });

const elementsOf = (node) =>
  (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elementsOf(child)] : []));
const textOf = (element) => element.childNodes.map((node) => node.value).join("");

async function parsed(vnode, options) {
  const html = await renderToString([vnode, m("hr")]);
  return elementsOf(parse(`<body>${html}`, options)).slice(3);
}

test.each(["p", "pre", "textarea", "title", "option"])("the text and attributes of %s", (tag) =>
  forAll(async (a, b) => {
    const [element, ...rest] = await parsed(m(tag, { "data-x": a }, a, b));
    expect(rest.map(({ tagName }) => tagName)).toEqual(["hr"]);
    expect([element.attrs, textOf(element)]).toEqual([[{ name: "data-x", value: a }], a + b]);
  }),
);

test("a textarea's value", () =>
  forAll(async (value) => {
    const [element] = await parsed(m("textarea", { value }, "default"));
    expect([element.attrs, textOf(element)]).toEqual([[], value]);
  }));

test("JSON in a script still means the same", () =>
  forAll(async (a, b) => {
    const [script, next] = await parsed(m("script", JSON.stringify([a, b])));
    expect([JSON.parse(textOf(script)), next.tagName]).toEqual([[a, b], "hr"]);
  }));

test.each([
  ...["script", "style", "iframe", "xmp", "noscript style", "svg style", "svg script"],
  ...["svg foreignObject style", "math mtext style", "math mtext mglyph style", "select style"],
])("raw text in %s makes no element", (path) =>
  forAll(async (a, b) => {
    const wrap = (...text) => path.split(" ").reduceRight((inner, tag) => m(tag, inner), text);
    for (const scriptingEnabled of [true, false]) {
      const tags = async (vnode) =>
        (await parsed(vnode, { scriptingEnabled })).map(({ tagName }) => tagName);
      expect(await tags(wrap(a, b))).toEqual(await tags(wrap("x")));
    }
  }),
);

test("scripts and styles are otherwise as written", async () => {
  expect(await renderToString([m("script", "a<b && c>'</p>'"), m("style", "a>b{}")])).toBe(
    "<script>a<b && c>'</p>'</script><style>a>b{}</style>",
  );
});

test("names and style values cannot add anything", async () => {
  const style = { color: "red;top:0", "a:b;c": 1, top: "url(data:a;b)", left: "'", right: '";"' };
  const attrs = { 'x onclick="y"': 1, "><b": 1, onclick: "y", style };
  expect(await renderToString(m("p", attrs))).toBe(
    '<p style="top:url(data:a;b);right:&quot;;&quot;"></p>',
  );
});

test.each(["p", "svg", "svg: g", "svg: foreignObject: p", "math: mi", "my-box", "textarea"])(
  "JSON through &attributes and text on %s adds no element and no handler",
  async (path) => {
    const markup = '"></textarea><img src=x>';
    const names = [
      "innerHTML",
      "outerHTML",
      "textContent",
      "onclick",
      "ONLOAD",
      "__proto__",
      markup,
    ];
    const more = Object.fromEntries(names.map((name) => [name, markup]));
    const node = { tag: "<", children: markup, attrs: null, domSize: null };
    const View = load(`${path}&attributes(more) #{node}`);
    const elements = await parsed(m(View, { more, node }));
    expect(elements.map(({ tagName }) => tagName)).toEqual([...path.split(": "), "hr"]);
    expect(elements.flatMap(({ attrs }) => attrs).filter(({ name }) => /^on/.test(name))).toEqual(
      [],
    );
  },
);
