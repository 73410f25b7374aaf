import fs from "node:fs";
import path from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { appWith, folderWith, write } from "../support/folder.js";
import { BROKEN, htmlOf, list, pugm, read, STACK_FRAME } from "./command.js";

describe("inputs", () => {
  test("a folder is mirrored, without its partials and hidden files", async () => {
    const folder = appWith({
      "views/Home.pug": "extends _layout\nblock body\n  p Hello #{name}",
      "views/_layout.pug": "main\n  block body",
      "views/_parts/row.pug": "li",
      "views/a/B.PUG": "p b",
      "views/Old.jade": 'a(href="/#{name}")',
      "views/.#Home.pug": BROKEN,
      "views/node_modules/x/X.pug": BROKEN,
      "views/notes.txt": "",
    });
    const { status, stdout, stderr } = await pugm(folder, "compile views/ -o out/");
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/^Compiled 3 templates to out in [\d.]+ m?s\n$/);
    const outputs = ["Home", "Old", "a/B"].flatMap((stem) => [`${stem}.d.ts`, `${stem}.js`]);
    expect(list(folder)).toEqual(outputs);
    expect(await htmlOf(folder, "out/Home.js")).toBe("<main><p>Hello Ada</p></main>");
    expect(await htmlOf(folder, "out/Old.js")).toBe('<a href="/Ada"></a>');
  });

  test.for([
    ["views/**/*.pug", ["A.js", "[id].js", "sub/B.js"]],
    ["./views/{A,C}.{pug,jade}", ["A.js", "C.js"]],
    ["views/[id].pug views/sub/B.pug", ["B.js", "[id].js"]],
    ["views/_D.pug", ["_D.js"]],
    ["views/sub/B.pug views views/sub", ["A.js", "C.js", "[id].js", "sub/B.js"]],
  ])("%s", async ([inputs, outputs]) => {
    const names = ["A.pug", "[id].pug", "sub/B.pug", "C.jade", "_D.pug"];
    const folder = folderWith(Object.fromEntries(names.map((name) => [`views/${name}`, "p"])));
    expect((await pugm(folder, `compile ${inputs} -o out --no-dts`)).status).toBe(0);
    expect(list(folder)).toEqual(outputs);
  });

  test("one file, or stdin, goes to stdout and nothing else does", async () => {
    const source = "include _b\np= name";
    const folder = folderWith({ "v/A.pug": source, "v/_b.pug": "b included" });
    const fromFile = await pugm(folder, "compile v/A.pug");
    expect(fromFile).toMatchObject({ status: 0, stderr: "" });
    expect(fromFile.stdout).toContain("included");
    expect(await pugm(folder, "compile - --filename v/A.pug", { input: source })).toEqual(fromFile);
    expect((await pugm(folder, "compile -", { input: "p piped" })).stdout).toContain("piped");
    const broken = await pugm(folder, "compile -", { input: BROKEN });
    expect(broken).toMatchObject({ status: 1, stdout: "" });
    expect(broken.stderr).toMatch(/^stdin:2:\d+: error/);
    expect(list(folder, ".")).toEqual(["v/A.pug", "v/_b.pug"]);
  });

  test("-o can name a file, whose extension picks the format", async () => {
    const folder = appWith({ "A.pug": "p= name" });
    await pugm(folder, "compile A.pug -o out/view.cjs");
    await pugm(folder, "compile - -o out/piped.js", { input: "i= name" });
    await pugm(folder, "compile - -o out --filename Named.pug --no-dts", { input: "p" });
    expect(list(folder)).toEqual(["Named.js", "piped.d.ts", "piped.js", "view.cjs", "view.d.cts"]);
    expect(await htmlOf(folder, "out/view.cjs", { format: "cjs" })).toBe("<p>Ada</p>");
    expect(await htmlOf(folder, "out/piped.js")).toBe("<i>Ada</i>");
  });

  test("an empty folder is said to be so", async () => {
    const folder = folderWith({ "empty/notes.txt": "", "parts/_a.pug": "p" });
    const { status, stderr } = await pugm(folder, "compile empty parts -o out");
    expect(stderr).toContain("empty: warning: No templates found in this folder.");
    expect(stderr).toContain("parts: warning: No templates found in this folder, only partials.");
    expect([status, fs.existsSync(path.join(folder, "out"))]).toEqual([0, false]);
  });

  test("links are followed, loops are not, and a broken link is named", async () => {
    const folder = folderWith({ "views/A.pug": "p", "shared/S.pug": "p", "Stray.pug": "p" });
    const links = {
      "views/lib": "../shared",
      "views/L.pug": "../shared/S.pug",
      "views/self": ".",
      "views/up": "..",
      "shared/back": "../views",
      "views/knot": "knot",
      "views/Gone.pug": "nowhere.pug",
    };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, `${folder}/${name}`);
    const { status, stderr } = await pugm(folder, "compile views -o out --no-dts");
    expect(list(folder)).toEqual(["A.js", "L.js", "lib/S.js"]);
    expect(stderr).toMatch(/^views\/Gone.pug: error: [^\n]*\n$/);
    expect(status).toBe(1);
  });

  test("every encoding gives the same module, at paths with spaces and accents", async () => {
    const text = "div\n  p café\n";
    const folder = folderWith({
      "mes vues/é 1/Été.pug": text,
      "mes vues/é 2/Été.pug": `\uFEFF${text.replaceAll("\n", "\r\n")}`,
      "mes vues/é 3/Été.pug": Buffer.from(`\uFEFF${text}`, "utf16le"),
      "mes vues/é 4/Été.pug": Buffer.from(text, "latin1"),
    });
    const { status, stdout, stderr } = await pugm(folder, ["compile", "mes vues", "-o", "là bas"]);
    const modules = [1, 2, 3, 4].map((n) => read(folder, `là bas/é ${n}/Été.js`));
    expect([status, new Set(modules).size]).toEqual([0, 1]);
    expect(stderr).toMatch(/é 4\/Été.pug.*warning/);
    expect(stdout).toMatch(/; 1 warning\n$/);
  });
});

