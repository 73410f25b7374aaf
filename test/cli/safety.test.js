import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { appWith, write } from "../support/folder.js";
import { htmlOf, node, pugm, read } from "./command.js";

test("beside its template, an output replaces pugm's own file and no other", async () => {
  const mine = "export const mine = 1;\n";
  const folder = appWith({ "A.pug": "p one", "B.pug": "p", "B.js": mine });
  for (const word of ["one", "two"]) {
    write(folder, { "A.pug": `p ${word}` });
    const { status, stderr } = await pugm(folder, "compile . -o . --source-map");
    expect([status, read(folder, "B.js")]).toEqual([1, mine]);
    expect(stderr).toMatch(/^B\.pug.*B\.js.*output-overwrites-script/);
    expect(await htmlOf(folder, "A.js")).toBe(`<p>${word}</p>`);
  }
});

test("a linked template finds an include beside the link, or else beside its target", async () => {
  const folder = appWith({
    "shared/A.pug": "include _far\ninclude _both",
    "shared/_far.pug": "b far",
    "shared/_both.pug": "i far",
    "views/_both.pug": "i near",
  });
  fs.symlinkSync("../shared/A.pug", path.join(folder, "views/A.pug"));
  expect(await pugm(folder, "compile views -o out")).toMatchObject({ status: 0 });
  expect(await htmlOf(folder, "out/A.js")).toBe("<b>far</b><i>near</i>");
});

test("a source map names a template with # and % in its name", async () => {
  const folder = appWith({ "views/a #1 5%.pug": "p= b.c" });
  await pugm(folder, ["compile", "views/a #1 5%.pug", "-o", "A.js", "--source-map"]);
  const draw = 'require("./A.js").default.view({})';
  const { stderr } = await node(folder, ["--enable-source-maps", "-e", draw]);
  expect(stderr).toContain("a #1 5%.pug:1:");
});

test("someone who wants HTML, or wrote the other kind of module, is told what to do", async () => {
  const folder = appWith({ "A.pug": "p", "package.json": "{}", "data.js": "export default {}" });
  expect((await pugm(folder, "compile A.pug -o a.html")).stderr).toContain("pugm render");
  write(folder, { "package.json": '{ "type": "commonjs" }' });
  expect((await pugm(folder, "render A.pug data.js")).stderr).toContain("Rename it to end in .mjs");
});
