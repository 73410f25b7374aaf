import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { appWith, write } from "../support/folder.js";
import { bin, htmlOf, list, node, pugm, read, STACK_FRAME, start } from "./command.js";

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

const hasFullDevice = fs.existsSync("/dev/full");
const MINE = "export const mine = 1;\n";

test("elsewhere, a file that pugm did not write is kept as a backup", async () => {
  const mine = ["index.js", "Card.d.ts", "Card.js.map"];
  const folder = appWith({ "src/views/index.pug": "p one", "src/views/Card.pug": "p" });
  write(folder, Object.fromEntries(mine.map((name) => [`src/${name}`, MINE])));
  const build = () => pugm(folder, "compile src/views -o src --source-map");
  const backups = () => list(folder, "src").filter((name) => name.includes("backup"));
  const first = await build();
  expect(first.status).toBe(0);
  for (const name of mine) {
    expect(read(folder, `src/${name}.backup`)).toBe(MINE);
    expect(first.stderr).toContain(`It is kept as src/${name}.backup.`);
  }

  // Reformatting is no edit. Adding a line is one, and so is taking the signature away.
  const edited = `${read(folder, "src/index.js")}export const added = 2;\n`;
  const adopted = read(folder, "src/Card.js").replace(/\/\/ Compiled.*/, "// Mine");
  const formatted = read(folder, "src/index.d.ts").replaceAll("\n", "\r\n").replaceAll('"', "'");
  write(folder, { "src/index.js": edited, "src/Card.js": adopted, "src/index.d.ts": formatted });
  write(folder, { "src/views/index.pug": "p= two" });
  await build();
  expect(read(folder, "src/index.js.backup-2")).toBe(edited);
  expect(read(folder, "src/Card.js.backup")).toBe(adopted);
  expect(backups()).toHaveLength(5);
  write(folder, { "src/views/index.pug": "p three" });
  expect(await build()).toMatchObject({ status: 0, stderr: "" });
  expect(backups()).toHaveLength(5);
});

test("no way of naming the input loses a file", async () => {
  const files = { "views/A.pug": "p", "views/A.js": MINE, "A.ts": MINE, "out/B.js": MINE };
  const folder = appWith(files);
  fs.symlinkSync("views", path.join(folder, "linked"));
  const run = async (args) => (await pugm(folder, `compile ${args}`, { input: "p" })).status;
  const refused = ["linked -o views", "views -o linked", "- --filename views/A.pug -o views/A.js"];
  for (const args of refused)
    expect([await run(args), read(folder, "views/A.js")]).toEqual([1, MINE]);
  expect([await run("views -o . --lang ts"), read(folder, "A.ts.backup")]).toEqual([0, MINE]);
  expect([await run("- -o out/B.js"), read(folder, "out/B.js.backup")]).toEqual([0, MINE]);
});

test("the unsigned outputs of 0.1 are replaced, and a look-alike is kept", async () => {
  const module = `import m from "mithril";

const A = {
  view() {
    return m("p", "old");
  }
};

export default A;
`;
  const folder = appWith({
    "views/A.pug": "p new",
    "views/B.pug": "p new",
    "out/A.js": `${module}//# sourceMappingURL=A.js.map\n`,
    "out/A.d.ts": 'import type * as pugm from "pugm/internal";\n\nexport interface Attrs {}\n',
    "out/A.js.map":
      '{"version":3,"file":"A.js","sources":["../views/A.pug"],"sourcesContent":[""]}',
    "out/B.js": module,
  });
  expect((await pugm(folder, "compile views -o out --source-map")).status).toBe(0);
  expect(list(folder).filter((name) => name.includes("backup"))).toEqual(["B.js.backup"]);
  expect(await htmlOf(folder, "out/A.js")).toBe("<p>new</p>");
});

test("a build names the outputs whose templates have gone, but not another build's", async () => {
  const folder = appWith({
    "a/A.pug": "p",
    "a/old/Gone.pug": "p",
    "b/B.pug": "p",
    "out/x.js": MINE,
  });
  await pugm(folder, "compile a b -o out");
  fs.rmSync(path.join(folder, "a/old"), { recursive: true });
  const { status, stderr } = await pugm(folder, "compile a -o out");
  expect([status, stderr]).toEqual([0, expect.stringContaining("have gone: out/old/Gone.js. ")]);
  expect(list(folder)).toContain("old/Gone.js");
});

test.runIf(hasFullDevice)(
  "a full disk is one error, and leaves the user's file alone",
  async () => {
    const folder = appWith({
      ...Object.fromEntries([..."ABCD"].map((name) => [`v/${name}.pug`, "p"])),
      "out/B.js": MINE,
      "full.cjs": `const fs = require("fs"), write = fs.writeFileSync; let room = 1;
      fs.writeFileSync = (file, bytes) => write(room-- > 0 ? file : "/dev/full", bytes);`,
    });
    const args = ["-r", "./full.cjs", bin, "compile", "v", "-o", "out", "--no-dts"];
    const { status, stdout, stderr } = await node(folder, args);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^out\/B.js: .*no space left.*\n$/),
    ]);
    expect(stdout).toMatch(/Compiled 1 of 4 .*1 failed; 2 not tried/);
    expect([list(folder), read(folder, "out/B.js")]).toEqual([["A.js", "B.js"], MINE]);
  },
);

test
  .runIf(hasFullDevice)
  .for([
    "pugm compile A.pug > /dev/full",
    "pugm compile A.pug -o out > /dev/full",
    "ulimit -f 1; pugm render A.pug > page.html",
  ])("a full stdout is an error: %s", async (line) => {
  const folder = appWith({ "A.pug": `p ${"long ".repeat(1000)}` });
  const script = line.replace("pugm", `"${process.execPath}" "${bin}"`);
  const { status, stderr } = await start(folder, "sh", ["-c", script]).exit;
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^stdout: error: Cannot write/)]);
  expect(stderr).not.toMatch(STACK_FRAME);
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
