// Formatting never changes what a template compiles to, and a second run changes nothing.
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { folderWith, write } from "../support/folder.js";
import { compiled, expectSafe, format, OPTION_SETS } from "../support/formatting.js";
import { edits, mutate } from "../support/mutations.js";
import { jadeTemplates } from "../support/random-jade.js";
import { templates } from "../support/random-pug.js";
import { views } from "../support/random-views.js";

// For a longer search: SEED=2 RUNS=2000 npx vitest run test/format/safety.test.js
// A run formats and compiles several times, so there are a fifth as many as elsewhere.
const search = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Math.ceil((process.env.RUNS ?? 100) / 5),
};
const anyOptions = fc.constantFrom(...OPTION_SETS);
const UNTIMED = { timeout: 0 };

const project = path.join(import.meta.dirname, "../..");
const read = (file) => fs.readFileSync(file, "utf8");
const templatesIn = (cwd, folders) =>
  globSync(`${folders}/**/*.{pug,jade}`, { cwd, absolute: true, ignore: "**/node_modules" }).sort();
const files = templatesIn(project, "{fixtures,examples}");

/** How many of the `[source, options]` pairs compile. The others have nothing to compare. */
async function countSafe(cases) {
  let count = 0;
  for (const [source, options] of cases) if (await expectSafe(source, options)) count++;
  return count;
}

test("the fixtures and examples", UNTIMED, async () => {
  const count = await countSafe(files.map((filename) => [read(filename), { filename }]));
  expect(count).toBeGreaterThan(files.length * 0.8);
});

test("random Pug, with the file that it includes", UNTIMED, async () => {
  const folder = folderWith();
  const options = { filename: path.join(folder, "main.pug") };
  const property = fc.asyncProperty(templates, anyOptions, async ({ main, part }, style) => {
    write(folder, { "part.pug": part });
    expect(await expectSafe(main, options, [style])).toBe(true);
    const wanted = compiled(main, options);
    write(folder, { "part.pug": await format(part, style) });
    expect(compiled(main, options)).toEqual(wanted);
  });
  await fc.assert(property, search);
});

test.each([
  ["Jade", jadeTemplates, { syntax: "jade" }],
  ["views", views, {}],
])("random %s", UNTIMED, async (_, sources, options) => {
  const property = fc.asyncProperty(sources, anyOptions, async (source, style) => {
    expect(await expectSafe(source, options, [style])).toBe(true);
  });
  await fc.assert(property, search);
});

test("the fixtures after random edits, where they still compile", UNTIMED, async () => {
  let count = 0;
  const anyFile = fc.constantFrom(...files);
  const property = fc.asyncProperty(anyFile, edits, anyOptions, async (filename, list, style) => {
    if (await expectSafe(mutate(read(filename), list), { filename }, [style])) count++;
  });
  await fc.assert(property, { ...search, numRuns: search.numRuns * 3 });
  expect(count).toBeGreaterThan(0);
});

test("the conformance cases", UNTIMED, async ({ skip }) => {
  const folder = path.join(project, "../shared/conformance");
  skip(!fs.existsSync(folder), `skipped, because ${folder} is missing`);
  const basedir = path.join(folder, "pug-suite/cases");
  const suite = templatesIn(folder, "pug-suite").map((filename) => [
    read(filename),
    { filename, basedir },
  ]);
  const reported = ["reports.json", "open.json"]
    .flatMap((name) => JSON.parse(read(path.join(folder, name))))
    .map(({ source, syntax }) => [source, { syntax }]);
  expect(await countSafe(suite)).toBeGreaterThan(suite.length * 0.7);
  expect(await countSafe(reported)).toBeGreaterThan(reported.length * 0.7);
});
