// @vitest-environment jsdom
import m from "mithril";
import { describe, expect, test, vi } from "vitest";
import { show, type } from "../support/dom.js";
import { load } from "../support/load.js";

const leave = (field) => field.dispatchEvent(new Event("change", { bubbles: true }));
const IMPORT = `script(setup).\n  import Child from "child"\n`;
const parentOf = (child, line) => load(IMPORT + line, { modules: { child } });

describe("&attributes($attrs) in a bound child", () => {
  test.each([
    `input(data-bind="value")&attributes($attrs)`,
    `input(data-bind="value")&attributes({ ...$attrs, id: "a" })`,
    `input(data-bind="value")&attributes($root)`,
    `label&attributes($attrs): input(data-bind="value")`,
    `mixin field\n  input(data-bind="value")&attributes(attributes)\n+field&attributes($attrs)`,
  ])("forwards no hook and no callback: %s", (template) => {
    const Child = load(template);
    const bound = parentOf(Child, `Child(data-bind="v" title="T" oncreate=made onchange=heard)`);
    const byHand = {
      view: ({ attrs: { $model: own } }) =>
        m(Child, {
          value: own.v,
          title: "T",
          oncreate: own.made,
          onchange: (next) => own.heard((own.v = next)),
        }),
    };
    for (const Parent of [bound, byHand]) {
      const $model = { v: "", made: vi.fn(), heard: vi.fn() };
      const { find, all } = show(Parent, { $model });
      type(find("input"), "text");
      leave(find("input"));
      expect($model.v).toBe("text");
      expect($model.heard.mock.calls).toEqual([["text"]]);
      expect($model.made).toHaveBeenCalledOnce();
      expect(all("[title=T]")).toHaveLength(1);
    }
  });

  test("a radio keeps its own value", () => {
    const Child = load(`input(type="radio" value=own data-bind="value")&attributes($attrs)`);
    const $model = { size: "s" };
    const { all } = show(
      parentOf(Child, `each own in ["s", "m"]\n  Child(own=own data-bind="size")`),
      { $model },
    );
    all("input")[1].click();
    expect([$model.size, ...all("input").map((radio) => radio.checked)]).toEqual([
      "m",
      false,
      true,
    ]);
  });

  test.each([`Child&attributes($attrs)`, `Child(data-bind="value")&attributes($attrs)`])(
    "another component reports through it, once: %s",
    (line) => {
      const Middle = parentOf(load(`input(data-bind="value")`), line);
      const $model = { v: "", made: vi.fn(), heard: vi.fn() };
      const Parent = parentOf(Middle, `Child(data-bind="v" oncreate=made onchange=heard)`);
      type(show(Parent, { $model }).find("input"), "text");
      expect([$model.v, $model.heard.mock.calls]).toEqual(["text", [["text"]]]);
      expect($model.made).toHaveBeenCalledOnce();
    },
  );

  test("an onchange that belongs to no binding gets the event", () => {
    const onchange = vi.fn();
    leave(show(load(`input&attributes($attrs)`), { value: "a", onchange }).find("input"));
    expect(onchange.mock.calls).toEqual([[expect.any(Event)]]);
  });
});

test.each([
  [`input(onchange=onchange)`, (dom) => (dom.value = "a"), "a"],
  [`input(type="number" onchange=onchange)`, (dom) => (dom.value = "2"), 2],
  [`input(type="checkbox" onchange=onchange)`, (dom) => (dom.checked = true), true],
  [`select(multiple onchange=onchange): option a`, (dom) => (dom[0].selected = true), ["a"]],
  [`div(onchange=onchange)`, () => {}, "old"],
  [`input(data-bind="value" onchange=onchange)`, (dom) => type(dom, "a"), "a"],
])(
  "a callback that is handed an event takes the value of its target: %s",
  (child, edit, wanted) => {
    const $model = { v: "old" };
    const dom = show(parentOf(load(child), `Child(data-bind="v")`), { $model }).root.firstChild;
    edit(dom);
    leave(dom);
    expect($model.v).toEqual(wanted);
  },
);
