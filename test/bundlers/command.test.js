// Assets and the option `mithril` without a bundler.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { node } from "../cli/command.js";
import { appWith, project } from "../support/folder.js";

const pugm = (app, ...args) => node(app, [path.join(project, "bin/pugm.js"), ...args]);

test("--assets leads from the output to the file, and pugm check takes require()", async () => {
  const app = appWith(
    {
      "views/Page.pug": 'img(src="./a.png" title=require("./a.png").trim() alt=BUILD)',
      "views/a.png": "",
      "globals.d.ts": "declare const BUILD: string;",
      "tsconfig.json": '{ "compilerOptions": { "strict": true, "module": "preserve" } }',
    },
    { typescript: "typescript" },
  );
  const flags = ["--globals", "BUILD"];
  expect(await pugm(app, "compile", "views", "-o", "out/deep", "--assets", ...flags)).toMatchObject(
    {
      status: 0,
      stderr: "",
    },
  );
  const script = `globalThis.BUILD = "7";
    const { default: Page } = await import("./out/deep/Page.js");
    console.log(await (await import("pugm/server")).renderToString(Page));`;
  const url = pathToFileURL(path.join(app, "views/a.png"));
  const { stdout } = await node(app, ["--input-type=module", "-e", script]);
  expect(stdout).toBe(`<img src="${url}" title="${url}" alt="7">\n`);
  expect(await pugm(app, "check", "views", ...flags)).toMatchObject({ status: 0, stderr: "" });
});

test.for([
  ["global", "esm"],
  ["global", "cjs"],
  ["#host", "esm"],
  ["#host", "cjs"],
])(
  "--mithril %s --module %s gives the template and its helpers that `m`",
  async ([mithril, module]) => {
    const app = appWith({
      "package.json": JSON.stringify({
        type: module === "esm" ? "module" : "commonjs",
        imports: { "#host": "./host.cjs" },
      }),
      // A stand-in, which shows who has called it.
      "host.cjs":
        "module.exports = Object.assign((tag) => ({ by: 'host', tag }), { fragment() {} });",
      "List.pug": "each item in items\n  li: b= item",
    });
    const flags = ["--mithril", mithril, "--module", module, "--no-dts"];
    expect((await pugm(app, "compile", "List.pug", "-o", "List.js", ...flags)).status).toBe(0);
    const script = `${mithril === "global" ? 'globalThis.m = require("./host.cjs");' : ""}
    const drawn = require("./List.js").default.view({ attrs: { items: [1] }, state: {} });
    const isLoaded = Object.keys(require.cache).some((file) => /node_modules.mithril/.test(file));
    console.log([drawn].flat()[0].by, isLoaded);`;
    const run = await node(app, ["--input-type=commonjs", "-e", script]);
    expect(run).toMatchObject({ stdout: "host false\n", stderr: "" });
  },
);

test("the helpers for a page's `m` lie in no `src` folder, which Flarum's config would rewrite", () => {
  const require = createRequire(path.join(appWith(), "main.js"));
  for (const entry of ["global", "hosted", "hosted/internal", "hosted/runtime"]) {
    expect(path.relative(project, require.resolve(`pugm/${entry}`))).not.toContain("src");
  }
});

test("a page without its `m` is told so", async () => {
  const { stderr } = await node(appWith(), ["--input-type=module", "-e", 'import "pugm/global"']);
  expect(stderr).toContain("the page must set the global `m`");
});
