import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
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

test("all the helpers together are at most 6 kB", async () => {
  expect(await weigh(`export * from "pugm/internal";`)).toBeLessThanOrEqual(6000);
});
