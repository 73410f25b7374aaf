// Nothing that the first release offered may go. It is all tried on the build, as a user has it.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import released from "../../fixtures/first-release/interface.json";
import { catalogue } from "../../src/diagnostics/catalogue.ts";
import { node, pugm } from "../cli/command.js";
import { appWith, project, write } from "../support/folder.js";

const entries = Object.entries(released.entries);

test("every entry resolves, and has its exports", async () => {
  const script = `
    const missing = [];
    for (const [entry, { values }] of ${JSON.stringify(entries)}) {
      if (entry !== "pugm/client") import.meta.resolve(entry);
      const module = values.length > 0 && (await import(entry));
      missing.push(...values.filter((name) => !module[name]).map((name) => entry + " " + name));
    }
    console.log(missing.join());`;
  const result = await node(appWith(), ["--input-type=module", "-e", script]);
  expect(result).toMatchObject({ status: 0, output: "\n" });
});

test("every diagnostic code is kept, and no warning has become an error", () => {
  expect(released.errors.filter((code) => !(code in catalogue))).toEqual([]);
  expect(released.warnings.filter((code) => catalogue[code]?.severity !== "warning")).toEqual([]);
});

test("compile, the config file and the plugins accept every option", async () => {
  const values = {
    ...{ filename: "A.pug", basedir: ".", filters: {}, lang: "ts", module: "cjs", syntax: "jade" },
    ...{ directives: false, optimize: false, sourceMap: true, dev: true, dts: false },
    ...{ include: "**/*.pug", exclude: "old/**", outDir: "out" },
  };
  const all = (entry, type) => JSON.stringify(values, released.entries[entry].members[type]);
  const folder = appWith(
    {
      "A.pug": "p a",
      "pugm.config.js": `export default ${all("pugm", "Config")};`,
      "use.js": `
        import gulp from "gulp";
        import { compile } from "pugm";
        import forGulp from "pugm/gulp";
        import forVite from "pugm/vite";
        console.log(Object.keys(compile("p a", ${all("pugm", "CompileOptions")})).join(" "));
        forVite(${all("pugm/vite", "ViteOptions")});
        const outputs = gulp.src("A.pug").pipe(forGulp(${all("pugm/gulp", "GulpOptions")}));
        for await (const file of outputs) console.log(file.basename);`,
    },
    { gulp: "gulp" },
  );
  const { status, stdout, stderr } = await node(folder, ["use.js"]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const wanted = [...released.entries.pugm.members.CompileResult, "A.ts"];
  expect(stdout.split(/\s/)).toEqual(expect.arrayContaining(wanted));
});

const READING = "-c --config --basedir --syntax:pug,jade --directives --optimize --dev";
const FLAGS = {
  "": "-h --help -v --version",
  compile: `${READING} -o --out --out-dir -w --watch --filename --lang:js,ts --module:esm,cjs --source-map --dts`,
  check: `${READING} -p --project -w --watch --emit --format:text,json --json`,
  render: `${READING} --format:html,json,hiccup --pretty`,
};

test.for(Object.entries(FLAGS))("`pugm %s` has every flag and choice", async ([command, flags]) => {
  const { stdout } = await pugm(project, `${command} --help`);
  // A flag's paragraph starts with its names, and may wrap.
  const paragraphs = stdout.split(/\n(?= +-)/).slice(1);
  const isListed = (flag) => {
    const [name, ...choices] = flag.split(/[:,]/);
    const own = paragraphs.find((text) => text.trim().split("  ")[0].split(", ").includes(name));
    return own && choices.every((choice) => own.includes(`"${choice}"`));
  };
  expect(flags.split(" ").filter((flag) => !isListed(flag))).toEqual([]);
});

/** A module that names each released export and option, so that tsc reports any that is gone. */
function useOfEveryType() {
  const uses = entries.flatMap(([entry, { values, types, members = {} }], at) => {
    const names = [...values, ...types].filter((name) => name !== "module.exports");
    if (names.length === 0) return [];
    return [
      `export type { ${names.map((name) => `${name} as ${name}_${at}`)} } from "${entry}";`,
      ...Object.entries(members).map(([type, keys]) => {
        const union = keys.map((key) => `"${key}"`).join(" | ");
        return `export type Keys${type} = Pick<import("${entry}").${type}, ${union}>;`;
      }),
    ];
  });
  return `/// <reference types="pugm/client" />
import "pugm/register";
export { default as Loose } from "./Any.pug";
export { default as LooseJade } from "./Any.jade";
${uses.join("\n")}`;
}

const useOfPage = (folder) => `
import m from "mithril";
import Page, { Step } from "./${folder}/Page.js";
import Form from "./${folder}/Form.js";
const attrs = { nick: { label: "a", value: "b" }, log() {} };
m(Page, { ...attrs, start: Step.Large });
m(Form, { $model: { name: "Ann" } });
// @ts-expect-error The declared attrs still count.
m(Page, { ...attrs, start: "1" });`;

test("every type is kept, and the stored declarations and TypeScript pass tsc", async () => {
  const folder = appWith({}, { "@types/mithril": "@types/mithril", "@types/node": "@types/node" });
  const outputs = ["esm", "cjs", "ts"];
  for (const name of outputs) {
    const stored = path.join(project, "fixtures/first-release/stored", name);
    fs.cpSync(stored, path.join(folder, name), { recursive: true });
  }
  // Mithril has no export map, so only a bundler finds this name by itself.
  const paths = { "mithril/stream": ["./node_modules/@types/mithril/stream/index.d.ts"] };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    types: ["node"],
    paths,
  };
  write(folder, {
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "names.ts": useOfEveryType(),
    "esm.ts": useOfPage("esm"),
    "cjs.cts": useOfPage("cjs"),
    "ts.ts": useOfPage("ts"),
  });
  const tsc = path.join(project, "node_modules/typescript-7/bin/tsc");
  expect(await node(folder, [tsc])).toMatchObject({ status: 0, output: "" });
});
