import Stream from "mithril/stream";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { validate } from "../../src/runtime/validate/index.ts";

const text = v.pipe(v.string(), v.minLength(2, "short"), v.email("second"));
const libraries = {
  Zod: {
    person: z.object({
      name: z.string().min(2, "short").email("second"),
      addresses: z.array(z.object({ city: z.string().min(2, "short") })),
    }),
    whole: z.object({}).refine(() => false, "whole"),
    waits: z.object({}).refine(async () => true),
  },
  Valibot: {
    person: v.object({
      name: text,
      addresses: v.array(v.object({ city: v.pipe(v.string(), v.minLength(2, "short")) })),
    }),
    whole: v.pipe(
      v.object({}),
      v.check(() => false, "whole"),
    ),
    waits: v.pipeAsync(
      v.object({}),
      v.checkAsync(async () => true),
    ),
  },
};

describe.each(Object.entries(libraries))("%s", (_, { person, whole, waits }) => {
  test("gives each path its first message", () => {
    expect(validate({ name: "a", addresses: [{ city: "Oslo" }, { city: "" }] }, person)).toEqual({
      name: "short",
      "addresses.1.city": "short",
    });
    expect(validate({ name: "a@b.de", addresses: [] }, person)).toEqual({});
    expect(validate({}, whole)).toEqual({ "": "whole" });
  });

  test("reads streams, calls no method, and leaves the model as it was", () => {
    const city = Stream("");
    const model = Object.freeze({
      name: () => "a@b.de",
      addresses: Stream([{ city }]),
      save: () => expect.unreachable(),
    });
    expect(validate(model, person)).toEqual({ "addresses.0.city": "short" });
    expect(model.addresses()[0].city).toBe(city);
  });

  test("can stand among plain rules", () => {
    const errors = validate({ type: { name: "a", addresses: [] } }, { type: person });
    expect(errors).toEqual({ "type.name": "short" });
  });

  test("is refused when asynchronous", () => {
    expect(() => validate({}, waits)).toThrow("is asynchronous");
  });
});

test("a schema that is a function is not called as a test", () => {
  const schema = Object.assign(() => true, {
    "~standard": { validate: () => ({ issues: [{ message: "no", path: ["__proto__"] }] }) },
  });
  expect(Object.entries(validate({}, schema))).toEqual([["__proto__", "no"]]);
});

test("values keep their identity, and cycles and depth do no harm", () => {
  const size = { label: "S" };
  const deep = JSON.parse("[".repeat(50_000) + "]".repeat(50_000));
  const model = { size, when: new Date(), name: Stream("a"), deep };
  model.self = model;
  const schema = z.object({ size: z.custom((value) => value === size), when: z.date() });
  expect(validate(model, schema)).toEqual({});
});

test.each([
  ["z.looseObject", z.looseObject({ name: z.string().min(2, "Short") })],
  ["z.strictObject", z.strictObject({ name: z.string().min(2, "Short") })],
  ["z.record", z.record(z.string(), z.string().min(2, "Short"))],
  ["v.looseObject", v.looseObject({ name: v.pipe(v.string(), v.minLength(2, "Short")) })],
  ["v.record", v.record(v.string(), v.pipe(v.string(), v.minLength(2, "Short")))],
])("%s reads a stream, and calls no method", (_, schema) => {
  let saves = 0;
  expect(validate({ name: Stream("a"), save: () => saves++ }, schema)).toEqual({ name: "Short" });
  expect(saves).toBe(0);
});

test("a refinement's own error is thrown", () => {
  const broken = () => {
    throw new RangeError("Mine");
  };
  expect(() => validate({ a: "" }, z.object({ a: z.string().refine(broken) }))).toThrow("Mine");
  expect(() => validate({ a: "" }, { a: z.string().transform(broken) })).toThrow(RangeError);
});

test("a class's getters and methods reach its private fields", () => {
  class Base {
    #age = 3;
    get age() {
      return this.#age;
    }
    isAdult() {
      return this.#age > 17;
    }
  }
  class Person extends Base {
    name = Stream("Ann");
  }
  const schema = z.object({ name: z.string(), age: z.number().min(4, "Young") });
  expect(validate(new Person(), schema)).toEqual({ age: "Young" });
  const adult = z.instanceof(Person).refine((person) => person.isAdult(), "Minor");
  expect(validate(new Person(), adult)).toEqual({ "": "Minor" });
});

test("null stands for no issues, and for no path", () => {
  const giving = (result) => ({ "~standard": { validate: () => result } });
  expect(validate({}, giving({ value: {}, issues: null }))).toEqual({});
  expect(validate({}, giving({ issues: [{ message: "No", path: null }] }))).toEqual({ "": "No" });
});

test("an item of a Set has its position as its path", () => {
  const schema = v.object({ s: v.set(v.object({ n: v.number("Number") })) });
  expect(validate({ s: new Set([{ n: 1 }, { n: "" }]) }, schema)).toEqual({ "s.1.n": "Number" });
});
