import fs from "node:fs";
import path from "node:path";
import { parse } from "@babel/parser";
import fc from "fast-check";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { compile, PugmError } from "../src/index.ts";
import { folderWith, project } from "./support/folder.js";
import { edits, mutate } from "./support/mutations.js";
import { templates } from "./support/random-pug.js";

// For a longer search: SEED=2 RUNS=100000 npx vitest run test/fuzz.test.js
const seed = Number(process.env.SEED ?? 1);
// A shorter one would not meet both outcomes.
const numRuns = Math.max(Number(process.env.RUNS ?? 1500), 40);

const options = fc.record({
  lang: fc.constantFrom("js", "ts"),
  module: fc.constantFrom("esm", "cjs"),
  syntax: fc.constantFrom(undefined, undefined, "jade"),
  optimize: fc.boolean(),
  sourceMap: fc.boolean(),
  dev: fc.boolean(),
});

function expectLocated({ code, message, filename, line, column, frame }, source, main) {
  const text = filename === main ? source : fs.readFileSync(filename, "utf8");
  const lines = text.split(/\r\n?|\n/);
  expect(code).toMatch(/^[a-z][a-z0-9-]+$/);
  expect(message).not.toBe("");
  expect(lines[line - 1]).toBeDefined();
  expect(column).toBeGreaterThanOrEqual(1);
  expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1);
  expect(frame).toContain("^");
}

/** Returns whether it compiled. */
function expectModuleOrError(source, settings) {
  let result;
  try {
    result = compile(source, settings);
  } catch (error) {
    if (!(error instanceof PugmError)) throw error;
    expectLocated(error, source, settings.filename);
    return false;
  }
  for (const warning of result.warnings) expectLocated(warning, source, settings.filename);
  parse(result.code, {
    sourceType: "module",
    plugins: settings.lang === "ts" ? ["typescript"] : [],
  });
  parse(result.dts, { sourceType: "module", plugins: [["typescript", { dts: true }]] });
  return true;
}

function fuzz(originals, runs) {
  const mutants = fc
    .tuple(originals, edits)
    .map(([{ filename, source }, list]) => ({ filename, source: mutate(source, list) }));
  const outcomes = new Set();
  const property = fc.property(mutants, options, ({ filename, source }, settings) => {
    outcomes.add(expectModuleOrError(source, { ...settings, filename }));
  });
  fc.assert(property, { seed, numRuns: runs });
  expect(outcomes).toEqual(new Set([true, false]));
}

test("a mutated fixture gives a module that parses, or a located error", { timeout: 0 }, () => {
  const fixtures = globSync("fixtures/**/*.{pug,jade}", {
    cwd: project,
    absolute: true,
    ignore: "**/stored",
  })
    .sort()
    .map((filename) => ({ filename, source: fs.readFileSync(filename, "utf8") }));
  fuzz(fc.noBias(fc.constantFrom(...fixtures)), numRuns);
});

test("so does a mutated random template", { timeout: 0 }, () => {
  const filename = path.join(folderWith({ "part.pug": "div\n  yield" }), "View.pug");
  fuzz(
    templates.map(({ main }) => ({ filename, source: main })),
    Math.ceil(numRuns / 5),
  );
});
