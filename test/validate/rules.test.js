import Stream from "mithril/stream";
import { describe, expect, test } from "vitest";
import { validate } from "../../src/runtime/validate/index.ts";

const passes = (value, rules) => !("x" in validate({ x: value }, { x: rules }));
const paths = (model, rules) => Object.keys(validate(model, rules));
const required = { required: true };

describe("each rule", () => {
  test.each([
    [required, ["a", 0, false, " "], [undefined, null, "", NaN]],
    [{ notblank: true }, ["a", 5, undefined, null], ["", " \n"]],
    [{ forbidden: true }, ["", null, false], ["a", 1]],
    [{ minlength: "2" }, ["ab", "", null], ["a", 100, { length: 5 }]],
    [{ maxlength: 2 }, ["ab"], ["abc"]],
    [{ length: [2, 3] }, ["ab", "abc"], ["a", "abcd"]],
    [{ length: "[2,3]" }, ["ab"], ["abcd"]],
    [{ length: 2 }, ["ab"], ["a", "abc"]],
    [{ min: 0 }, [0, 1], [-1, "1", NaN]],
    [{ max: 0 }, [0], [1]],
    [{ greater: 1 }, [2], [1]],
    [{ less: 1 }, [0], [1]],
    [{ range: [1, 2] }, [1, 2], [0, 3]],
    [{ pattern: /^a/g }, ["a", "a", "ab"], ["b", { toString: 1 }]],
    [{ element: ["a", 1] }, ["a", 1], ["1"]],
    [{ equalto: true }, [true], [false]],
    [{ before: new Date("2020-01-01") }, ["2019-05-05", new Date(0), 0], ["2020-01-02", "soon"]],
    [{ after: "2020-01-01" }, ["2020-01-01"], [new Date(0), new Date(NaN)]],
    [{ type: "email" }, ["a.b+c@d.museum"], ["a@b", "a b@c.de"]],
    [{ type: "url" }, ["https://a.example/x?y", "a.de"], ["see a.de", "javascript:a.de"]],
    [{ type: "name" }, ["Zoë O'Brien"], ["R2"]],
    [{ typeof: Number }, [1], ["1"]],
    [{ type: "function" }, [() => 1], [1]],
    [{ type: "array" }, [[], ["a"]], ["a"]],
    [{ typeIn: [String, Boolean] }, ["a", true], [1]],
    [{ hasKey: true }, [{ a: 1 }], [{}]],
    [{ keyElement: ["a"] }, [{ a: 1 }], [{ b: 1 }]],
    [{ equalto: { params: "A", convert: (text) => text.toUpperCase() } }, ["a", null], ["b"]],
    [
      [{ min: 1 }, (value) => value % 2],
      [1, 3],
      [-1, 2],
    ],
  ])("%j", (rules, good, bad) => {
    expect(good.filter((value) => !passes(value, rules))).toEqual([]);
    expect(bad.filter((value) => passes(value, rules))).toEqual([]);
  });
});

test("paths lead through groups, lists and sets", () => {
  const model = { addresses: [{ city: "" }, { city: "Oslo" }, { city: " " }], tags: new Set("ab") };
  expect(
    validate(model, { addresses: { city: { notblank: true } }, tags: { equalto: "a" } }),
  ).toEqual({
    "addresses.0.city": "This value must not be blank.",
    "addresses.2.city": "This value must not be blank.",
    "tags.1": "This value does not match.",
  });
});

test("_outer checks a list itself", () => {
  const rules = { tags: { _outer: { minlength: 2 }, maxlength: 1 } };
  expect(validate({ tags: ["ab"] }, rules)).toEqual({
    tags: "Use at least 2 items.",
    "tags.0": "Use at most 1 character.",
  });
});

test("an absent group is optional until it is required, but the model is not", () => {
  expect(paths({}, { address: { city: required } })).toEqual([]);
  expect(paths({}, { address: { required: true, city: required } })).toEqual(["address"]);
  expect(paths({ address: "x" }, { address: { city: required } })).toEqual(["address.city"]);
  expect(paths(null, { name: required })).toEqual(["name"]);
});

