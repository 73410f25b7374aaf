import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { compile } from "../../dist/src/index.js";
import { errorsIn, projectWith, VERSIONS } from "../check/project.js";
import { node, pugm } from "../cli/command.js";
import { appWith, project, write } from "../support/folder.js";
import { app, valid } from "./valid.js";

const compilerOptions = {
  strict: true,
  noEmit: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  module: "nodenext",
  target: "es2022",
  types: [],
};

/** The valid templates, and every fixture with the modules that it imports. */
function sources() {
  const names = globSync("fixtures/**/*.{pug,jade,ts}", { cwd: project, ignore: "**/stored" });
  const fixtures = names.map((name) => [name, fs.readFileSync(path.join(project, name), "utf8")]);
  return { ...valid, ...Object.fromEntries(fixtures) };
}

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

test("TypeScript output and declarations pass tsc --strict", { timeout: 240_000 }, async () => {
  const outputs = {
    ts: "--lang ts",
    plain: "--lang ts --no-optimize --dev",
    server: "--lang ts --server",
    js: "",
  };
  const packages = Object.fromEntries([...VERSIONS, "@types/mithril"].map((name) => [name, name]));
  const config = { compilerOptions, include: Object.keys(outputs) };
  const folder = appWith(
    { ...under("views", sources()), "tsconfig.json": JSON.stringify(config) },
    packages,
  );
  for (const [out, flags] of Object.entries(outputs)) {
    expect(await pugm(folder, `compile views -o ${out} ${flags}`)).toMatchObject({ status: 0 });
    write(folder, { [`${out}/app.ts`]: app("js") });
  }
  for (const version of VERSIONS) {
    const { status, output } = await node(folder, [`node_modules/${version}/bin/tsc`]);
    expect({ version, output, status }).toEqual({ version, output: "", status: 0 });
  }
});

test("pugm check objects only to an untyped parameter", { timeout: 120_000 }, async () => {
  const strictest = {
    noUnusedParameters: true,
    noImplicitReturns: true,
    noUncheckedIndexedAccess: true,
  };
  const config = { compilerOptions: { ...compilerOptions, ...strictest } };
  const files = { ...sources(), "app.ts": app("pug"), "tsconfig.json": JSON.stringify(config) };
  const message = expect.stringContaining("Parameter 'item' implicitly has an 'any' type");
  expect(await errorsIn(projectWith(files))).toMatchObject([{ filename: "Hooks.pug", message }]);
});

test("the declarations are the same for each language and module format", () => {
  const dts = (options) =>
    compile(valid["Exports.pug"], { filename: "Exports.pug", ...options }).dts;
  expect(dts({ module: "cjs" })).toBe(dts());
  expect(dts({ lang: "ts" })).toBe(dts());
  expect(dts()).not.toContain("hidden");
});

test("inferred attrs are the names that the template reads", () => {
  const { dts } = compile(
    "- const own = 1\neach x in list\n  p= x + own + title + Math.PI + $attrs.wide",
  );
  expect(dts.match(/\w+(?=\?: any)/g)).toEqual(["list", "title", "wide"]);
});
