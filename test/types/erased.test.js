import { transformSync } from "@babel/core";
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { valid } from "./valid.js";

const erased = (code) =>
  transformSync(code, {
    plugins: ["@babel/plugin-transform-typescript"],
    compact: true,
    comments: false,
    configFile: false,
  }).code;

test.each(Object.entries(valid))("%s runs the same code in TypeScript", (filename, source) => {
  const typed = compile(source, { filename, lang: "ts" }).code;
  expect(typed).not.toMatch(/@ts-|switch \(0/);
  // Only declarations differ: a rest parameter for extra arguments, and a `var` that is not repeated.
  const expressions = (code) => erased(code).replace(/,?\.\.\._rest\d*|(?<=for\()var /g, "");
  expect(expressions(typed)).toBe(expressions(compile(source, { filename }).code));
});
