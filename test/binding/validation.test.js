// @vitest-environment jsdom
import m from "mithril";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { show, type } from "../support/dom.js";
import { load } from "../support/load.js";

const required = { required: true, message: "Needed" };
const SUMMARY = `output= JSON.stringify([$valid, $errors])`;
const Form = load(`form(novalidate onsubmit=() => false)
  input#name(data-bind="name")
  div(data-each="addresses")
    input.city(data-bind="city")
${SUMMARY}`);

function open(View, attrs) {
  const view = show(View, attrs);
  return { ...view, state: () => JSON.parse(view.find("output").textContent) };
}

const person = () => ({ name: "", addresses: [{ city: "Oslo" }, { city: "" }] });
const rules = { name: required, addresses: { city: required } };
const zText = z.string().min(1, "Needed");
const vText = v.pipe(v.string(), v.minLength(1, "Needed"));

test.each([
  ["rules", rules],
  ["Zod", z.object({ name: zText, addresses: z.array(z.object({ city: zText })) })],
  ["Valibot", v.object({ name: vText, addresses: v.array(v.object({ city: vText })) })],
])("errors show after an edit or a submit, and go with a reset: %s", (_, $validation) => {
  const { find, all, state } = open(Form, { $model: person(), $validation });
  expect(state()).toEqual([false, {}]);
  expect(all("[aria-invalid]")).toEqual([]);
  type(all(".city")[0], "");
  expect(state()).toEqual([false, { "addresses.0.city": "Needed" }]);
  expect(all("[aria-invalid=true]")).toEqual([all(".city")[0]]);
  expect(all("input").map((input) => input.validationMessage)).toEqual(["", "Needed", ""]);
  find("form").requestSubmit();
  expect(Object.keys(state()[1])).toEqual(["name", "addresses.0.city", "addresses.1.city"]);
  find("form").reset();
  expect(state()).toEqual([false, {}]);
  expect(all("[aria-invalid], input:invalid")).toEqual([]);
  for (const input of all("input")) type(input, "x");
  expect(state()).toEqual([true, {}]);
});

test("a view without rules is valid", () => {
  expect(open(Form, { $model: person() }).state()).toEqual([true, {}]);
});

test("the context hears of each change of a field's state once", () => {
  const $context = { invalidElement: vi.fn(), validElement: vi.fn() };
  const { find, draw } = open(Form, { $model: person(), $validation: rules, $context });
  for (const text of ["", "", "a", "ab"]) type(find("#name"), text);
  draw();
  expect($context.invalidElement.mock.calls).toEqual([[find("#name"), "Needed"]]);
  expect($context.validElement.mock.calls).toEqual([[find("#name")]]);
});

test("an edit follows its item when the list moves", () => {
  const $model = person();
  const { all, draw, state } = open(Form, { $model, $validation: rules });
  type(all(".city")[0], "");
  $model.addresses.reverse();
  draw();
  expect(state()[1]).toEqual({ "addresses.1.city": "Needed" });
  expect(all(".city").map((city) => city.validationMessage)).toEqual(["", "Needed"]);
});

test("a submit that the browser stops shows its own form's errors, and those of no field", () => {
  const View = load(`form#a
  input(data-bind="a")
  input(data-bind="b")
form: input(data-bind="other")
${SUMMARY}`);
  const $validation = { a: required, b: required, other: required, fieldless: required };
  const { find, state } = open(View, { $model: { a: "x" }, $validation });
  type(find("input"), "");
  find("#a").requestSubmit();
  expect(Object.keys(state()[1])).toEqual(["a", "b", "fieldless"]);
});

test("a handler sees the model as it is now", () => {
  const View = load(`p= $valid\nbutton(onclick=() => { name = "x"; valid = $valid })`);
  const $model = { name: "" };
  show(View, { $model, $validation: { name: required } })
    .find("button")
    .click();
  expect($model.valid).toBe(true);
});

