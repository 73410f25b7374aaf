import { gzipSync } from "node:zlib";
import { bundle } from "./bundle.js";
import { table } from "./measure.js";
import { BUDGETS } from "./pages/budgets.js";

const size = async (contents, ...external) =>
  gzipSync(await bundle(contents, { external: ["mithril", ...external] })).length;

/** The size of a template's module alone, and with the helpers that it imports. */
async function sizesOf(file) {
  const compiled = `export { default } from "${file}"`;
  return [await size(compiled, "pugm/internal", "pugm/runtime"), await size(compiled)];
}

export default async function () {
  const views = [];
  for (const name of ["Table", "Form", "Page"]) {
    const byHand = await size(`export { ${name} } from "./by-hand.js"`);
    views.push([name, byHand, ...(await sizesOf(`./pugm/${name}.pug`))]);
  }
  table("Size, bytes minified and gzipped", ["View", "By hand", "pugm", "With helpers"], views);
  const pages = [];
  for (const [name, budget] of Object.entries(BUDGETS))
    pages.push([name, ...(await sizesOf(`../pages/${name}.pug`)), budget]);
  table("Whole pages, in the same bytes", ["Page", "pugm", "With helpers", "Budget"], pages);
}
