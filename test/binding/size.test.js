import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import * as directives from "../../src/runtime/directives/index.ts";
import { bundle } from "../support/browser.js";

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

test("the helpers of all the directives together are at most 6 kB", async () => {
  const names = [...Object.keys(directives), "attr", "classes", "dataOf", "each", "style", "text"];
  expect(await weigh(`export { ${names} } from "pugm/internal";`)).toBeLessThanOrEqual(6000);
});

test.each([
  ["a(href=url class=kind)= label", 900],
  ["a&attributes(rest)", 2500],
])("%s pulls in at most %i bytes", async (template, budget) => {
  expect(await weigh(compile(template).code)).toBeLessThanOrEqual(budget);
});
