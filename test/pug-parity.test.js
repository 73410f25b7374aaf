// @vitest-environment jsdom
import path from "node:path";
import fc from "fast-check";
import jade from "jade";
import m from "mithril";
import pug from "pug";
import { expect, test } from "vitest";
import { renderToString } from "../src/server/index.ts";
import { folderWith, write } from "./support/folder.js";
import { shapeOfHtml, tidyShapeOf as shape } from "./support/like-pug.js";
import { load } from "./support/load.js";
import { jadeData, jadeTemplates } from "./support/random-jade.js";
import { data, templates } from "./support/random-pug.js";

// For a longer search: SEED=2 RUNS=5000 npx vitest run test/pug-parity.test.js
const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 150);

test("the DOM is Pug's, draw after draw, with and without optimize", { timeout: 0 }, async () => {
  const folder = folderWith();
  const filename = path.join(folder, "main.pug");
  const draws = fc.array(data, { minLength: 3, maxLength: 3 });
  const property = fc.asyncProperty(templates, draws, async ({ main, part }, draws) => {
    write(folder, { "part.pug": part });
    // Pug loses a missing field whose name some loop declares, and throws where it is read.
    const render = pug.compile(`- var item, i, row\n${main}`, {
      filename,
      doctype: "html",
    });
    const wanted = draws.map((values) => shapeOfHtml(render(structuredClone(values))));
    for (const optimize of [false, true]) {
      const View = load(main, { filename, optimize });
      const root = document.createElement("div");
      // The last draw goes back to the first, and the second repeats it unchanged.
      for (const step of [0, 0, 1, 2, 0]) {
        m.render(root, m(View, structuredClone(draws[step])));
        expect(shape(root), `optimize: ${optimize}, data ${step}`).toBe(wanted[step]);
      }
      const html = await renderToString(View, structuredClone(draws[0]));
      expect(shapeOfHtml(html), "on the server").toBe(wanted[0]);
    }
  });
  await fc.assert(property, { seed, numRuns });
});

test("the text and attributes of a .jade file are Jade 1.11's", { timeout: 0 }, () => {
  const property = fc.property(jadeTemplates, jadeData, (source, values) => {
    const wanted = shapeOfHtml(jade.compile(source, { doctype: "html" })(structuredClone(values)));
    const root = document.createElement("div");
    m.render(root, m(load(source, { syntax: "jade" }), values));
    expect(shape(root)).toBe(wanted);
  });
  fc.assert(property, { seed, numRuns });
});
