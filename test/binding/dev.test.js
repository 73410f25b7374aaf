// @vitest-environment jsdom
import stream from "mithril/stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { show, type } from "../support/dom.js";
import { load } from "../support/load.js";

let count = 0;

describe.each([true, false])("dev warnings, with optimize: %s", (optimize) => {
  /** The warnings of a draw, and of typing in the first field. Each names its file. */
  function warningsOf(template, $model, attrs, dev = true) {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    warn.mockClear();
    const filename = `Dev${count++}.pug`;
    const { find, draw } = show(load(template, { dev, optimize, filename }), { $model, ...attrs });
    if (find("input:not([type])")) type(find("input"), "Typed");
    draw();
    return warn.mock.calls.map(([text]) => text.replace(/^pugm: \S*Dev\d+\.pug:/, ""));
  }

  const rows = () => [
    { id: 1, name: "Ann" },
    { id: 1, name: "Bob" },
  ];
  const model = () => ({
    rows: rows(),
    words: ["a", "b"],
    user: stream({ email: "e", name: "n" }),
    getter: () => ({ email: "e" }),
    Store: class {},
  });

  test.each([
    [`p\neach r in rows\n  li(key=r.id): b= r.name`, /^2: two rows have the key "1"/],
    [`ul(data-each="rows" data-key="id")\n  dt a\n  dd b`, /^1: two rows have the key "1"/],
    [`each r in rows\n  li(key=rows) a\nelse\n  p none`, /^1: two rows have the same object/],
    [`each r in rows\n  li(key=r.name): input(data-bind="r.name")`, /^1: a row is keyed by/],
    [
      `each r in rows\n  input(key=r.name.toLowerCase() data-bind="r.name")`,
      /^1: a row is keyed by/,
    ],
    [`p(data-each="words" data-key="$item"): input(data-bind="$item")`, /^1: a row is keyed by/],
    [`p(data-value="user.email")`, /^1: "email" is looked for on a stream/],
    [`p(data-value="user?.name")`, /^1: "name" is looked for on a stream/],
    [`p(data-display="$root.getter.email")`, /^1: "email" is looked for on a stream/],
    [`p\ninput(data-bind="user.email")`, /^2: "email" is looked for on a stream/],
    [`b(data-tap="save")`, /^1: data-tap does nothing.*\$context/],
    [`each r in rows\n  p: b(data-event-focus="save")`, /^2: data-event-focus does nothing/],
  ])("%s", (template, warning) => {
    expect(warningsOf(template, model())).toEqual([expect.stringMatching(warning)]);
    expect(warningsOf(template, model(), {}, false)).toEqual([]);
  });

  test.each([
    `each r, i in rows\n  li(key=i): input(data-bind="r.name")`,
    `each r in rows\n  li(key=r.name): input(type="number" data-bind="r.id")`,
    `each w in words\n  input(key=w type="radio" value=w data-bind="words[0]")`,
    `each a in words\n  each b in words\n    i(key=b)`,
    `input(data-bind="user().email")\np(data-value="Store.current")`,
    `b(data-tap="save")`,
  ])("none for %s", (template) => {
    expect(warningsOf(template, model(), { $context: { emit() {} } })).toEqual([]);
  });
});

describe.each([true, false])("an assignment to a bound attr, with optimize: %s", (optimize) => {
  function warningsOf(child, binding = 'data-bind="n"') {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    warn.mockClear();
    const Child = load(child, { dev: true, optimize, filename: `Dev${count++}.pug` });
    const parent = `script(setup).\n  import Child from "child"\nChild(${binding})`;
    const { find } = show(load(parent, { optimize, modules: { child: Child } }), {
      $model: { n: 1 },
    });
    if (find("input")) type(find("input"), "2");
    find("button")?.click();
    return warn.mock.calls.map(([text]) => text.replace(/^pugm: \S*Dev\d+\.pug:/, ""));
  }

  test.each([
    ["button(onclick=() => value++)", undefined, /^1: .*"value" is lost.*Call onchange\(/],
    ["button(onclick=() => $root.value = 5)", undefined, /^1: .*Call onchange\(/],
    ['input(data-bind="value")\nbutton(onclick=() => value = "")', undefined, /^2: .*onchange/],
    ["button(onclick=() => size++)", 'data-bind:size="n"', /Call onsizechange\(/],
    ["button(onclick=() => value++)", 'data-bind.oninput="n"', /Call oninput\(/],
    ["button(onclick=() => value++)", "value=n onchange=(next) => n = next", /Call onchange\(/],
  ])("warns of %j under %s", (child, binding, warning) => {
    expect(warningsOf(child, binding)).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    ["button(onclick=() => onchange(value + 1))", undefined],
    ["button(onclick=() => onchange(++value))", undefined],
    ["button(onclick=() => onchange(++value))", "value=n onchange=(next) => n = next * 2"],
    ['input(data-bind="value")', "value=n onchange=() => {}"],
    ['input(data-bind="value")\na(onclick=() => value = "")', 'data-bind.number="n"'],
  ])("none for %j under %s", (child, binding) => {
    expect(warningsOf(child, binding)).toEqual([]);
  });
});

test.each([
  ["p: slot", "Child text", /^1: it is given children.*"yield"/],
  ["slot(name='head')", "Child\n  template(slot='head') a", /^1: it is given "head".*"= head"/],
  ["script(setup).\n  export let size = 1\np= size", "Child(size=2)", /^2: .*"size".*no attr/],
  ["p: slot", "Child", undefined],
  ["slot(name='head')", "Child", undefined],
  ["slot\n  yield", "Child text", undefined],
  ["slot= $children", "Child text", undefined],
  ["script(setup).\n  export let size = 1\np= size", "Child", undefined],
  ["script(setup).\n  export let size = 1\np= $root.size ?? size", "Child(size=2)", undefined],
])("what %j drops of %j", (child, markup, warning) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const modules = { child: load(child, { dev: true, filename: `Dev${count++}.pug` }) };
  show(load(`script(setup).\n  import Child from "child"\n${markup}`, { modules }), {});
  const said = warn.mock.calls.map(([text]) => text.replace(/^pugm: \S*Dev\d+\.pug:/, ""));
  expect(said).toEqual(warning ? [expect.stringMatching(warning)] : []);
});