test("a model that is a list is checked item by item", () => {
  expect(paths([], { name: required })).toEqual([]);
  expect(paths([{}], { name: required })).toEqual(["0.name"]);
});

test("messages come from the rule, the field or the function", () => {
  const never = Object.assign(() => false, { message: "No {value}." });
  const rules = {
    a: { min: { params: 5, message: "Too few" }, message: "unused" },
    b: { min: 5, message: "{value} breaks {key}" },
    c: never,
  };
  expect(validate({ a: 1, b: 2, c: "$&{key}" }, rules)).toEqual({
    a: "Too few",
    b: '2 breaks "min"',
    c: 'No "$&{key}".',
  });
});

test("conditions and functions see the model", () => {
  function isFirm() {
    return this.kind === "firm";
  }
  const rules = {
    vat: { required: true, condition: isFirm },
    office: { condition: isFirm, city: required },
    again: { equalto: (_, model) => model.password },
    password: (value, model) => value !== model.kind,
  };
  expect(paths({ kind: "firm", office: {}, password: "firm", again: "x" }, rules)).toEqual([
    "vat",
    "office.city",
    "again",
    "password",
  ]);
  expect(paths({ kind: "person", office: {}, password: "x", again: "x" }, rules)).toEqual([]);
});

test("streams, getter-setters and getters are read, and other methods left alone", () => {
  class Person {
    #age = 3;
    name = Stream("");
    pets = Stream([{ kind: () => "" }, Stream({ kind: "cat" })]);
    get age() {
      return this.#age;
    }
    save() {
      throw new Error("called");
    }
  }
  const rules = { name: required, age: { min: 18 }, pets: { kind: required } };
  expect(paths(new Person(), rules)).toEqual(["name", "age", "pets.0.kind"]);
});

describe("a field named like a rule", () => {
  const names = ["type", "length", "message", "condition", "element", "min", "required", "params"];
  test.each(names)("%s", (name) => {
    for (const rules of [{ minlength: 2 }, [{ minlength: 2 }], (value) => value.length > 1]) {
      expect(paths({ [name]: "a" }, { [name]: rules })).toEqual([name]);
      expect(paths({ [name]: "ab" }, { [name]: rules })).toEqual([]);
      expect(paths({ in: [{ [name]: "a" }] }, { in: { [name]: rules } })).toEqual([`in.0.${name}`]);
    }
    expect(paths({}, { [name]: required })).toEqual([name]);
  });

  test("objects can still be the allowed values", () => {
    const sizes = [{ label: "S" }, { label: "M" }];
    expect(passes(sizes[0], { element: sizes })).toBe(true);
    expect(passes({ label: "L" }, { element: sizes })).toBe(false);
  });
});

test("names that objects inherit are ordinary fields", () => {
  const rules = JSON.parse(
    '{ "__proto__": { "required": true }, "constructor": { "required": true } }',
  );
  const errors = validate({}, rules);
  expect(Object.keys(errors)).toEqual(["__proto__", "constructor"]);
  expect(Object.getPrototypeOf(errors)).toBe(Object.prototype);
  expect(paths(JSON.parse('{ "__proto__": 1, "constructor": 1 }'), rules)).toEqual([]);
});

test("rules may refer to themselves", () => {
  const rules = { name: required };
  rules.children = rules;
  expect(paths({ name: "a", children: [{ name: "b", children: [{}] }] }, rules)).toEqual([
    "children.0.children.0.name",
  ]);
});

test("a mistake in the rules is thrown, whatever the model holds", () => {
  expect(() => validate({ a: [] }, { a: { b: { minLength: 1 } } })).toThrow(
    /"a\.b" has the unknown rule "minLength".* minlength/,
  );
  expect(() => validate({}, { a: { rnage: [1, 2] } })).toThrow('unknown rule "rnage"');
  expect(() => validate({}, { a: { type: "mail" } })).toThrow(/unknown type "mail".* email/);
  expect(() => validate({}, "required")).toThrow("must be rules");
  expect(() => validate({}, { a: async () => true })).toThrow('"a" is asynchronous');
});
