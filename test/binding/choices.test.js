// @vitest-environment jsdom
import { describe, expect, test } from "vitest";
import { renderToString } from "../../src/server/index.ts";
import { show } from "../support/dom.js";
import { load } from "../support/load.js";

const open = (template, $model, options) => show(load(template, options), { $model });
const sent = (form) => [...new FormData(form).values()];

describe("values that are equal but not the same", () => {
  const twins = () => [{ id: 1 }, { id: 1 }, { id: 2 }];
  const boxes = (kind) => `each o in list\n  input(type="${kind}" value=o data-bind="chosen")`;
  const ticks = (all) =>
    all("input")
      .map((box) => +box.checked)
      .join("");

  test.each([boxes("radio"), boxes("radio").replace("value", `name="n" value`)])(
    "the radio that was clicked stays checked: %s",
    (template) => {
      const model = { list: twins() };
      model.chosen = model.list[1];
      const { all } = open(template, model);
      expect(ticks(all)).toBe("010");
      all("input")[0].click();
      expect(model.chosen).toBe(model.list[0]);
      expect(ticks(all)).toBe("100");
    },
  );

  test("contents decide once the very value is no longer offered", () => {
    const model = { list: twins() };
    model.chosen = model.list[1];
    const { all, draw } = open(boxes("radio"), model);
    model.list[1] = { id: 3 };
    draw();
    expect(ticks(all)).toBe("100");
    model.list.push(model.chosen);
    draw();
    expect(ticks(all)).toBe("0001");
    model.list.pop();
    draw();
    expect(ticks(all)).toBe("100");
  });

  test("each box adds and removes its own", () => {
    const model = { list: twins(), chosen: [] };
    const { all } = open(boxes("checkbox"), model);
    const steps = [1, 0, 1].map((at) => (all("input")[at].click(), ticks(all)));
    expect(steps).toEqual(["010", "110", "100"]);
    expect(model.chosen).toHaveLength(1);
    expect(model.chosen[0]).toBe(model.list[0]);
  });

  test("a multiple select shows only the one that the model holds", () => {
    const list = twins();
    const template = `select(multiple data-bind="chosen")\n  each o in list\n    option(value=o)`;
    const { all } = open(template, { list, chosen: [list[1], { id: 2 }] });
    expect(all("option").map((option) => option.selected)).toEqual([false, true, true]);
  });

  test("null and the empty string are two radios", () => {
    const { all } = open(boxes("radio"), { list: [null, ""], chosen: null });
    expect(ticks(all)).toBe("10");
  });
});

describe.each([true, false])("what a form sends, with optimize: %s", (optimize) => {
  test("an option of null is empty, and is no choice for a required select", () => {
    const model = { v: null };
    const { find, draw } = open(
      `form: select(name="v" required data-bind="v")
  option(value=null) Choose
  each flag in [true, false]
    option(value=flag) Label`,
      model,
      { optimize },
    );
    const states = [null, true, false].map((value) => {
      model.v = value;
      draw();
      return [find("form").checkValidity(), ...sent(find("form"))];
    });
    expect(states).toEqual([
      [false, ""],
      [true, "true"],
      [true, "false"],
    ]);
  });

  test.each([`type="radio"`, `type=kind`, `type="radio"&`])(
    "radios spell out booleans: %s",
    (kind) => {
      const radio = (value) =>
        `  input(${kind.replace("&", "")} name="v" value=${value} data-bind="v")` +
        (kind.endsWith("&") ? "&attributes({})" : "");
      const model = { kind: "radio" };
      const template = ["form", ...[true, false, null].map(radio)].join("\n");
      const { all, find } = open(template, model, { optimize });
      const states = all("input").map((one) => (one.click(), [model.v, ...sent(find("form"))]));
      expect(states).toEqual([
        [true, "true"],
        [false, "false"],
        [null, ""],
      ]);
    },
  );
});

test.each([
  `select(data-bind="v")\n  each o in list\n    option(value=o)`,
  `select(data-bind="v")\n  each o in list\n    option&attributes({ value: o })`,
  `each o in list\n  input(type="radio" value=o data-bind="v")`,
  `each o in list\n  input(type=kind value=o data-bind="v")&attributes({})`,
])("a value that has no JSON is drawn: %s", async (template) => {
  const loop = {};
  loop.self = loop;
  const $model = { list: [loop, { id: 1n }], v: loop, kind: "radio" };
  const { all, draw } = open(template, $model);
  const states = () => all("option, input").map((dom) => dom.selected ?? dom.checked);
  expect(states()).toEqual([true, false]);
  $model.v = { id: 1n };
  draw();
  expect(states()).toEqual([false, true]);
  expect(await renderToString(load(template), { $model })).toMatch(/selected|checked/);
});

test("a server writes the values and the choice that the browser shows", async () => {
  const list = [null, true, { id: 1 }, { id: 1 }];
  const View = load(`select(data-bind="v")\n  each o in list\n    option(value=o) Label`);
  const page = document.createElement("div");
  page.innerHTML = await renderToString(View, { list, v: list[3] });
  const [empty, yes] = page.firstChild.options;
  expect([empty.value, yes.value, page.firstChild.selectedIndex]).toEqual(["", "true", 3]);
});
