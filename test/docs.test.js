import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { diagnosticsPage } from "../scripts/diagnostics-page.js";
import { compile } from "../src/index.ts";
import { GLOBALS } from "../src/compiler/analyze/scope/globals.ts";
import { OPTIONS } from "../src/compiler/settings.ts";
import { CONFIG_OPTIONS } from "../src/host/config/options.ts";
import { eventually, start } from "./cli/command.js";
import { appWith, folderWith, project, write } from "./support/folder.js";

const read = (file) => fs.readFileSync(path.join(project, file), "utf8");
const pages = [
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  "README.md",
  ...fs.readdirSync(path.join(project, "docs")).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));

const samplesOf = (page, language) =>
  [...read(page).matchAll(/^```(\w+)\n([^]*?)^```/gm)].filter((match) => language.test(match[1]));

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/<.*>|[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe.each(pages)("%s", (page) => {
  const samples = samplesOf(page, /^(pug|jade)$/).map(([, syntax, source], index) => ({
    name: /^\/\/- (\S+\.(?:pug|jade))\n/.exec(source)?.[1] ?? `Sample${index}.${syntax}`,
    source,
  }));

  test.each(samples)("$name compiles without a warning", ({ name, source }) => {
    const folder = folderWith(Object.fromEntries(samples.map((one) => [one.name, one.source])));
    expect(compile(source, { filename: path.join(folder, name) }).warnings).toEqual([]);
  });

  test("its links lead somewhere", () => {
    const prose = read(page).replace(/^```[^]*?^```|`[^`]*`/gm, "x");
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
      ([, file, anchor]) => {
        const target = file ? path.join(path.dirname(page), file) : page;
        return (
          !fs.existsSync(path.join(project, target)) ||
          (anchor && !anchorsOf(target).includes(anchor))
        );
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test("the README shows the real output of its example", () => {
  const [template, output] = samplesOf("README.md", /^(pug|js)$/).map((match) =>
    match[2].replace(/.*\n/, ""),
  );
  expect(template).toBe(read("examples/hello/views/Greeting.pug"));
  expect(output).toBe(compile(template, { filename: "Greeting.pug" }).code);
});

test("the gulpfile of the manual survives an error", async () => {
  const gulpfile = samplesOf("docs/gulp.md", /^js$/)[0][2];
  const folder = appWith({ "gulpfile.js": gulpfile, "views/A.pug": "p(" }, { gulp: "gulp" });
  const gulp = start(folder, process.execPath, ["node_modules/gulp/bin/gulp.js"]);
  await eventually(() => expect(gulp.output).toContain("A.pug:1:"));
  await eventually(() => {
    write(folder, { "views/A.pug": "p mended" });
    expect(fs.readFileSync(path.join(folder, "out/A.js"), "utf8")).toContain("mended");
  }, 1000);
});

test("the list of globals is whole", () => {
  const listed = /^`AbortController`[^]*?\n\n/m.exec(read("docs/templates.md"))[0].match(/\w+/g);
  expect(listed).toEqual([...GLOBALS]);
});

test("each row of the page of diagnostics has a fix", () => {
  const rows = diagnosticsPage().match(/^\| `.*/gm);
  expect(rows.length).toBeGreaterThan(100);
  const hasWords = (cell) => /[a-z]{2}/.test(cell.replace(/‹\w+›/g, ""));
  expect(rows.filter((row) => !hasWords(row.split(" | ")[2]))).toEqual([]);
});

test("docs/diagnostics.md is up to date (npm run docs writes it)", () => {
  expect(read("docs/diagnostics.md")).toBe(diagnosticsPage());
});

test("each option stands in one table", () => {
  const rowsOf = (page) =>
    /^## Options\n[^]*?(?=^## )/m.exec(read(page))[0].match(/(?<=^\| `)\w+/gm);
  const listed = [...rowsOf("docs/config.md"), ...rowsOf("docs/api.md")];
  expect(listed.sort()).toEqual(Object.keys({ ...OPTIONS, ...CONFIG_OPTIONS }).sort());
});
