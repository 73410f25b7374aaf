// @vitest-environment jsdom
import { describe, expect, test, vi } from "vitest";
import { show, type } from "../support/dom.js";
import { load } from "../support/load.js";

describe.each([true, false])("optimize: %s", (optimize) => {
  const open = (source, attrs, options) => show(load(source, { optimize, ...options }), attrs);
  const rows = [{ id: 1 }, { id: 2 }];

  test.each([
    [
      `table(data-each="rows"): tr: td(data-value="id")`,
      "<table><tbody><tr><td>1</td></tr><tr><td>2</td></tr></tbody></table>",
    ],
    [
      `dl(data-each="rows" data-key="id" data-filter="id > 1")\n  - const n = id * 2\n  dt= id\n  dd(data-value="n")`,
      "<dl><dt>2</dt><dd>4</dd></dl>",
    ],
    [
      `mixin name\n  i(data-value="id")\np(data-each="rows")\n  +name\n  each n in [1]\n    b(data-value="id + n")`,
      "<p><i>top</i><b>2</b><i>top</i><b>3</b></p>",
    ],
    [
      `p(data-each="rows" data-select="id" data-attr="{ title: id }")= id`,
      '<p class="selected" title="top">12</p>',
    ],
    [
      `p.a(data-enable="id" data-display="!id")&attributes({ class: "b", style: "top:0" })`,
      '<p class="a b enabled" style="top: 0px; display: none !important;"></p>',
    ],
    [
      `svg(data-attr="{ viewBox: '0 0 1 1' }"): text(data-value="id" data-select="id")`,
      '<svg viewBox="0 0 1 1"><text class="selected">top</text></svg>',
    ],
    [`Link(href="/a" data-value="id" data-select="id")`, '<a class="selected" href="#!/a">top</a>'],
    [`#{"h1"}(data-value="id" data-enable="!id")`, '<h1 class="disabled">top</h1>'],
    [`p(data-value="public")`, "<p>reserved</p>"],
    [`p(data-value="$root.forged")`, "<p>[object Object]</p>"],
  ])("%s", (source, html) => {
    const forged = JSON.parse('{ "tag": "<", "children": "<b></b>" }');
    const wanted = Object.assign(document.createElement("div"), { innerHTML: html });
    const { root, draw } = open(source, { rows, id: "top", public: "reserved", forged });
    draw();
    const drawn = root.cloneNode(true);
    drawn.normalize();
    expect(drawn.isEqualNode(wanted), root.innerHTML).toBe(true);
  });

  test("names from the data bring no markup, handler or prototype", () => {
    const evil = JSON.parse(
      '{ "innerHTML": "<b></b>", "onclick": "x()", "__proto__": { "a": 1 } }',
    );
    const p = open(`p(data-prop="evil" data-attr="evil" data-attr-enable="evil")`, { evil }).find(
      "p",
    );
    expect([p.innerHTML, p.getAttribute("onclick"), p.a]).toEqual(["", null, undefined]);
  });

  test("a tap in an unchanged row reaches the current item, index and context", () => {
    const source = `p(data-each="rows" data-key="id"): b(data-tap="pick" data-event-click="click")`;
    const { all, draw } = open(source, { rows, $context: { emit: vi.fn() } });
    const [emit, next] = [vi.fn(), [{ id: 2 }, { id: 1 }]];
    draw({ rows: next, $context: { emit } });
    all("b")[0].click();
    expect(emit.mock.calls.map(([name]) => name).sort()).toEqual(["click", "pick"]);
    expect(emit.mock.calls[0][8].item).toBe(next[0]);
    expect(emit.mock.calls[0][8].index).toBe(0);
  });

  test("a binding takes its type and handler through a mixin's attributes", () => {
    const source = `mixin field(key)\n  input(data-bind="$root[key]")&attributes(attributes)
+field("n")(type="number" oninput=() => (seen = n))`;
    const $model = { n: 1 };
    type(open(source, { $model }).find("input"), "2");
    expect($model).toEqual({ n: 2, seen: 2 });
  });

  test("with dev, a binding to an attr of one draw says that its write is lost", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const options = { dev: true, filename: `Lost-${optimize}.pug` };
    type(open(`input(data-bind="name")`, { name: "a" }, options).find("input"), "b");
    expect(warn.mock.lastCall[0]).toMatch(`${options.filename}:1`);
    warn.mockRestore();
  });
});