test("a large build, which uses threads, gives what a plain one gives", async () => {
  const page = (n) => `script(setup).\n  import Row from "../_Row.pug"\nRow(href="#{n}")\np ${n}`;
  const pages = Array.from({ length: 900 }, (_, n) => [
    `v/d${n % 9}/P${n}.pug`,
    n % 100 ? page(n) : BROKEN,
  ]);
  const folder = folderWith({
    ...Object.fromEntries(pages),
    "v/_Row.pug": "i",
    "v/z/Last.pug": BROKEN,
    // A filter keeps a build on one thread.
    "plain.mjs": "export default { filters: { unused: String } };",
  });
  const threaded = await pugm(folder, "compile v -o a --source-map");
  const plain = await pugm(folder, "compile v -o b --source-map -c plain.mjs");
  expect(threaded.stdout).toMatch(/^Compiled 892 of 902 templates.*10 failed; 891 warnings/);
  expect(threaded.stderr).toBe(plain.stderr);
  const contents = (out) => list(folder, out).map((file) => [file, read(folder, `${out}/${file}`)]);
  expect(contents("a")).toEqual(contents("b"));
});

describe("flags", () => {
  test("each option reaches the compiler", async () => {
    const folder = folderWith({
      "A.pug": 'include /part\na(href="#{url}" data-visible="shown")',
      "base/part.pug": "ul\n  each n in list\n    li= n",
    });
    const code = async (flags = "") =>
      (await pugm(folder, `compile A.pug --basedir base ${flags}`)).stdout;
    const plain = await code();
    expect(plain).toContain("#{url}");
    expect(plain).not.toContain("data-visible");
    expect(await code("--no-directives")).toContain("data-visible");
    expect(await code("--syntax jade")).not.toContain("#{url}");
    expect(await code("--module cjs")).toContain('require("mithril")');
    expect(await code("--lang ts")).toMatch(/(interface|type) Attrs/);
    expect(await code("--source-map")).toContain("sourceMappingURL=data:application/json");
  });

  test("--source-map leads from the output to the template and its includes", async () => {
    const folder = folderWith({
      "views/a/My B.pug": "include ../_c\np= own",
      "views/_c.pug": "\ni= far",
    });
    await pugm(folder, "compile views -o build/js --source-map");
    const code = read(folder, "build/js/a/My B.js");
    expect(code).toMatch(/\n\/\/# sourceMappingURL=My%20B.js.map\n$/);
    const map = new TraceMap(read(folder, "build/js/a/My B.js.map"));
    expect(map.file).toBe("My B.js");
    const origin = (word) => {
      const lines = code.split("\n");
      const line = lines.findLastIndex((text) => text.includes(word));
      return originalPositionFor(map, { line: line + 1, column: lines[line].lastIndexOf(word) });
    };
    expect(origin("own")).toMatchObject({ source: "../../../views/a/My B.pug", line: 2 });
    expect(origin("far")).toMatchObject({ source: "../../../views/_c.pug", line: 2 });
  });
});

describe("faults", () => {
  test("every faulty file is reported, the rest compile, and the last good output stays", async () => {
    const folder = folderWith({ "views/A.pug": "p a", "views/B.pug": "p b", "views/C.pug": "p c" });
    await pugm(folder, "compile views -o out");
    const [before, files] = [read(folder, "out/A.js"), list(folder)];
    write(folder, { "views/A.pug": BROKEN, "views/B.pug": "p fresh", "views/C.pug": "include no" });
    const { status, stdout, stderr } = await pugm(folder, "compile views -o out");
    expect(stderr).toMatch(/^views\/A.pug:2:\d+: error: [^]*> 2 \| p= \(oops \+/);
    expect(stderr).toMatch(/^views\/C.pug:1:\d+: error: /m);
    expect(stderr).not.toMatch(STACK_FRAME);
    expect(stdout).toMatch(/^Compiled 1 of 3 templates to out in .*; 2 failed\n$/);
    expect([status, read(folder, "out/A.js"), list(folder)]).toEqual([1, before, files]);
    expect(read(folder, "out/B.js")).toContain("fresh");
  });

  test("a fault in a shared partial shows once, and names each page", async () => {
    const folder = folderWith({
      "v/_x.pug": BROKEN,
      "v/A.pug": "include _x",
      "v/B.pug": "include _x",
    });
    const { stderr } = await pugm(folder, "compile v -o out");
    expect(stderr.match(/error: /g)).toHaveLength(1);
    expect(stderr).toContain("included from v/A.pug:1");
    expect(stderr).toMatch(/v\/B.pug: not compiled, because of the error at v\/_x.pug:2:/);
  });

  test.for([
    ["v", "v/A.pug", "v/A.jade"],
    ["v w", "v/A.pug", "w/A.pug"],
    ["v w", "v/card.pug", "w/Card.pug"],
    ["v w", "v/\u00e9.pug", "w/e\u0301.pug"],
  ])("in %s, %s and %s may not write one output", async ([inputs, first, second]) => {
    const folder = folderWith({ [first]: "p 1", [second]: "p 2", "v/Fine.pug": "p" });
    const { status, stderr } = await pugm(folder, `compile ${inputs} -o out --no-dts`);
    expect(stderr).toContain(`${first}: error: This template and ${second} would both write`);
    expect([status, list(folder)]).toEqual([1, ["Fine.js"]]);
  });

  test("an output that is up to date is not touched", async () => {
    const folder = folderWith({ "views/A.pug": "p a" });
    await pugm(folder, "compile views -o out");
    fs.utimesSync(path.join(folder, "out/A.js"), 1, 1);
    await pugm(folder, "compile views -o out");
    expect(fs.statSync(path.join(folder, "out/A.js")).mtimeMs).toBe(1000);
  });

  test("an output is replaced whole, so that a reader of the old one is not disturbed", async () => {
    const folder = folderWith({ "views/A.pug": "p fresh", "out/A.js": "old" });
    const reader = fs.openSync(path.join(folder, "out/A.js"));
    await pugm(folder, "compile views -o out");
    expect(fs.readFileSync(reader, "utf8")).toBe("old");
    fs.closeSync(reader);
    expect(read(folder, "out/A.js")).toContain("fresh");
  });

  test.for([
    ["taken", "taken: error: Cannot write here: it is not a folder."],
    ["taken/out", "taken/out: error: Cannot write here: not a directory."],
    ["out", "out/A.js: error: Cannot write here:"],
  ])("the output folder %s cannot be written", async ([out, message]) => {
    const folder = folderWith({ "v/A.pug": "p", "v/B.pug": "p", taken: "", "out/A.js/x": "" });
    const { status, stderr } = await pugm(folder, `compile v -o ${out} --no-dts`);
    expect([status, stderr.trim().split("\n").length]).toEqual([2, 1]);
    expect(stderr).toContain(message);
    expect(list(folder).filter((file) => file !== "B.js")).toEqual(["A.js/x"]);
  });

  test("a huge source is refused, from a file without being read", async () => {
    const folder = folderWith({ "views/Huge.pug": "", "views/Small.pug": "p" });
    // Sparse, and more than Node can read into one buffer.
    fs.truncateSync(path.join(folder, "views/Huge.pug"), 3e9);
    const fromFile = await pugm(folder, "compile views -o out --no-dts");
    expect(fromFile.stderr).toMatch(/^views\/Huge.pug.*8 MB/);
    expect([fromFile.status, list(folder)]).toEqual([1, ["Small.js"]]);
    const piped = await pugm(folder, "compile -", { input: Buffer.alloc(3e7, "p\n") });
    expect([piped.status, piped.stderr]).toEqual([1, expect.stringContaining("8 MB")]);
  });
});
