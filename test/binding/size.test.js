import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { BUDGETS } from "../../bench/pages/budgets.js";
import { compile, compileFile } from "../../src/index.ts";
import { bundle } from "../support/browser.js";
import { project } from "../support/folder.js";

async function weigh(main) {
  const code = await bundle(
    { "main.js": main },
    { minify: true, format: "esm", external: ["mithril"] },
  );
  return gzipSync(code).length;
}

test("a text binding pulls in at most 1.5 kB, its own module included", async () => {
  expect(await weigh(compile(`input(data-bind="name")`).code)).toBeLessThanOrEqual(1500);
});

test.each(Object.entries(BUDGETS))("the page %s is at most %i bytes", async (name, budget) => {
  const file = path.join(project, "bench/pages", `${name}.pug`);
  expect(await weigh(compileFile(file).code)).toBeLessThanOrEqual(budget);
});

test.each([
  ["a(href=url class=kind)= label", 900],
  ["a&attributes(rest)", 2500],
])("%s pulls in at most %i bytes", async (template, budget) => {
  expect(await weigh(compile(template).code)).toBeLessThanOrEqual(budget);
});
