import * as v from "valibot";
import { expect, test, vi } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { compile } from "../../src/index.ts";
import { validate, validateAsync } from "../../src/runtime/index.ts";
import { renderToString } from "../../src/server/index.ts";
import { load } from "../support/load.js";
import { questions } from "../support/questions.js";

const isFree = async (city) => city !== "Oslo";
const model = { name: "", homes: [{ city: "Bergen" }, { city: "Oslo" }] };
const needed = { required: true, message: "Needed" };

test.each(
  Object.entries({
    rules: { name: needed, homes: { city: Object.assign((c) => isFree(c), { message: "Taken" }) } },
    Zod: z.object({
      name: z.string().min(1, "Needed"),
      homes: z.array(z.object({ city: z.string().refine(isFree, "Taken") })),
    }),
    Yup: yup.object({
      name: yup.string().required("Needed"),
      homes: yup.array(yup.object({ city: yup.string().test("free", "Taken", isFree) })),
    }),
    Valibot: v.objectAsync({
      name: v.pipe(v.string(), v.minLength(1, "Needed")),
      homes: v.arrayAsync(
        v.objectAsync({ city: v.pipeAsync(v.string(), v.checkAsync(isFree, "Taken")) }),
      ),
    }),
    "schemas among rules": {
      name: yup.string().required("Needed"),
      homes: { city: z.string().refine(isFree, "Taken") },
    },
  }),
)("validateAsync: %s", async (_, validation) => {
  const errors = await validateAsync(model, validation);
  expect(errors).toEqual({ name: "Needed", "homes.1.city": "Taken" });
  expect(await validateAsync({ name: "Ann", homes: [] }, validation)).toEqual({});
  expect(() => validate(model, validation)).toThrow("Use validateAsync()");
});

test("a condition, a conversion and a setting may be asynchronous", async () => {
  const rules = {
    off: { required: true, condition: async () => false },
    size: { condition: async () => true, convert: async (n) => n * 2, range: async () => [1, 9] },
  };
  expect(await validateAsync({ size: 5 }, rules)).toEqual({ size: "Enter a number from 1 to 9." });
});

test("checks run side by side, once each, and not after an earlier rule has failed", async () => {
  const { ask, asked, answer } = questions();
  const rules = { a: ask, b: z.string().refine(ask), c: [needed, ask] };
  const errors = validateAsync({ a: "a", b: "b", c: "" }, rules);
  await answer(1, true);
  await answer(0, true);
  expect([await errors, asked]).toEqual([{ c: "Needed" }, ["a", "b"]]);
});

test("a failed check and a misspelt rule reject", async () => {
  const down = () => Promise.reject(new Error("Down"));
  await expect(validateAsync({}, { a: down, b: down })).rejects.toThrow("Down");
  await expect(validateAsync({}, { a: { rnage: 1 } })).rejects.toThrow("unknown rule");
});

const owning = (model, setup = "") =>
  load(`script(setup).
  import { validated } from "pugm/runtime"
  const draft = { name: "Ann" }
  const form = validated(${model}, $attrs.rules)
  ${setup}
form(onsubmit=form.submit(() => {}))
  input(data-bind="draft.name")
  p= form.errors.name
  button(disabled=form.pending)= form.valid ? "valid" : "not valid"`);

test.each([
  ["rules", { name: needed }, "", "<p></p><button>valid"],
  ["Yup", yup.object({ name: yup.string() }), "", "<p></p><button>not valid"],
  ["setErrors", {}, 'form.setErrors({ name: "Taken" })', "<p>Taken</p><button>not valid"],
])("validated renders on a server: %s", async (_, rules, setup, html) => {
  const error = vi.spyOn(console, "error");
  expect(await renderToString(owning("() => draft", setup), { rules })).toBe(
    `<form><input value="Ann">${html}</button></form>`,
  );
  expect(error).not.toHaveBeenCalled();
});

test.each([
  ["draft", "takes a function"],
  ["() => ({ ...draft })", "makes a new model each time"],
])("validated(%s) is refused", (model, message) =>
  expect(renderToString(owning(model), { rules: {} })).rejects.toThrow(message),
);

test.each([
  ["script(setup).\n  const $validation = {}\np", [[2, 9]]],
  ["- const $validation = {}\np", [[1, 9]]],
  ["script(setup).\n  const $validation = {}\n#{Child}($validation=$validation)", []],
])("an unused local $validation points to validated: %j", (source, places) => {
  const { warnings } = compile(source);
  expect(warnings.map(({ line, column }) => [line, column])).toEqual(places);
  for (const { message } of warnings) expect(message).toContain("validated(");
});
