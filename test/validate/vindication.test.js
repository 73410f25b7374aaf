// The cases on which the two differ on purpose are listed in docs/validation.md, and pinned below.
import fc from "fast-check";
import { expect, test } from "vitest";
import vindication from "vindication.js";
import { validate } from "../../src/runtime/validate/index.ts";

const SAMPLES = {
  numeric: ["1,000.5", "-.5", "12", "1,00", "1."],
  digits: ["007", "-1"],
  integer: ["-1", "1.5"],
  alphanum: ["a_1", "a b"],
  uid: ["a-b-c", "a--b", "a-"],
  password: ["Abcdefg1", "abcdefg1", "Abcdef1", "Abc defg1", `Aa1${"x".repeat(30)}`],
  name: ["John Doe", "Dr. Éva Kis", "J0hn", "Al"],
  address: ["Main St. 4/b", "a@b"],
  email: ["a.b@c.org", "a@b", "@c.org"],
  url: ["https://www.a.org/x?y=1", "ab.de", "nowhere"],
  dateIso: ["2020-12-31", "20201231", "2020-13-01", "2020-01-00", "2020-01-32"],
  phone: ["+36 1 234 567 8901", "(555) 123-4567 x12", "12345"],
};

const small = fc.integer({ min: 1, max: 6 });
const bounds = fc.tuple(small, small);
const word = fc.stringMatching(/^[ab1]{1,7}$/);
const date = small.map((day) => new Date(2020, 0, day));
const SETTINGS = {
  ...{
    required: fc.boolean(),
    minlength: small,
    maxlength: small,
    length: fc.oneof(small, bounds),
  },
  ...{ min: small, max: small, greater: small, less: small, range: bounds },
  ...{ before: date, after: date },
  pattern: fc.constantFrom(/^a/, "b$", /^\d+$/),
  element: fc.array(fc.oneof(word, small), { minLength: 1 }),
  equalto: fc.oneof(word, small),
  forbidden: fc.constant(false),
  typeof: fc.constantFrom("string", "number", "boolean", "digits", "alphanum", String, Number),
  condition: fc.constantFrom(
    () => true,
    () => false,
  ),
};
const ruleSet = fc
  .subarray(Object.keys(SETTINGS), { minLength: 1, maxLength: 3 })
  .chain((names) => fc.record(Object.fromEntries(names.map((name) => [name, SETTINGS[name]]))));
const longForm = fc.record({ min: fc.record({ params: small, condition: SETTINGS.condition }) });
const rules = fc.oneof(
  { weight: 6, arbitrary: ruleSet },
  longForm,
  fc.array(
    fc.oneof(
      ruleSet,
      fc.constant((value) => value !== 2),
    ),
    { minLength: 1, maxLength: 3 },
  ),
);

// Strings that read as dates, and 0 and false as lengths, are among the differences.
const value = fc.oneof(
  fc.stringMatching(/^[ab]{1,7}$/),
  small,
  date,
  fc.constantFrom(true, null, undefined),
);

function theirPaths(result, path = []) {
  if (typeof result === "string") return [path.join(".")];
  return Object.entries(result ?? {}).flatMap(([name, inner]) =>
    theirPaths(inner, [...path, name]),
  );
}

test("the same fields fail, with the same messages of the user's", () => {
  let failures = 0;
  const property = fc.property(
    value,
    value,
    rules,
    rules,
    ruleSet,
    (a, b, first, second, third) => {
      const model = { a, group: { b }, list: [{ c: b }] };
      const validation = {
        a: first,
        group: { b: second },
        list: { c: { ...third, message: "{value}!" } },
      };
      fc.pre(
        ![a, b].some((one) => one instanceof Date) ||
          !JSON.stringify(validation).includes("pattern"),
      );
      const [ours, theirs] = [validate(model, validation), vindication.validate(model, validation)];
      expect(Object.keys(ours)).toEqual(theirPaths(theirs));
      expect(ours["list.0.c"]).toBe(
        theirs?.list?.[0].c.replace(/^undefined|^null/, JSON.stringify(b)),
      );
      failures += Object.keys(ours).length;
    },
  );
  fc.assert(property, { seed: 6, numRuns: 3000 });
  expect(failures).toBeGreaterThan(1000);
});

test.each(Object.entries(SAMPLES))("the type %s accepts the same samples", (type, samples) => {
  const validation = { x: { typeof: type } };
  const accepted = samples.filter((x) => !validate({ x }, validation).x);
  expect(accepted).toEqual(samples.filter((x) => !vindication.validate({ x }, validation)));
  expect(accepted.length).toBeGreaterThan(0);
  expect(accepted.length).toBeLessThan(samples.length);
});

test.each([
  ["", { required: true }, "fails"],
  ["", { notblank: true }, "fails"],
  ["  ", { notblank: true }, "fails"],
  [[1], (item) => item > 1, "fails"],
  [5, { notblank: true }, "passes"],
  ["2020-01-01", { before: new Date("2021-01-01") }, "passes"],
  ["a@b.museum", { typeof: "email" }, "passes"],
  [["a"], { typeof: "array" }, "passes"],
  ["see ab.de", { typeof: "url" }, "fails"],
])("unlike there, %j under %j %s", (x, rules, outcome) => {
  expect(Object.keys(validate({ x }, { x: rules })).length).toBe(outcome === "fails" ? 1 : 0);
  expect(vindication.validate({ x }, { x: rules }) === null).toBe(outcome === "fails");
});
