// @vitest-environment jsdom
import m from "mithril";
import oldest from "mithril-oldest";
import stream from "mithril/stream";
import { describe, expect, test, vi } from "vitest";
import { show, type } from "../support/dom.js";
import { load } from "../support/load.js";

const open = (template, $model) => show(load(template), { $model });

function choose(select, ...indexes) {
  [...select.options].forEach((option, at) => (option.selected = indexes.includes(at)));
  for (const name of ["input", "change"]) select.dispatchEvent(new Event(name, { bubbles: true }));
}

describe("dates", () => {
  const at = (...parts) => new Date(...parts);
  test.each([
    [`type="date"`, "2021-01-03", "1999-12-31", at(1999, 11, 31, 9, 5, 7)],
    [`type="time"`, "09:05", "23:10", at(2021, 0, 3, 23, 10)],
    [`type="time" step=1`, "09:05:07", "23:10:11", at(2021, 0, 3, 23, 10, 11)],
    [`type="datetime-local"`, "2021-01-03T09:05", "2000-02-29T01:02", at(2000, 1, 29, 1, 2)],
    [`type="month"`, "2021-01", "2022-02", at(2022, 1, 3, 9, 5, 7)],
    [`type="week"`, "2020-W53", "2025-W01", at(2025, 0, 5, 9, 5, 7)],
  ])("%s gives a Date or a string, as the model has", (attributes, shown, typed, date) => {
    const model = { date: at(2021, 0, 3, 9, 5, 7), text: "" };
    const { all } = open(
      `input(${attributes} data-bind="date")\ninput(${attributes} data-bind="text")`,
      model,
    );
    expect(all("input")[0].value).toBe(shown);
    for (const input of all("input")) type(input, typed);
    expect(model).toEqual({ date, text: typed });
    expect(all("input")[0].value).toBe(typed);
  });

  test.each([
    ["month", at(2023, 0, 15, 8), "2023-02", at(2023, 1, 15, 8)],
    ["month", at(2024, 0, 31, 8), "2024-02", at(2024, 1, 29, 8)],
    ["month", new Date(NaN), "2024-02", at(2024, 1, 1)],
    ["week", at(2024, 0, 3, 8), "2020-W53", at(2020, 11, 30, 8)],
    ["week", new Date(NaN), "2025-W01", at(2024, 11, 30)],
    ["date", new Date(NaN), "2024-02-03", at(2024, 1, 3)],
  ])("a %s keeps what it can of %s", (kind, date, typed, wanted) => {
    const model = { date };
    type(open(`input(type="${kind}" data-bind="date")`, model).find("input"), typed);
    expect(model.date).toEqual(wanted);
  });

  test("an invalid Date is an empty field", () => {
    expect(open(`input(type="date" data-bind="d")`, { d: new Date(NaN) }).find("input").value).toBe(
      "",
    );
  });
});

describe("selects", () => {
  test("options from a mixin, a group and a component keep their values", () => {
    const Late = { view: () => model.late && m("option", { value: 3 }) };
    const model = { n: 3, Late };
    const { find, draw } = open(
      `mixin one(n)\n  option(value=n)\nselect(data-bind="n")\n  +one(1)\n  optgroup\n    option(value=null)\n  #{Late}`,
      model,
    );
    model.late = true;
    draw();
    expect(find("select").selectedIndex).toBe(2);
    const chosen = [0, 1, 2].map((at) => (choose(find("select"), at), model.n));
    expect(chosen).toEqual([1, null, 3]);
  });

  test("a copy of an option's data selects it, and null selects the empty option", () => {
    const model = { city: { id: 2 } };
    const { find, draw } = open(
      `select(data-bind="city")\n  option(value="")\n  option(value={ id: 1 })\n  option(value={ id: 2 })`,
      model,
    );
    expect(find("select").selectedIndex).toBe(2);
    model.city = null;
    draw();
    expect(find("select").selectedIndex).toBe(0);
  });

  test("an option marked selected gives way to the model", () => {
    const model = { size: "m" };
    const template = `select(data-bind="size")\n  option(selected disabled value="")\n  option s\n  option m`;
    const { find, draw } = open(template, model);
    expect(find("select").value).toBe("m");
    choose(find("select"), 1);
    draw();
    expect([model.size, find("select").value]).toEqual(["s", "s"]);
  });

  test("a multiple select keeps its Set, and values that have no option", () => {
    const tags = new Set(["gone", "b"]);
    const { find } = open(`select(multiple data-bind="tags")\n  option a\n  option b`, { tags });
    choose(find("select"), 0);
    expect([...tags]).toEqual(["gone", "a"]);
  });
});