test("fields inside components are covered by the outer view's rules", () => {
  const modules = {
    field: load(`input(data-bind="value")`),
    address: load(`input(data-bind="city")`),
  };
  const View = load(
    `script(setup).
  const { field: Field, address: Address } = $attrs.parts
Field(data-bind="name")
Address(data-model="addresses[0]")
${SUMMARY}`,
  );
  const { all, state } = open(View, { $model: person(), $validation: rules, parts: modules });
  for (const input of all("input")) type(input, "");
  expect(Object.keys(state()[1])).toEqual(["name", "addresses.0.city"]);
  expect(all("[aria-invalid]")).toHaveLength(2);
});

test("views on one model share its errors, and a later one starts clean", () => {
  const attrs = { $model: person(), $validation: rules };
  const summary = open(load(SUMMARY), attrs);
  type(open(Form, attrs).find("#name"), "");
  summary.draw();
  expect(summary.state()[1]).toEqual({ name: "Needed" });
  expect(open(Form, attrs).state()[1]).toEqual({});
});

test("the rules run once a draw, however many fields and errors there are", () => {
  const rule = vi.fn(() => false);
  const { find, draw } = open(Form, { $model: person(), $validation: { name: rule } });
  find("form").requestSubmit();
  rule.mockClear();
  draw();
  expect(rule).toHaveBeenCalledOnce();
});

test("a view with no attrs, as under m.mount, binds, emits and is valid", () => {
  const View = load('input(data-bind="name")\nb(data-tap="hit") #{name} #{$valid}');
  const root = document.createElement("div");
  const draw = () => m.render(root, { ...m(View), attrs: undefined }, draw);
  draw();
  type(root.querySelector("input"), "typed");
  root.querySelector("b").click();
  expect(root.querySelector("b").textContent).toBe("typed true");
});

test("a view that is given another model forgets that its form was submitted", () => {
  const View = load('form(novalidate): input(data-bind="name")\np= $errors.name');
  const $validation = { name: required };
  const view = show(View, { $model: { name: "" }, $validation });
  view.find("form").dispatchEvent(new Event("submit", { cancelable: true }));
  expect(view.find("p").textContent).toBe("Needed");
  view.draw({ $model: { name: "" }, $validation });
  expect(view.find("p").textContent).toBe("");
  expect(view.find("input").hasAttribute("aria-invalid")).toBe(false);
});

describe("submitting a form whose faulty fields are untouched", () => {
  function submit(form, field, button = "button") {
    const sent = vi.fn(() => false);
    const View = load(`${form}\n  ${field}\n  input#w(data-bind="w")\n  ${button}\n${SUMMARY}`);
    const $validation = { v: required, w: { maxlength: 1 } };
    const view = open(View, { $model: { v: "", w: "", sent }, $validation });
    view.find("button").click();
    expect(view.state()[1]).toEqual({ v: "Needed" });
    return sent.mock.calls.length;
  }

  test.each([
    [0, `form(onsubmit=sent)`, `input(data-bind="v")`],
    [0, `form(onsubmit=sent)`, `select(data-bind="v"): option(value="")`],
    [0, `form(onsubmit=sent)`, `div(contenteditable data-bind="v")`],
    [0, `div(onsubmit=sent): form`, `input(data-bind="v")`],
    [1, `form(novalidate onsubmit=sent)`, `input(data-bind="v")`],
    [1, `form(onsubmit=sent)`, `input(data-bind="v")`, `button(formnovalidate)`],
    [1, `form(onsubmit=sent)`, `input(disabled data-bind="v")`],
  ])("calls the handler %i times: %s %s", (calls, ...parts) => {
    expect(submit(...parts)).toBe(calls);
  });
});

test("the error of a Set's item shows at its field", () => {
  const View = load(`each tag in tags\n  input(data-bind="tag")\n${SUMMARY}`);
  const $validation = v.object({ tags: v.set(vText) });
  const { all, state } = open(View, { $model: { tags: new Set(["a", "b"]) }, $validation });
  type(all("input")[1], "");
  expect(state()[1]).toEqual({ "tags.1": "Needed" });
  expect(all("input").map((input) => input.validationMessage)).toEqual(["", "Needed"]);
});
