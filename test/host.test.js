import path from "node:path";
import { expect, test } from "vitest";
import { compile, compileAsync, compileFile } from "../src/index.ts";
import { specifierFor } from "../src/host/imports.ts";
import { absoluteGlob } from "../src/tools/bundlers/filter.ts";
import { thrownBy } from "./parse/support.js";
import { folderWith } from "./support/folder.js";

test("an editor's unsaved text wins over the disk, which supplies the rest", () => {
  const folder = folderWith({ "A.pug": "p saved", "_b.pug": "b saved", "_c.pug": "i on disk" });
  class Editor {
    #open = { "A.pug": "include _b\ninclude _c\ninclude new/_d", "_b.pug": "b typed" };
    readFile(file) {
      return file.endsWith("_d.pug") ? "u never saved" : this.#open[path.basename(file)];
    }
  }
  const { code, dependencies } = compileFile(path.join(folder, "A.pug"), { host: new Editor() });
  expect(code).toMatch(/"typed"[^]*"on disk"[^]*"never saved"/);
  expect(dependencies).toEqual(["_b", "_c", "new/_d"].map((n) => path.join(folder, `${n}.pug`)));
});

test("a host can hide a file, suggest another, refuse one, and supply a filter's package", () => {
  const filename = path.join(folderWith({ "_nav.pug": "nav" }), "A.pug");
  const failure = (host) => thrownBy(() => compile("p\ninclude _nav", { filename, host }));
  expect(failure({ readFile: () => null, listFolder: () => ["_navs.pug"] })).toMatchObject({
    code: "include-not-found",
    message: expect.stringContaining("_navs.pug"),
  });
  const readFile = () => {
    throw new Error("the share is offline");
  };
  expect(failure({ readFile })).toMatchObject({
    code: "include-unreadable",
    line: 2,
    message: expect.stringContaining("the share is offline"),
  });
  expect(failure({ readFile: async () => "p" }).code).toBe("host-promise");
  expect(failure({ readFile: "p" }).message).toContain("host.readFile");
  const loadPackage = (name) => ({ render: (text) => `${name} got ${text}` });
  expect(compile(":shout hi", { host: { loadPackage } }).code).toContain("jstransformer-shout got");
});

test("compileAsync asks once for each include, at any depth, and runs each filter once", async () => {
  const folder = folderWith({
    "kit/layout.pug": "include @/nav\ninclude @/nav\nblock body",
    "kit/nav.pug": ":count x\ninclude near",
    "kit/near.pug": "b near",
    "kit/loop.pug": "include @/loop",
  });
  const asked = [];
  const resolveInclude = async (request, from) => {
    asked.push(`${request} in ${path.basename(from)}`);
    return request.startsWith("@/") ? path.join(folder, "kit", request.slice(2)) : undefined;
  };
  let runs = 0;
  const filters = { count: () => `run ${++runs}` };
  const options = { filename: path.join(folder, "A.pug"), filters, host: { resolveInclude } };
  const { code } = await compileAsync("extends @/layout\nblock body\n  p", options);
  expect(code).toContain('"near"');
  expect(asked).toEqual([
    "@/layout.pug in A.pug",
    "@/nav.pug in layout.pug",
    "near.pug in nav.pug",
  ]);
  expect(runs).toBe(1);
  const failure = (source) => expect(compileAsync(source, options)).rejects;
  await failure("include @/loop").toMatchObject({ code: "include-cycle" });
  await failure("p\ninclude @/gone").toMatchObject({
    code: "include-not-found",
    line: 2,
    dependencies: [path.join(folder, "kit/gone.pug")],
  });
});

test("an import from another Windows drive is a URL in an ES module, and else a path", () => {
  const from = (format, target) => specifierFor("C:\\app\\out", target, format, path.win32);
  expect(from({}, "C:\\app\\lib\\a.js")).toBe("../lib/a.js");
  expect(from({}, "D:\\my lib\\a.js")).toBe("file:///D:/my%20lib/a.js");
  expect(from({ module: "cjs" }, "D:\\lib\\a.js")).toBe("D:/lib/a.js");
  expect(from({ lang: "ts" }, "D:\\lib\\a.js")).toBe("D:/lib/a.js");
});

test("Vite's `include` takes an absolute glob as Windows spells it", () => {
  const glob = (text, root = "C:/app") => absoluteGlob(text, root, path.win32);
  expect(glob("C:\\app\\views\\**\\*.pug")).toBe("C:/app/views/**/*.pug");
  expect(glob("C:\\app (2)\\*.pug", "C:/app (2)")).toBe("C:/app \\(2\\)/*.pug");
  expect(glob("views/\\[id\\].pug")).toBe("C:/app/views/\\[id\\].pug");
  expect(glob("C:/app/\\[id\\].pug")).toBe("C:/app/\\[id\\].pug");
});