describe("checkboxes", () => {
  test("each handler sees the new model, and a setter is called once", () => {
    const on = stream(false);
    const heard = [];
    on.map((value) => heard.push(`set ${value}`));
    const note = (event) => heard.push(`${event.type} ${on()}`);
    const template = `input(type="checkbox" data-bind="on" onclick=note oninput=note onchange=note)`;
    open(template, { on, note }).find("input").click();
    expect(heard).toEqual(["set false", "set true", "click true", "input true", "change true"]);
  });

  test("a cancelled click changes nothing", () => {
    const model = { list: ["a"] };
    const { find } = open(
      `input(type="checkbox" value="a" data-bind="list" onclick=(event) => (event.redraw = false))`,
      model,
    );
    find("input").click();
    expect([model.list, find("input").checked]).toEqual([["a"], true]);
  });

  test("a frozen list is replaced", () => {
    const model = { list: Object.freeze([1]) };
    open(`input(type="checkbox" value=2 data-bind="list")`, model).find("input").click();
    expect(model.list).toEqual([1, 2]);
  });
});

test("a setter may trim while the user types, and other code may still trim the field", () => {
  let name = "";
  const $model = { name: (next) => (next === undefined ? name : (name = next.trim())), note: "" };
  const { all, draw } = show(load(`input(data-bind="name")\ninput(data-bind="note")`), { $model });
  const [trimmed, plain] = all("input");
  trimmed.focus();
  type(trimmed, "a ");
  expect([name, trimmed.value]).toEqual(["a", "a "]);
  plain.focus();
  type(plain, "b ");
  $model.note = "b";
  draw();
  expect([trimmed.value, plain.value]).toEqual(["a", "b"]);
});

test("a type from the data picks the binding on each draw", () => {
  const model = { kind: "password", x: "a" };
  const { find, draw } = open(`input(type=kind data-bind="x")`, model);
  type(find("input"), "1");
  expect(model.x).toBe("1");
  model.kind = "number";
  draw();
  type(find("input"), "2");
  expect(model.x).toBe(2);
});

test("a range gets its value after its limits", () => {
  const { find } = open(`input(data-bind="n" type="range" max=500)`, { n: 300 });
  expect(find("input").value).toBe("300");
});

test("a value that a setter refuses leaves the field", () => {
  const { find } = open(`input(data-bind="fixed")`, { fixed: () => "a" });
  type(find("input"), "b");
  expect(find("input").value).toBe("a");
});

test("an element's own hooks still run", () => {
  const hook = vi.fn();
  const template = `if on\n  input(data-bind="x" oncreate=hook onupdate=hook onremove=hook)`;
  const model = { on: true, x: "a", hook };
  const { draw, find } = open(template, model);
  draw();
  expect(find("input").value).toBe("a");
  model.on = false;
  draw();
  expect(hook).toHaveBeenCalledTimes(3);
});

test("bindings work on the oldest Mithril, which copies attrs without their symbols", () => {
  const modules = { mithril: oldest };
  const View = load(`input#a(data-bind="a")\ninput.b(type="radio" value=2 data-bind="b")`, {
    modules,
  });
  const $model = { a: "old", b: 1 };
  const root = document.body.appendChild(document.createElement("div"));
  oldest.render(root, oldest(View, { $model }));
  type(root.firstChild, "new");
  root.lastChild.click();
  root.remove();
  expect($model).toEqual({ a: "new", b: 2 });
});

describe("reset", () => {
  const ROWS = `form(onreset=() => !locked): div(data-each="rows"): input(data-bind="text")`;

  test("each item gets its own first value, though its element has changed", () => {
    const model = { rows: [{ text: "a" }, { text: "b" }] };
    const { all, find, draw } = open(ROWS, model);
    type(all("input")[1], "edited");
    model.rows.shift();
    draw();
    find("form").reset();
    expect([model.rows, find("input").value]).toEqual([[{ text: "b" }], "b"]);
  });

  test("a cancelled one changes nothing", () => {
    const model = { rows: [{ text: "a" }], locked: true };
    const { find } = open(ROWS, model);
    type(find("input"), "edited");
    find("form").reset();
    expect(model.rows).toEqual([{ text: "edited" }]);
  });

  test("a field that has gone no longer listens", () => {
    const row = { text: "a" };
    const model = { rows: [row] };
    const { find, draw } = open(ROWS, model);
    type(find("input"), "edited");
    model.rows.pop();
    draw();
    find("form").reset();
    expect(row.text).toBe("edited");
  });
});

test("an item of a Set is replaced in its place", () => {
  const tags = new Set(["a", "b", "c"]);
  const { all } = open(`each tag in tags\n  input(data-bind="tag")`, { tags });
  type(all("input")[1], "x");
  expect([...tags]).toEqual(["a", "x", "c"]);
  expect(all("input").map(({ value }) => value)).toEqual(["a", "x", "c"]);
  expect(Object.keys(tags)).toEqual([]);
});

test("an item whose write would be lost is refused", () => {
  const loop = `each tag in tags\n  input(data-bind="tag")`;
  expect(() => open(loop, { tags: new Map([[1, 2]]) })).toThrow("only an item of an array");
  expect(() => load(`- const tags = all.filter(Boolean)\n${loop}`)).toThrow("made anew");
});
