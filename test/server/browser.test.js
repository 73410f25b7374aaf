// The server's HTML, parsed by Chromium, against the DOM that Mithril builds there.
import fs from "node:fs";
import path from "node:path";
import m from "mithril";
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { print } from "../../src/tools/render/formats.ts";
import { draw } from "../../src/server/draw.ts";
import { renderToString } from "../../src/server/index.ts";
import { bundle, describeInBrowser } from "../support/browser.js";
import { project } from "../support/folder.js";
import { load } from "../support/load.js";

const CONFORMANCE = path.join(project, "../shared/conformance");

const HAND_WRITTEN = [
  'm("label.a#b", { htmlFor: "c", class: "d", tabIndex: 0, ariaLabel: "e", key: 1, "data-f": true })',
  'm("input", { disabled: 0, required: "yes", readOnly: true, hidden: "", value: 0, checked: false })',
  'm("input[type=checkbox]", { checked: true, indeterminate: true, onclick() {}, onchange: "x" })',
  'm("input", { defaultValue: "a" })',
  'm("p", { draggable: false, spellcheck: true, translate: false, contentEditable: false })',
  'm("p", { style: { fontSize: "1px", "--aB": 0, top: null, cssFloat: "left", WebkitUserSelect: "none" } })',
  '[m("p", { innerHTML: "<b>a" }), m("p", { textContent: "<b>" }), m("p", { innerText: "a\\nb" })]',
  'm("select", { value: 2 }, m("optgroup", [1, 2, 2].map((n) => m("option", " ", n))))',
  'm("select", { selectedIndex: 1 }, m("option", { selected: true }), m("option"))',
  '[m("textarea", { value: "\\n<a>" }), m("pre", "", "\\n", "a\\r"), m("output", { value: 1 })]',
  'm("svg[viewBox=0 0 1 1].a", m("use", { "xlink:title": null }), m("style", "a>b"), m.trust("<g/><a/>"))',
  'm("p", { style: { top: 0, cssText: "color: red; left: 0;", right: 0 }, classList: "a b" })',
  '[m("option", { text: "<a>" }), m("a", { text: "a" }, "b"), m("p", { text: "a", textContent: "b" }, "c")]',
  'm("svg", m("foreignObject", m("script[type=x]", { xmlns: "http://www.w3.org/1999/xhtml" }, "a<b")))',
  'm("my-list", { label: "a", open: true })',
  'm("DIV", m("BR"), m("script[type=x]", "a<b"), m("iframe", "a&b"))',
];

const BOUND = `
input(data-bind="text")
input(type="number" data-bind="count")
input(type="range" min=200 max=300 data-bind="far")
input(type="date" data-bind="day")
input(type="file" data-bind="file")
textarea(data-bind="text")
input(type="checkbox" data-bind="on" checked)
each size in sizes
  input(type="checkbox" value=size data-bind="chosen")
  input(type="radio" name="size" value=size data-bind="size")
input(type="checkbox" name="b" data-member="names")
select(data-bind="size")
  each size in sizes
    option(value=size)= size.label
select(data-bind="count")
  option(value="1" selected) One
  optgroup: option 2
select(multiple data-bind="names" data-each="letters")
  option(data-value="$item")
select(data-value="count"): each n in [1, 2]
  option= n
details(data-bind="shown"): summary S
div(contenteditable data-bind="text")
span(data-bind="text")
progress(max=4 data-value="count")
p(data-visible="on" data-display="on" data-style="{ color: 'red' }" style="top: 0")
p.a(data-enable="on" data-select="shown" data-class-enable="{ b: shown }" data-html="markup")
a(data-attr="{ title: text }" data-attr-enable="{ download: shown, hidden: on }" data-tap="go")
input(type="checkbox" data-prop="{ indeterminate: true, sizes, title: text, disabled: shown }")
a(onclick="go()" draggable=false spellcheck="false" download aria-pressed=shown)
template: b= text
svg(onload="go()" viewBox="0 0 1 1"): foreignObject: p= text
Link(href="/a") A
`;

const BOUND_DATA = `((sizes) => ({
  text: '\\n"</textarea><b>&amp;', count: 2, far: 250, day: new Date(2020, 1, 3), file: null,
  on: false, shown: true, sizes, size: sizes[1], chosen: new Set([sizes[0]]),
  letters: ["a", "b", "c"], names: ["b", "c"], markup: "<i>open",
}))([{ label: "S" }, { label: "M" }])`;

