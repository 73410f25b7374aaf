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
