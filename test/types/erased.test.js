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
  // A function that is given too many arguments declares a rest parameter, which nothing reads.
  const withoutRest = erased(typed).replace(/,?\.\.\._rest\d*/g, "");
  expect(withoutRest).toBe(erased(compile(source, { filename }).code));
});
