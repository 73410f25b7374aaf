import assert from "node:assert";
import { launch } from "../../test/support/chromium.js";
import { bundle } from "../bundle.js";
import { figure, interleaved, table } from "../measure.js";

const VIEWS = {
  byHand: 'import * as views from "./by-hand.js";',
  pugm: `import Table from "./Table.pug"; import Form from "./Form.pug"; import Page from "./Page.pug";
    const views = { Table, Form, Page };`,
};

/** Cross-origin isolation gives `performance.now()` its finest steps. */
const headers = {
  "content-type": "text/html",
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

async function open(browser, views) {
  const page = await browser.newPage();
  await page.route("**/*", (route) => route.fulfill({ headers, body: "<!doctype html><body>" }));
  await page.goto("http://localhost/");
  const code = `import { install } from "./scenarios.js"; ${views} install(views);`;
  await page.addScriptTag({ content: await bundle(code, { format: "iife" }) });
  return (method, ...args) =>
    page.evaluate(([name, rest]) => window.bench[name](...rest), [method, args]);
}

export default async function () {
  const browser = await launch("--js-flags=--expose-gc", "--enable-precise-memory-info");
  try {
    const byHand = await open(browser, VIEWS.byHand);
    const pugm = await open(browser, VIEWS.pugm);
    const both = (method, rounds, warmUp) =>
      interleaved({ byHand: () => byHand(method), pugm: () => pugm(method) }, rounds, warmUp);
    const row = (name, { byHand, pugm }) => [
      name,
      ...[byHand, pugm, byHand / pugm, pugm / byHand].map(figure),
    ];
    const rows = [];
    for (const name of await pugm("names")) {
      await Promise.all([byHand("start", name), pugm("start", name)]);
      rows.push(row(name, await both("sample", 41, 8)));
      assert.deepStrictEqual(
        await pugm("shown"),
        await byHand("shown"),
        `${name}: the DOMs differ`,
      );
    }
    await Promise.all([byHand("start", "Create"), pugm("start", "Create")]);
    rows.push(row("Heap for each row, bytes", await both("bytesPerRow", 3, 1)));
    const head = ["Scenario", "By hand", "pugm", "Times faster", "Share of the time"];
    table(`Redraw in Chromium ${browser.version()}, milliseconds of script`, head, rows);
  } finally {
    await browser.close();
  }
}