const evaluate = (code) => new Function("m", `return (${code})`)(m);

function conformanceCases() {
  const basedir = path.join(CONFORMANCE, "pug-suite/cases");
  const filters = { custom: (text) => `BEGIN${text}END` };
  const suite = fs
    .readdirSync(basedir)
    .filter((name) => name.endsWith(".pug"))
    .map((name) => path.join(basedir, name))
    .map((filename) => ({
      source: fs.readFileSync(filename, "utf8"),
      data: '{ title: "Pug" }',
      options: { filename, basedir, filters },
    }));
  const reports = JSON.parse(fs.readFileSync(path.join(CONFORMANCE, "reports.json"), "utf8"))
    .filter(({ errorLine }) => errorLine === undefined)
    .flatMap(({ name, source, syntax = "pug", data = [{}] }) =>
      data.map((one) => ({
        source,
        data: JSON.stringify(one),
        options: { filename: `${name}.${syntax}` },
      })),
    );
  return [...suite, ...reports];
}

describeInBrowser("server rendering in Chromium", (newPage) => {
  async function open() {
    const page = await newPage();
    const entry = JSON.stringify(path.join(import.meta.dirname, "shape.js"));
    await page.addScriptTag({
      content: await bundle({ "main.js": `import ${entry};` }, { ignoreAnnotations: true }),
    });
    return (name, ...args) =>
      page.evaluate(([name, args]) => window.shapes[name](...args), [name, args]);
  }

  async function compare(ask, { source, data, options }) {
    const page = await draw(load(source, options), { $model: evaluate(data) });
    const { code } = compile(source, { ...options, module: "cjs" });
    const { drawn, reparsed } = await ask("ofModule", code, data);
    const parsed = await ask("ofHtml", print(page, "html", false));
    const hiccup = await ask("ofHiccup", JSON.parse(print(page, "hiccup", false)));
    return { drawn, reparsed, parsed, hiccup: hiccup.drawn };
  }

  test("hand-written vnodes", async () => {
    const ask = await open();
    for (const code of HAND_WRITTEN) {
      const parsed = await ask("ofHtml", await renderToString(evaluate(code)));
      expect.soft(parsed, code).toBe((await ask("ofVnode", code)).drawn);
    }
  });

  test.each([true, false])("every kind of binding, optimize: %s", async (optimize) => {
    const subject = { source: BOUND, data: BOUND_DATA, options: { optimize } };
    const { drawn, parsed, hiccup } = await compare(await open(), subject);
    expect(parsed.split("</>")).toEqual(drawn.split("</>"));
    expect(hiccup.split("</>")).toEqual(drawn.split("</>"));
  });

  test.skipIf(!fs.existsSync(CONFORMANCE))("the conformance cases", async () => {
    const ask = await open();
    const cases = conformanceCases();
    expect(cases.length).toBeGreaterThan(0);
    for (const subject of cases) {
      const { drawn, reparsed, parsed, hiccup } = await compare(ask, subject);
      // No HTML gives a tree that the parser would rearrange, such as a `div` in a `p`.
      if (parsed !== reparsed) expect.soft(parsed, subject.options.filename).toBe(drawn);
      expect.soft(hiccup, `hiccup of ${subject.options.filename}`).toBe(drawn);
    }
  });

  test("--pretty moves nothing on the page", async () => {
    const view = load(`
doctype html
html
  head
    title T
    style p { margin: 1px }
  body
    h1 A#[b b]#[i c]
    div
      | text
      script
      | glued
      p(hidden) x
      span inline
      ul
        li one
        li: a: div block in inline
      div(style="display: inline-block") a
      div(style="display: inline-block") b
    pre: div kept
    div(style="white-space: pre"): div: p kept
    table: tr
      td 1
      td: textarea a`);
    const drawing = await draw(view);
    const page = await newPage();
    const shown = async (html) => {
      await page.setContent(html);
      return page.evaluate(() => [
        document.body.innerText,
        [...document.querySelectorAll("*")].map((element) =>
          element.getBoundingClientRect().toJSON(),
        ),
      ]);
    };
    const pretty = print(drawing, "html", true);
    expect(pretty).toContain("\n      <ul>\n        <li>one</li>\n");
    expect(await shown(pretty)).toEqual(await shown(print(drawing, "html", false)));
  });
});
