import assert from "node:assert";
import { launch } from "../../test/support/chromium.js";
import { bundle } from "../bundle.js";
import { figure, interleaved, table } from "../measure.js";
import { SCENARIOS } from "./scenarios.js";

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

/** A new page for each scenario, so that what V8 learnt in one does not decide the next. */
async function open(browser, views, scenario) {
  const page = await browser.newPage();
  await page.route("**/*", (route) => route.fulfill({ headers, body: "<!doctype html><body>" }));
  await page.goto("http://localhost/");
  const code = `import { install } from "./scenarios.js"; ${views}
    install(views, ${JSON.stringify(scenario)});`;
  await page.addScriptTag({ content: await bundle(code, { format: "iife" }) });
  return page;
}

async function measure(browser, scenario, method, rounds, warmUp) {
  const byHand = await open(browser, VIEWS.byHand, scenario);
  const pugm = await open(browser, VIEWS.pugm, scenario);
  const call = (page, name) => page.evaluate((name) => window.bench[name](), name);
  const [wanted, shown] = [await call(byHand, "shown"), await call(pugm, "shown")];
  assert.deepStrictEqual(shown, wanted, `${scenario}: the DOMs differ`);
  const contenders = { byHand: () => call(byHand, method), pugm: () => call(pugm, method) };
  const result = await interleaved(contenders, rounds, warmUp);
  await Promise.all([byHand.close(), pugm.close()]);
  return [result.byHand, result.pugm, result.byHand / result.pugm, result.pugm / result.byHand].map(
    figure,
  );
}

export default async function () {
  const browser = await launch("--js-flags=--expose-gc", "--enable-precise-memory-info");
  try {
    const rows = [];
    for (const name of Object.keys(SCENARIOS)) {
      rows.push([name, ...(await measure(browser, name, "sample", 21, 4))]);
    }
    const heap = await measure(browser, "Create", "bytesPerRow", 3, 1);
    rows.push(["Heap for each row, bytes", ...heap]);
    const head = ["Scenario", "By hand", "pugm", "Times faster", "Share of the time"];
    table(`Redraw in Chromium ${browser.version()}, milliseconds of script`, head, rows);
  } finally {
    await browser.close();
  }
}
