// @vitest-environment jsdom
import { EventEmitter } from "node:events";
import m from "mithril";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { hydrate, mount, mountAll } from "../../src/runtime/index.ts";
import { type } from "../support/dom.js";
import { load } from "../support/load.js";

const Form = load('form\n  input(data-bind="name")\n  em= $errors.name\n  a(data-tap="save")');
const Card = load("p(class={ compact: $opts.compact })= name");
const find = (selector) => document.querySelector(selector);
const texts = (selector) => [...document.querySelectorAll(selector)].map((el) => el.textContent);

function page(html, options) {
  document.body.innerHTML = html;
  let unmount, error;
  try {
    unmount = mountAll({ views: { Form, Card }, ...options });
  } catch (thrown) {
    [error, unmount] = [thrown, thrown.unmount];
  }
  onTestFinished(unmount);
  return { unmount, error };
}

afterEach(() => vi.restoreAllMocks());

test("views that share a model stay in step, each with its own options", async () => {
  const Person = { dataModel: { name: "Ann" }, validation: { name: { minlength: 3 } } };
  page(
    `<div data-mount="Form" data-model="Person">fallback</div>
     <div data-mount="Card" data-model="Person" data-opts='{"compact":true}'></div>
     <div data-bind="Card" data-model="Person"></div>
     <div data-mount="Card"></div>`,
    { models: { Person, Card: { name: "own" } } },
  );
  expect([texts("p"), texts(".compact")]).toEqual([["Ann", "Ann", "own"], ["Ann"]]);
  type(find("input"), "Bo");
  await vi.waitFor(() => expect(texts("p")).toEqual(["Bo", "Bo", "own"]), { timeout: 60_000 });
  expect(Person.dataModel).toEqual({ name: "Bo" });
  expect(find("div").textContent).toBe("Use at least 3 characters.");
});

test("events reach the context with the island's names", () => {
  const context = new EventEmitter();
  const heard = vi.fn();
  const Person = { name: "Ann" };
  context.on("save", heard);
  page('<div data-mount="Form" data-model="Person"></div>', { models: { Person }, context });
  find("a").click();
  const [[event, viewName, modelName, element, , model]] = heard.mock.calls;
  expect([event.type, viewName, modelName, element]).toEqual([
    "click",
    "Form",
    "Person",
    find("a"),
  ]);
  expect(model).toBe(Person);
});

test("faults are thrown together, after the other islands have mounted", () => {
  const Broken = { view: vi.fn(() => [][0].x) };
  const { error } = page(
    `<div data-mount="constructor"></div>
     <div data-mount="Card" data-model="__proto__"></div>
     <div data-mount="Card" data-opts="{compact: true}"></div>
     <div data-mount="Broken"></div>
     <div data-mount="Card" data-model="Person"></div>`,
    { views: { Card, Broken }, models: { Person: { name: "Ann" } } },
  );
  expect(error.errors.map(({ message }) => message)).toEqual([
    'pugm: there is no view "constructor". The known views are: Card, Broken.',
    'pugm: there is no model "__proto__". The known models are: Person.',
    expect.stringContaining('the data-opts of "Card" is not JSON'),
    expect.stringContaining("undefined"),
  ]);
  expect(error.message).toContain("Card, Broken");
  expect(texts("p")).toEqual(["Ann"]);
  m.redraw.sync();
  expect(Broken.view).toHaveBeenCalledOnce();
});

test("data-opts stays data", () => {
  const Shows = load("p= $opts.label\np= $opts.node\np= $opts.polluted");
  const opts = '{"label":"<b>","node":{"tag":"<","children":"<b>"},"__proto__":{"polluted":1}}';
  page(`<div data-mount="Shows" data-opts='${opts}'></div>`, { views: { Shows } });
  expect(texts("p")).toEqual(["<b>", "[object Object]", ""]);
});

test("root limits the search; stale inner points and Knockout's bindings are left alone", () => {
  const root = document.createElement("div");
  root.dataset.mount = "Card";
  root.innerHTML = '<div data-mount="Nothing"></div>';
  expect(page('<div data-mount="Card"></div>', { root }).error).toBeUndefined();
  expect([root.innerHTML, texts("p")]).toEqual(["<p></p>", []]);
  expect(page('<b data-bind="text: name"></b>').error).toBeUndefined();
});

test("a view with no model keeps what is typed", () => {
  const element = document.createElement("div");
  onTestFinished(mount(element, load('input(data-bind="draft")\np= draft')));
  type(element.firstChild, "kept");
  m.redraw.sync();
  expect(element.textContent).toBe("kept");
});

test("unmounting leaves no listener outside the island, and no redraw", () => {
  document.body.innerHTML = "<form><div></div></form>";
  const added = vi.spyOn(find("form"), "addEventListener");
  const removed = vi.spyOn(find("form"), "removeEventListener");
  const drawn = vi.fn();
  const View = load('input(data-bind="name" title=drawn())');
  const unmount = mount(find("div"), View, { model: { drawn } });
  unmount();
  m.redraw.sync();
  expect(added).toHaveBeenCalled();
  expect(removed.mock.calls).toEqual(added.mock.calls);
  expect([find("div").innerHTML, drawn.mock.calls.length]).toEqual(["", 1]);
});

test("an old unmount spares the view that came after", () => {
  const element = document.createElement("div");
  const old = mount(element, Card, { model: { name: "old" } });
  onTestFinished(mount(element, Card, { model: { name: "new" } }));
  old();
  expect(element.textContent).toBe("new");
});

test("a wrong call says what is missing", () => {
  expect(() => mount(null, Card)).toThrow("needs an element, but got null");
  expect(() => mount(document.body, { default: Card })).toThrow("default export");
});

test("data in place of mount's options is refused", () => {
  const View = { view: () => null };
  expect(() => mount(document.createElement("div"), View, { name: "Ada" })).toThrow("{ model }");
});

test("hydrate refuses a missing element or component, and leaves the HTML alone", () => {
  const element = Object.assign(document.createElement("div"), { textContent: "served" });
  expect(() => hydrate(null, Card)).toThrow("hydrate needs an element");
  expect(() => hydrate(element, undefined)).toThrow("hydrate needs a component");
  expect(element.textContent).toBe("served");
});
