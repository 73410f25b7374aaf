import { gzipSync } from "node:zlib";
import { bundle } from "./bundle.js";
import { table } from "./measure.js";

const size = async (contents, ...external) =>
  gzipSync(await bundle(contents, { external: ["mithril", ...external] }), { level: 9 }).length;

export default async function () {
  const rows = [];
  for (const name of ["Table", "Form", "Page"]) {
    const compiled = `export { default } from "./${name}.pug"`;
    const byHand = await size(`export { ${name} } from "./by-hand.js"`);
    rows.push([name, byHand, await size(compiled, "pugm/internal"), await size(compiled)]);
  }
  const directives = 'export * from "../../dist/src/runtime/directives/index.js"';
  rows.push(["The helpers of all directives", "", "", await size(directives)]);
  rows.push(["All of pugm/internal", "", "", await size('export * from "pugm/internal"')]);
  table("Size, bytes minified and gzipped", ["View", "By hand", "pugm", "With helpers"], rows);
}
