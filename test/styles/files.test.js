import path from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import plugin from "../../src/tools/bundlers/esbuild.ts";
import { bin, htmlOf, list, node, pugm, read } from "../cli/command.js";
import { appWith, write } from "../support/folder.js";

const STYLED = "p= name\nstyle(scoped).\n  p { background: url(./a.png#b) }\n";

test("the command writes, signs and removes X.css", async () => {
  const folder = appWith({ "views/A.pug": STYLED });
  const build = () => pugm(folder, "compile views -o out --css external --source-map --no-dts");
  expect(await build()).toMatchObject({ status: 0 });
  expect(list(folder)).toEqual(["A.css", "A.css.map", "A.js", "A.js.map"]);
  expect(read(folder, "out/A.js")).toContain('import "./A.css"');
  expect(read(folder, "out/A.css")).toMatch(
    /^p\.p-\w+ \{ background: url\("\.\.\/views\/a\.png#b"\) \}\n\n\/\* Compiled by pugm.*\*\/\n\/\*# sourceMappingURL=A\.css\.map \*\/\n$/,
  );
  expect(JSON.parse(read(folder, "out/A.css.map")).sources).toEqual(["../views/A.pug"]);

  write(folder, { "views/A.pug": "p" });
  await build();
  expect(list(folder)).toEqual(["A.js", "A.js.map"]);
});

test("the command loses no sheet, neither the user's nor its own", async () => {
  const folder = appWith({ "A.pug": STYLED, "A.css": "b {}" });
  expect((await pugm(folder, "compile A.pug -o . --css external")).stderr).toContain(
    "output-overwrites-script",
  );
  expect(read(folder, "A.css")).toBe("b {}");
  expect((await pugm(folder, "compile A.pug --css external")).stderr).toContain("sheet-needs-file");
});

test("the command loads PostCSS only for a template with scoped styles", async () => {
  const spy = `process.on("exit", () =>
    console.error(Object.keys(require.cache).some((file) => file.includes("postcss"))));`;
  const folder = appWith({ "A.pug": STYLED, "B.pug": "style p {}", "spy.cjs": spy });
  const loads = async (file) =>
    (await node(folder, ["-r", "./spy.cjs", bin, "compile", file])).stderr.trim();
  expect([await loads("A.pug"), await loads("B.pug")]).toEqual(["true", "false"]);
});

test("with external styles, Node loads a template without its sheet", async () => {
  const folder = appWith({
    "A.pug": STYLED,
    "pugm.config.js": 'export default { css: "external" }',
  });
  const html = await htmlOf(folder, "A.pug", { flags: ["--import", "pugm/register"] });
  expect(html).toMatch(/^<p class="p-\w+">Ada<\/p>$/);
});

test("Gulp writes X.css with its map", async () => {
  const gulpfile = `import { dest, src } from "gulp"; import pugm from "pugm/gulp";
    export default () => src("views/*.pug", { sourcemaps: true })
      .pipe(pugm({ css: "external", dts: false })).pipe(dest("out", { sourcemaps: "." }));`;
  const files = { "gulpfile.js": gulpfile, "views/A.pug": STYLED, "views/B.pug": "p" };
  const folder = appWith(files, { gulp: "gulp" });
  expect(await node(folder, ["node_modules/gulp/bin/gulp.js"])).toMatchObject({ status: 0 });
  expect(list(folder)).toEqual(["A.css", "A.css.map", "A.js", "A.js.map", "B.js", "B.js.map"]);
  const [scope] = /p-\w{8}/.exec(read(folder, "out/A.css"));
  expect(read(folder, "out/A.js")).toContain(`m("p.${scope}"`);
});

test("pugm check finds a fault in plain CSS, and leaves Sass to the bundler", async () => {
  const folder = appWith(
    {
      "A.pug": "p\nstyle(scoped).\n  p { top }",
      "B.pug": 'p\nstyle(scoped lang="scss").\n  $a: 1;',
    },
    { typescript: "typescript" },
  );
  const { output } = await pugm(folder, "check .");
  expect(output).toMatch(/A\.pug:3:7.*invalid-css/);
  expect(output).not.toContain("B.pug");
});

test("a sheet that names a file has one scope in every tool, and another in each folder and package", async () => {
  const places = ["views/a", "views/b", "kit/views/a"];
  const files = { "kit/package.json": '{ "name": "kit", "type": "module" }' };
  for (const place of places) {
    Object.assign(files, { [`${place}/A.pug`]: STYLED, [`${place}/a.png`]: "" });
  }
  const [folder, copy] = [appWith(files), appWith(files)];
  const scopeIn = (text) => /p-\w{8}/.exec(text)[0];
  async function bundled(root, place) {
    const { outputFiles } = await build({
      ...{ absWorkingDir: root, entryPoints: [path.join(folder, place, "A.pug")] },
      ...{ bundle: true, outdir: "out", write: false, plugins: [plugin()] },
    });
    return scopeIn(outputFiles.find((file) => file.path.endsWith(".css")).text);
  }
  const scopes = await Promise.all(places.map((place) => bundled(folder, place)));
  expect(new Set(scopes).size).toBe(3);
  expect([
    await bundled(path.join(folder, "views"), "views/a"),
    scopeIn(await htmlOf(copy, "views/a/A.pug", { flags: ["--import", "pugm/register"] })),
    scopeIn((await pugm(path.join(copy, "views"), "compile a/A.pug")).stdout),
  ]).toEqual([scopes[0], scopes[0], scopes[0]]);
});
